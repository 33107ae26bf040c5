#include "dsp/homer/episode/carrier_detector.h"

namespace safet::dsp::homer {
namespace {

constexpr double carrierLastsS = 3;
/// Of that, in the frames of a shared radio's looks. In less, a sweep may just not have shown yet.
constexpr double carrierListenedS = 0.9;
/// Longer than a wave's fade.
constexpr double carrierGoneS = 1;
constexpr double sameCarrierHz = 4 * binHz;
/// In standard deviations: about 21 dB-Hz. The survey's lines are less sure than that.
constexpr double carrierSignificance = 8;
/// Less is what a change in the noise makes of a ripple.
constexpr double leastCarrierDbHz = 18;
/// A line this strong is seen in every frame, and may be followed as it drifts.
constexpr double plainLineSnr = 30;
/// Half a second measures it well enough.
constexpr int plainLineFrames = 32;

double snrIn(const Frame &frame, int bin, const Survey &survey)
{
    return std::norm(frame.spectrum[bin]) / survey.noise;
}

/// Positive in a frame with the line, and negative without.
double presenceIn(const Frame &frame, const SpectralLine &line, const Survey &survey)
{
    const int bin = binOfOffset(line.offsetHz);
    if (line.snr < plainLineSnr)
        return std::min(6.0, snrIn(frame, bin, survey)) - 1 - 0.55 * std::min(line.snr, 4.0);
    double highest = 0;
    for (int k = bin - 4; k <= bin + 4; ++k)
        highest = std::max(highest, snrIn(frame, k, survey));
    return highest > std::max(7.0, line.snr / 1000) ? 1 : -2;
}

/// Whether it was gone for longer than a wave hides it, as between two bursts.
bool hasHole(const ChannelData &channel, const SpectralLine &line, Range heard, double meanExcess)
{
    constexpr double holeS = 1.2;
    constexpr double leastShare = 0.01;
    const auto excessIn = [&](std::int64_t n) {
        return snrIn(channel.frames[n], binOfOffset(line.offsetHz), channel.survey) - 1;
    };
    double excess = 0;
    for (Range span{heard.first, heard.first}; span.end < heard.end;) {
        excess += excessIn(span.end++);
        const auto isLong = [&] {
            return channel.frames[span.end - 1].stamp.watchS
                     - channel.frames[span.first].stamp.watchS
                >= holeS;
        };
        if (isLong()
            && excess < std::max(3 * std::sqrt(span.size()), leastShare * meanExcess * span.size()))
            return true;
        while (isLong())
            excess -= excessIn(span.first++);
    }
    return false;
}

/// The tones and harmonics of a homer that is not watched for leave ripples. Those are faint, or
/// hold less than what is spread around them.
bool isRipple(const Survey &survey, const SpectralLine &line, const SignalLevel &level)
{
    constexpr double strongHz = 1000;
    constexpr double rippleShare = 0.3;
    constexpr double aroundHz = 500;
    const double beyondHz = survey.powerBeyond();
    const double lineHz = level.power / survey.noise;
    return beyondHz > strongHz && lineHz < rippleShare * beyondHz
        && (line.snr < plainLineSnr
            || lineHz < survey.spreadPower(line.offsetHz - aroundHz, line.offsetHz + aroundHz));
}

} // namespace

std::optional<CarrierDetector::Carrier> CarrierDetector::listen(const ChannelData &channel,
                                                                double afterS)
{
    const Frames &frames = channel.frames;
    const Range since =
        frames.latest([&](const Frame &frame) { return frame.stamp.timeS > afterS; });
    for (const SpectralLine &line : channel.survey.lines) {
        const auto isNear = [&](double hz) { return std::abs(hz - line.offsetHz) < sameCarrierHz; };
        if (std::abs(line.offsetHz) > watchedHz || std::ranges::any_of(m_passedOverHz, isNear))
            continue;
        const Range heard = richestRange(
            since, [&](std::int64_t n) { return presenceIn(frames[n], line, channel.survey); });
        if (heard.size() == 0
            || frames.back().stamp.watchS - frames[heard.end - 1].stamp.watchS > carrierGoneS
            || !((m_knownHz && isNear(*m_knownHz)) || lasts(channel, line, heard))) {
            continue;
        }
        const std::int64_t first = line.snr >= plainLineSnr
                                     ? heard.end - plainLineFrames
                                     : frames.watched(2 * carrierGoneS).first;
        const Range measured{std::max(heard.first, first), heard.end};
        const SignalLevel level = carrierLevel(channel, measured, line.offsetHz);
        if ((!m_knownHz && level.cn0DbHz() < leastCarrierDbHz)
            || isRipple(channel.survey, line, level))
            continue;
        m_knownHz = line.offsetHz;
        return Carrier{{frames[heard.first].stamp, frames[heard.end - 1].stamp}, level};
    }
    m_knownHz.reset();
    return std::nullopt;
}

bool CarrierDetector::lasts(const ChannelData &channel, const SpectralLine &line, Range heard) const
{
    const Frames &frames = channel.frames;
    const double firstS = frames[heard.first].stamp.watchS;
    if (frames[heard.end - 1].stamp.watchS - firstS < carrierLastsS
        || heard.size() * hopS < carrierListenedS)
        return false;
    // The radio's own spike is always there. A carrier on top of it must be seen to come on.
    const std::optional<double> dcHz = channel.coverage.dcHz;
    if (dcHz && std::abs(line.offsetHz - *dcHz) < sameCarrierHz)
        return line.snr >= plainLineSnr && firstS - frames[frames.all().first].stamp.watchS > 0.3;
    double excess = 0;
    for (std::int64_t n = heard.first; n < heard.end; ++n)
        excess += snrIn(frames[n], binOfOffset(line.offsetHz), channel.survey) - 1;
    return excess > carrierSignificance * std::sqrt(heard.size())
        && !hasHole(channel, line, heard, excess / heard.size());
}

void CarrierDetector::passOver(const Survey &survey, double homerHz)
{
    m_knownHz.reset();
    m_passedOverHz.clear();
    for (const SpectralLine &line : survey.lines) {
        if (std::abs(line.offsetHz - homerHz) >= sameCarrierHz)
            m_passedOverHz.push_back(line.offsetHz);
    }
}

} // namespace safet::dsp::homer
