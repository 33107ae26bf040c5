#include "dsp/burst/burst_reporter.h"

#include <algorithm>
#include <cmath>

namespace safet::dsp {
namespace {

constexpr double recentS = 3;
/// A line is seen for half a spectrum's length beyond the signal that makes it.
constexpr double lineBlurS = 0.07;
/// The 15 ones give lines every 400 Hz. The first has at most this share of the burst's power in
/// a spectrum, and the rest fall with the square of their distance.
constexpr double firstSidebandShare = 0.15;
/// An unverified frame this much weaker than another at the same time is taken for its image.
constexpr double imagePowerShare = 0.5;

std::string sentHexOf(const HeardBurst &heard)
{
    const SoftFrame &frame = heard.frame;
    constexpr double mostExpectedErrors = 1e-4;
    Bits sent(frame.hasTail ? longFrameBits : shortFrameBits);
    for (int bit = 1; bit <= sent.size(); ++bit)
        sent.set(bit, frame.llr[bit - 1] > 0);
    // A sync bit that was sent wrongly looks like a disturbed one. Between a preamble and clear
    // data it is taken as it came.
    const int first = heard.preambleS ? syncBits + 1 : 1;
    return expectedErrors(frame.bits(first, sent.size())) < mostExpectedErrors ? sent.toHex() : "";
}

} // namespace

bool BurstReporter::explains(double timeS, double frequencyHz, double power) const
{
    return std::ranges::any_of(m_recent, [&](const DecodedBurst &burst) {
        const double apart =
            (frequencyHz - burst.heard.frequencyHz.value_or(frequencyHz)) / t001::bitRate;
        return timeS > burst.heard.startS - lineBlurS && timeS < burst.endS() + lineBlurS
            && power * apart * apart < firstSidebandShare * burst.heard.power;
    });
}

bool BurstReporter::isNew(const DecodedBurst &burst) const
{
    return std::ranges::none_of(m_recent, [&](const DecodedBurst &other) {
        if (burst.heard.dataStartS >= other.endS() || other.heard.dataStartS >= burst.endS())
            return false;
        const bool sameTime =
            std::abs(burst.heard.dataStartS - other.heard.dataStartS) < 1 / t001::bitRate;
        const bool unverified = burst.integrity == Integrity::None;
        return (burst.frame.slice(25, 106) == other.frame.slice(25, 106)
                && (sameTime || unverified))
            || (unverified
                && (!burst.heard.frequencyHz
                    || burst.heard.power < imagePowerShare * other.heard.power));
    });
}

BurstEvent BurstReporter::eventOf(const DecodedBurst &burst, double nowS)
{
    const HeardBurst &heard = burst.heard;
    BurstEvent event;
    event.offsetS = std::max(0.0, heard.startS);
    event.reportedS = nowS;
    event.frequencyHz = heard.frequencyHz;
    event.cn0DbHz = heard.cn0DbHz;
    event.message = readFrame(burst.frame, burst.integrity, burst.correctedBits);
    event.burstsCombined = burst.burstsCombined;
    event.measured.sentHex = sentHexOf(heard);
    event.measured.bitRate = heard.bitRate;
    if (heard.preambleS) {
        event.measured.preambleMs = 1e3 * *heard.preambleS;
        event.measured.durationMs = 1e3 * (burst.endS() - heard.startS);
    }
    return event;
}

void BurstReporter::report(const DecodedBurst &burst, const BurstEvent &event)
{
    while (!m_recent.empty() && m_recent.front().endS() < burst.endS() - recentS)
        m_recent.pop_front();
    m_recent.push_back(burst);
    m_sink(event);
}

} // namespace safet::dsp
