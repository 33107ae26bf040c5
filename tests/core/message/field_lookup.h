#pragma once

#include "tests/support/sample_events.h"

#include <QString>

namespace safet::test {

/// The last field of that name, or an empty one.
inline Field fieldNamed(const Message &message, const QString &name)
{
    Field found;
    for (const Field &field : fieldsOf(message)) {
        if (field.name == name.toStdString())
            found = field;
    }
    return found;
}

inline QString meaningOf(const Message &message, const QString &name)
{
    return QString::fromStdString(fieldNamed(message, name).meaning);
}

} // namespace safet::test
