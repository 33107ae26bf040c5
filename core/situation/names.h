#pragma once

// The names of values in JSON, CSV and the history. They never change, and are not translated.

#include "core/events/events.h"
#include "core/search/destination.h"
#include "core/search/track.h"
#include "core/situation/notices.h"

#include <QStringList>

namespace safet {

std::string_view nameOf(HomerState state);
std::string_view nameOf(Cover cover);
std::string_view nameOf(RadioState state);
std::string_view nameOf(SweepDirection direction);
std::string_view nameOf(Band band);
std::string_view nameOf(BearingSource source);
std::string_view nameOf(BearingVerdict::Use use);
std::string_view nameOf(Destination::Source source);
std::string_view nameOf(Origin origin);
std::string_view nameOf(SearchKind kind);
std::string_view nameOf(Casualty::State state);
std::string_view nameOf(FixAge::Kind kind);
std::string_view nameOf(Notice::Kind kind);
std::string_view nameOf(Action::Kind kind);

template <typename Enum>
QString qNameOf(Enum value)
{
    const std::string_view name = nameOf(value);
    return QString::fromLatin1(name.data(), std::ssize(name));
}

/// The value, from the enumeration's first to `last`, that has this name.
template <typename Enum>
std::optional<Enum> valueNamed(const QString &name, Enum last)
{
    for (int i = 0; i <= static_cast<int>(last); ++i) {
        if (qNameOf(static_cast<Enum>(i)) == name)
            return static_cast<Enum>(i);
    }
    return std::nullopt;
}

QStringList toQt(const std::vector<std::string> &texts);
std::vector<std::string> fromQt(const QStringList &texts);

} // namespace safet
