#include "core/search/beacon.h"

namespace safet {
namespace {

constexpr double aisSilentAfterS = 200;

} // namespace

bool namesSameBeacon(const std::string &a, const std::string &b)
{
    constexpr std::size_t shortHexId = 15;
    if (std::min(a.size(), b.size()) < shortHexId)
        return !a.empty() && a == b;
    return a.starts_with(b) || b.starts_with(a);
}

Beacon::Change Beacon::add(const Transmission &burst, const Run &run)
{
    const Message &message = burst.message;
    const bool first = m_burstCount + m_aisCount == 0;
    const bool verifies = !verified() && message.integrity != Integrity::None;
    const bool passedOver = !first && !verifies && passesOver(message);
    const bool returns = burst.offsetS - m_heardS >= newActivationS;
    noteSender(message);

    if (!passedOver && (returns || message.purpose == Purpose::Cancellation))
        endTiming();
    // A self-test is sent when someone presses a button, not on the beacon's schedule.
    if (!message.ais && message.purpose != Purpose::SelfTest
        && message.purpose != Purpose::Cancellation) {
        if (!m_timing)
            m_timing.emplace(message);
        m_timing->add(burst.offsetS);
    }
    if (passedOver)
        return {false, statedAgeOf(message)};

    const bool news = first || verifies || returns || message.purpose != purpose();
    // Where it was tested says nothing of where it is in distress.
    if (message.purpose == Purpose::Distress
        && (purpose() == Purpose::SelfTest || (purpose() == Purpose::Test && m_latest.message.ais)))
        m_track = m_aisTrack = {};
    if (news || !message.ais || m_latest.message.ais) {
        m_latest = burst;
        m_faint.reset();
    }
    m_heardS = burst.offsetS;
    const std::optional<Fix> before = fix();
    Track &track = message.ais ? m_aisTrack : m_track;
    const std::optional<FixAge> fixAge = track.add(burst, run);
    track.keepLast(m_fixesKept);
    const std::optional<Fix> after = fix();
    return {news, fixAge, !first && after && !before,
            after && (!before || after->takenS > before->takenS)};
}

bool Beacon::passesOver(const Message &message) const
{
    return (verified() && message.integrity == Integrity::None)
        || message.purpose == Purpose::Unstated
        || (purpose() == Purpose::Distress && message.purpose != Purpose::Distress
            && message.purpose != Purpose::Cancellation);
}

void Beacon::noteSender(const Message &message)
{
    ++(message.ais ? m_aisCount : m_burstCount);
    (message.ais ? m_aisId : m_hexId) = message.sender();
    if (message.ais && !message.ais->hexId.empty())
        m_idInText = message.ais->hexId;
    if (message.aisIdEnding && message.integrity != Integrity::None)
        m_aisIdEnding = message.aisIdEnding;
}

void Beacon::add(const HeardEvent &heard)
{
    if (!m_timing || heard.offsetS <= m_latest.offsetS)
        return;
    m_faint = heard;
    m_heardS = std::max(m_heardS, heard.offsetS);
    // A look-alike's burst must not teach it a false period.
    if (m_timing->isTooEarly(heard.offsetS))
        return;
    m_timing->add(heard.offsetS);
    ++m_missedEarlier;
}

bool Beacon::isTiedTo(const Beacon &other) const
{
    if (isHeardOn(Band::Ais) || !verified() || other.isHeardOn(Band::Burst))
        return false;
    if (!other.m_idInText.empty())
        return m_hexId.starts_with(other.m_idInText);
    return other.m_aisId.starts_with("974") && m_aisIdEnding == std::stoi(other.m_aisId.substr(5));
}

void Beacon::absorb(const Beacon &other)
{
    const bool distress = other.purpose() == Purpose::Distress;
    if (distress && purpose() == Purpose::SelfTest)
        m_track = {};
    if (distress && purpose() != Purpose::Distress
        && (purpose() != Purpose::Cancellation || other.m_heardS > m_heardS))
        m_latest = other.m_latest;
    if (distress || purpose() != Purpose::Distress)
        m_aisTrack = other.m_aisTrack;
    m_aisId = other.m_aisId;
    m_aisCount = other.m_aisCount;
    m_heardS = std::max(m_heardS, other.m_heardS);
}

void Beacon::noteUnknownGap()
{
    m_track.noteUnknownGap();
    m_aisTrack.noteUnknownGap();
    if (!m_timing)
        return;
    endTiming();
    m_timing.emplace(m_latest.message);
}

void Beacon::skipTo(double offsetS)
{
    noteUnknownGap();
    m_heardS = std::max(m_heardS, offsetS);
}

void Beacon::dropFixesBefore(double offsetS)
{
    m_track.dropBefore(offsetS);
    m_aisTrack.dropBefore(offsetS);
}

void Beacon::endTiming()
{
    m_missedEarlier = missedCount();
    m_timing.reset();
}

const std::deque<Fix> &Beacon::track() const
{
    const std::deque<Fix> &bursts = m_track.fixes();
    const std::deque<Fix> &ais = m_aisTrack.fixes();
    if (bursts.empty() || ais.empty())
        return ais.empty() ? bursts : ais;
    return displaces(bursts.back(), ais.back()) ? bursts : ais;
}

std::optional<Fix> Beacon::fix() const
{
    return track().empty() ? std::nullopt : std::optional(track().back());
}

std::optional<Drift> Beacon::drift() const
{
    return (&track() == &m_track.fixes() ? m_track : m_aisTrack).drift();
}

std::optional<double> Beacon::nextBurstInS(double nowS) const
{
    return m_timing ? m_timing->nextInS(nowS) : std::nullopt;
}

bool Beacon::repeats() const
{
    return m_timing || (isHeardOn(Band::Ais) && purpose() == Purpose::Distress);
}

bool Beacon::isSilentAfter(double seconds) const
{
    if (!m_timing && m_latest.message.ais)
        return seconds > aisSilentAfterS;
    return seconds > m_timing.value_or(BurstTiming(m_latest.message)).silentAfterS();
}

} // namespace safet
