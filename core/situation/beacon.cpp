#include "core/situation/beacon.h"

namespace safet {

Beacon::Change Beacon::add(const BurstEvent &burst, const Run &run)
{
    const Message &message = burst.message;
    const bool first = m_burstCount++ == 0;
    const bool verifies = !verified() && message.integrity != Integrity::None;
    const bool passedOver =
        !first && !verifies
        && ((verified() && message.integrity == Integrity::None)
            || (purpose() == Purpose::Distress && message.purpose != Purpose::Distress
                && message.purpose != Purpose::Cancellation));
    const bool returns = burst.offsetS - m_latest.offsetS >= newActivationS;

    if (!passedOver && (returns || message.purpose == Purpose::Cancellation))
        endTiming();
    // A self-test is sent when someone presses a button, not on the beacon's schedule.
    if (message.purpose != Purpose::SelfTest && message.purpose != Purpose::Cancellation) {
        if (!m_timing)
            m_timing.emplace(message);
        m_timing->add(burst.offsetS);
    }
    if (passedOver)
        return {false, statedAgeOf(message)};

    const bool news = first || verifies || returns || message.purpose != purpose();
    // Where it was tested says nothing of where it is in distress.
    if (purpose() == Purpose::SelfTest && message.purpose == Purpose::Distress)
        m_track = {};
    m_latest = burst;
    const std::optional<FixAge> fixAge = m_track.add(burst, run);
    m_track.keepLast(m_fixesKept);
    return {news, fixAge};
}

void Beacon::noteUnknownGap()
{
    m_track.noteUnknownGap();
    if (!m_timing)
        return;
    endTiming();
    m_timing.emplace(m_latest.message);
}

void Beacon::endTiming()
{
    m_missedEarlier = missedCount();
    m_timing.reset();
}

std::optional<Fix> Beacon::fix() const
{
    return track().empty() ? std::nullopt : std::optional(track().back());
}

std::optional<double> Beacon::nextBurstInS(double nowS) const
{
    return m_timing ? m_timing->nextInS(nowS) : std::nullopt;
}

bool Beacon::isSilentAfter(double seconds) const
{
    return seconds > m_timing.value_or(BurstTiming(m_latest.message)).silentAfterS();
}

} // namespace safet
