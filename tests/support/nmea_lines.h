#pragma once

#include <QByteArray>

namespace safet::test {

/// Adds the checksum and the line's end to a sentence with its $ or !.
inline QByteArray nmeaLine(const QByteArray &text)
{
    char checksum = 0;
    for (const char c : text.mid(1))
        checksum ^= c;
    return text + '*' + QByteArray(1, checksum).toHex().toUpper() + "\r\n";
}

} // namespace safet::test
