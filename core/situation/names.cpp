#include "core/situation/names.h"

#include <array>

namespace safet {

std::string_view nameOf(HomerState state)
{
    return std::array{"present", "carrier", "ceased", "unknown"}.at(static_cast<int>(state));
}

std::string_view nameOf(Cover cover)
{
    return std::array{"signal", "noise", "overload", "low-gain"}.at(static_cast<int>(cover));
}

std::string_view nameOf(RadioState state)
{
    return state == RadioState::Listening ? "listening" : "lost";
}

std::string_view nameOf(SweepDirection direction)
{
    return std::array{"down", "up", "up-and-down"}.at(static_cast<int>(direction));
}

std::string_view nameOf(Band band)
{
    return infoOf(band).name;
}

std::string_view nameOf(Origin origin)
{
    return std::array{"live", "demo", "replay"}.at(static_cast<int>(origin));
}

std::string_view nameOf(SearchKind kind)
{
    return std::array{"real", "exercise", "demo", "replay"}.at(static_cast<int>(kind));
}

std::string_view nameOf(Casualty::State state)
{
    return std::array{"sought", "recovered", "cancelled"}.at(static_cast<int>(state));
}

std::string_view nameOf(FixAge::Kind kind)
{
    return std::array{"stated", "at-least", "unchanged", "entered"}.at(static_cast<int>(kind));
}

std::string_view nameOf(Notice::Kind kind)
{
    return std::array{"distress", "cancellation",   "homer-present", "homer-ceased",
                      "test",     "first-position", "silent",        "homer-stopped"}
        .at(static_cast<int>(kind));
}

std::string_view nameOf(Action::Kind kind)
{
    return std::array{"choose",
                      "acknowledge-distress",
                      "acknowledge-cancellation",
                      "set-alert",
                      "remove-alert",
                      "remove-bearing",
                      "assign-bearing",
                      "set-drift",
                      "name",
                      "recover",
                      "undo-recovery",
                      "heard-elsewhere",
                      "finish",
                      "close",
                      "reopen",
                      "left-out"}
        .at(static_cast<int>(kind));
}

std::string_view nameOf(BearingSource source)
{
    return std::array{"typed", "antenna", "kraken"}.at(static_cast<int>(source));
}

std::string_view nameOf(BearingVerdict::Use use)
{
    return std::array{"used", "reversed", "rejected"}.at(static_cast<int>(use));
}

std::string_view nameOf(Destination::Source source)
{
    return std::array{"beacon", "estimate", "alert"}.at(static_cast<int>(source));
}

QStringList toQt(const std::vector<std::string> &texts)
{
    QStringList list;
    std::ranges::transform(texts, std::back_inserter(list), QString::fromStdString);
    return list;
}

std::vector<std::string> fromQt(const QStringList &texts)
{
    std::vector<std::string> list(texts.size());
    std::ranges::transform(texts, list.begin(), &QString::toStdString);
    return list;
}

} // namespace safet
