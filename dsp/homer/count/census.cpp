#include "dsp/homer/count/census.h"

#include "dsp/homer/episode/copies.h"

namespace safet::dsp::homer {
namespace {

constexpr std::size_t mostCensusLines = 10;
constexpr std::size_t mostHomers = 4;

/// In natural logarithms of power: over the bins beside it, and over the noise (about 30 dB-Hz).
constexpr float leastLineContrast = 1;
constexpr float leastLineLevel = 2.2F;
constexpr double sameCensusLineHz = 1.2 * binHz;

/// A voice's harmonics are gone sooner.
constexpr double lineLastsS = 0.8;
constexpr double lineGoneS = 0.5;
/// As for a lone homer: a pause lasts 2 s, and its line takes a second to show again.
constexpr double homerGoneS = 3.6;

constexpr double hiddenRatio = 0.5;

constexpr double tonesKeptS = 6;
constexpr double fitEveryS = 1;

/// Of a homer's power, what its carrier has in its own bin, per hertz.
constexpr double carrierBinShare = 0.38 / (1.5 * binHz);

/// A radio makes copies of a homer that are fainter than these, or any when it clips.
constexpr double faintestHomerRatio = 0.002;
constexpr double faintestInStepRatio = 0.05;

/// A pause for a 406 MHz burst: a switch, where a wave's fade is slow and shallow.
constexpr double offRatio = 0.1;
constexpr double shortestPauseS = 0.35;
constexpr double longestPauseS = 2.6;
/// Another homer's tone passes a carrier in fewer.
constexpr int framesToBeOn = 8;

/// The level beside a line, where the other carriers and their tones are not.
float levelAround(const Bins &level, int bin)
{
    std::array<float, 16> near{};
    for (int i = 0; i < std::ssize(near); ++i)
        near[i] = level[bin + (i % 2 == 0 ? -1 : 1) * (3 + i / 2)];
    return quantileOf(std::span(near), 0.35);
}

/// At its rate, or at half or twice that.
bool sweepsAlike(const Census::Line &one, const Census::Line &other)
{
    return std::abs(std::remainder(std::log2(one.cycle->periodS / other.cycle->periodS), 1)) < 0.03;
}

bool sweepsInStep(const Census::Line &one, const Census::Line &other)
{
    return sweepsAlike(one, other)
        && 2 * std::ranges::count_if(one.tones, [&](const OwnTone &tone) {
               return other.cycle->holds(tone);
           }) > std::ssize(one.tones);
}

} // namespace

bool Census::canCount(const ChannelData &channel)
{
    constexpr double unbrokenS = 1;
    const Frames &frames = channel.frames;
    if (frames.empty() || channel.coverage.kind != SampleKind::Iq)
        return false;
    const Range since = frames.latest([&](const Frame &frame) {
        return !frame.stamp.followsGap && frames.back().stamp.timeS - frame.stamp.timeS < unbrokenS;
    });
    return since.size() * hopS > unbrokenS - 2 * hopS;
}

void Census::listen(const ChannelData &channel, bool surveyIsNew, bool present, double gainDb,
                    bool clips)
{
    const Frames &frames = channel.frames;
    // Time in which it could not count is no sign that a homer has stopped.
    const double awayS =
        frames.back().stamp.timeS - std::exchange(m_nowS, frames.back().stamp.timeS);
    for (Line &line : m_lines)
        line.seenS += line.number > 0 && awayS > lineGoneS ? awayS : 0;
    m_gain = std::pow(10, gainDb / 10);
    if (surveyIsNew)
        findLines(channel);
    const auto lasts = [](const Line &line) { return line.seenS - line.firstS >= lineLastsS; };
    if (!present && std::ranges::count_if(m_lines, lasts) < 2)
        return;
    for (Line &line : m_lines) {
        if (!lasts(line))
            continue;
        for (line.nextFrame = std::max(line.nextFrame, frames.all().first);
             line.nextFrame < frames.all().end; ++line.nextFrame)
            hear(line, frames[line.nextFrame]);
        if (m_nowS - line.fittedS >= fitEveryS)
            weigh(line, clips, channel.coverage);
    }
}

void Census::findLines(const ChannelData &channel)
{
    const Bins &level = channel.survey.steady;
    const int reach = binOfOffset(watchedHz) - middleBin;
    const int end = std::min(middleBin + reach, channel.coverage.endBin - 1);
    const auto floor = static_cast<float>(std::log(channel.survey.noise));
    for (int k = std::max(middleBin - reach, channel.coverage.firstBin + 1); k < end; ++k) {
        if (level[k] < floor + leastLineLevel || level[k] <= level[k - 1] || level[k] < level[k + 1]
            || level[k] < levelAround(level, k) + leastLineContrast)
            continue;
        const double offsetHz = offsetOfBin(k + peakShift(level[k - 1], level[k], level[k + 1]));
        const double power = std::exp(level[k]) / m_gain;
        auto line = std::ranges::find_if(m_lines, [&](const Line &known) {
            return std::abs(known.offsetHz - offsetHz) < sameCensusLineHz;
        });
        // Loud sweeps leave ripples, which must not keep a homer that has stopped.
        if (line != m_lines.end() && line->number > 0 && m_nowS > line->heard.last.timeS + lineGoneS
            && power < hiddenRatio * line->power && levelAround(level, k) > floor)
            continue;
        if (line == m_lines.end())
            line = m_lines.insert(line,
                                  {.firstS = m_nowS, .nextFrame = channel.frames.watched(1).first});
        line->offsetHz = offsetHz;
        // Its level sags while it pauses.
        line->power = std::max(power, 0.8 * line->power);
        line->seenS = m_nowS;
    }
    for (Line &line : m_lines) {
        // A homer has not stopped while as much as ever lies on its carrier.
        const int bin = binOfOffset(line.offsetHz);
        if (line.number > 0 && std::exp(level[bin]) > hiddenRatio * line.power * m_gain)
            line.seenS = m_nowS;
    }
    std::erase_if(m_lines, [&](const Line &line) {
        return m_nowS - line.seenS
             > (line.number > 0 || line.tones.size() > 10 ? homerGoneS : lineGoneS);
    });
    std::ranges::sort(m_lines, std::greater(),
                      [](const Line &line) { return std::pair(line.number > 0, line.power); });
    m_lines.resize(std::min(m_lines.size(), mostCensusLines));
}

void Census::hear(Line &line, const Frame &frame)
{
    /// Each tone on its course counts for this many frames. Heard, they are worth this many.
    constexpr int toneWorth = 8;
    constexpr int heardWorth = 24;
    while (!line.tones.empty() && line.tones.front().timeS < frame.stamp.timeS - tonesKeptS)
        line.tones.pop_front();
    const std::optional<OwnTone> tone = ownToneIn(frame, line.offsetHz, line.power * m_gain);
    if (tone)
        line.tones.push_back(*tone);
    if (line.number == 0)
        return;
    timeGaps(line, frame);
    const bool held = tone && line.cycle && line.cycle->holds(*tone);
    line.recentTones = std::clamp(line.recentTones
                                      + (held   ? toneWorth
                                         : tone ? -4
                                                : -1),
                                  0, heardWorth + toneWorth);
    if (held && line.recentTones >= heardWorth)
        line.heard.last = frame.stamp;
}

void Census::timeGaps(Line &line, const Frame &frame)
{
    const double timeS = frame.stamp.timeS;
    if (frame.stamp.followsGap)
        line.offSinceS.reset();
    if (std::norm(frame.spectrum[binOfOffset(line.offsetHz)]) < offRatio * line.power * m_gain) {
        line.offSinceS = line.offSinceS.value_or(timeS);
        line.framesOn = 0;
    } else if (++line.framesOn == framesToBeOn && line.offSinceS) {
        const double startS = *std::exchange(line.offSinceS, std::nullopt);
        const double lengthS = timeS - (framesToBeOn - 1) * hopS - startS;
        if (lengthS >= shortestPauseS && lengthS <= longestPauseS)
            m_gaps.push_back({line.number, startS, lengthS});
    }
}

void Census::weigh(Line &line, bool clips, const Coverage &coverage)
{
    line.fittedS = m_nowS;
    std::optional<ToneCycle> cycle =
        line.cycle ? cycleOf(line.tones, line.cycle->periodS) : std::nullopt;
    if (!cycle)
        cycle = cycleOf(line.tones, {});
    if (!cycle)
        return;
    line.cycle = cycle;
    const auto outdoes = [&](const Line &other) {
        const double ratio = line.power / other.power;
        if (&other == &line || (ratio >= 1 && other.number == 0))
            return false;
        // Clipping distorts the original's tones more than its copies'.
        const bool onCopy = isClippingsCopy(line.offsetHz, other.offsetHz, coverage);
        if (clips)
            return onCopy || !other.cycle || sweepsAlike(line, other);
        return other.cycle
            && (ratio < faintestHomerRatio
                || ((onCopy || ratio < faintestInStepRatio) && sweepsInStep(line, other)));
    };
    if (line.number > 0 || homers().size() == mostHomers || std::ranges::any_of(m_lines, outdoes))
        return;
    line.number = ++m_count;
    line.heard.first.timeS = line.tones.front().timeS;
}

std::vector<const Census::Line *> Census::homers() const
{
    std::vector<const Line *> all;
    for (const Line &line : m_lines) {
        if (line.number > 0)
            all.push_back(&line);
    }
    std::ranges::sort(all, {}, &Line::offsetHz);
    return all;
}

bool Census::isHeard(const Line &line) const
{
    constexpr double latelyS = 0.2;
    return line.number > 0 && m_nowS - line.heard.last.timeS < latelyS;
}

const Census::Line *Census::heardAmongSeveral() const
{
    if (std::ranges::count_if(m_lines, [](const Line &line) { return line.number > 0; }) < 2)
        return nullptr;
    const auto heard =
        std::ranges::find_if(m_lines, [this](const Line &line) { return isHeard(line); });
    return heard == m_lines.end() ? nullptr : &*heard;
}

SignalLevel Census::levelOf(const Line &line, const ChannelData &channel) const
{
    return {line.offsetHz, line.power * m_gain / carrierBinShare, channel.survey.noise, m_nowS};
}

double Census::quickPowerOf(const Line &line, const ChannelData &channel)
{
    // Of these, another homer's tone lies on the carrier in the loudest.
    std::array<float, quickFrames> powers{};
    const int bin = binOfOffset(line.offsetHz);
    for (std::size_t i = 0; i < powers.size(); ++i)
        powers[i] = std::norm(
            channel.frames[channel.frames.all().end - 1 - static_cast<int>(i)].spectrum[bin]);
    return std::max<double>(quantileOf(std::span(powers), 0.35), channel.survey.noise / 10)
         / carrierBinShare;
}

} // namespace safet::dsp::homer
