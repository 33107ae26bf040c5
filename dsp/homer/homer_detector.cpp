// The input is cut into slices at fixed places of its stretch, whatever the blocks are. After each
// slice, and at the end of a stretch, the channels listen and report.

#include "dsp/homer/homer_detector.h"

#include "dsp/homer/channel_watch.h"

namespace safet::dsp {
namespace {

constexpr double sliceS = 3 * homer::hopS;
/// A stretch that no samples have extended for this long has ended. A long one's count of
/// samples strays from the clock; a look's cannot, and the news in its last samples is wanted soon.
constexpr double stretchEndedS = 0.3;
constexpr double lookEndedS = 0.03;
constexpr double longestLookS = 0.2;

/// The filters let through what is 80 dB below a signal outside the channel.
constexpr double aliasRatio = 1e-7;
/// The strongest input is remembered for as long as its aliases are: it fades 2 dB a second.
constexpr double inputPowerKept = 0.978;
constexpr int inputPowerStride = 61;
/// A radio's mirror image of a signal, across its centre, is at least 35 dB weaker.
constexpr double imageRatio = 3e-4;
constexpr double imageHz = 300;
/// Rounding and clipping scatter copies of a strong homer, 45 dB down or more: lines, and sweeps at
/// its own rate.
constexpr double copyRatio = 3e-5;
constexpr double copyRateShare = 0.01;

} // namespace

struct HomerDetector::Channel
{
    std::optional<double> hz; ///< Absent for the middle of an input with no known centre.
    bool audio = false;
    std::unique_ptr<homer::ChannelWatch> watch{};
    Tuning tuning{};
    bool open = false;
    double originS = 0;
    std::int64_t nextIndex = 0;
    double sliceEnergy = 0;
    double inputPower = 0;

    double lastSampleS() const { return originS + static_cast<double>(nextIndex) / tuning.rateHz; }
    double overdueS() const
    {
        return lastSampleS()
             + (lastSampleS() - originS < longestLookS ? lookEndedS : stretchEndedS);
    }

    bool takes(const Tuning &offered) const
    {
        const bool isAudio = offered.kind != SampleKind::Iq;
        return isAudio == audio && (audio || hz.has_value() == offered.centerHz.has_value())
            && homer::Framer::reaches(offered, hz);
    }

    bool continuesWith(const SampleBlock &block) const
    {
        return open && block.tuning == tuning && block.firstIndex == nextIndex
            && block.originS == originS;
    }

    void take(std::span<const Sample> samples)
    {
        watch->framer().take(samples);
        for (auto i = (inputPowerStride - nextIndex % inputPowerStride) % inputPowerStride;
             i < std::ssize(samples); i += inputPowerStride) {
            sliceEnergy += std::norm(samples[i]) * inputPowerStride;
        }
        nextIndex += std::ssize(samples);
    }

    /// From the radio's centre.
    double offsetOf(const homer::Strength &signal) const
    {
        return signal.offsetHz + hz.value_or(0) - tuning.centerHz.value_or(0);
    }

    /// Whether `signal` is what the radio makes of a strong homer on the other channel.
    bool echoes(const homer::Strength &signal, const Channel &other,
                const homer::Strength &strong) const
    {
        const double ratio = signal.power / strong.power;
        return (ratio < imageRatio && std::abs(offsetOf(signal) + other.offsetOf(strong)) < imageHz)
            || (ratio < copyRatio && signal.maySweepLike(strong, copyRateShare));
    }
};

HomerDetector::HomerDetector(const std::vector<double> &channelsHz, EventSink sink)
    : m_sink(std::move(sink))
{
    for (const double hz : channelsHz) {
        if (std::ranges::find(m_channels, hz, &Channel::hz) == m_channels.end())
            m_channels.push_back({hz});
    }
    m_channels.push_back({std::nullopt});
    m_channels.push_back({std::nullopt, true});
}

HomerDetector::~HomerDetector() = default;

void HomerDetector::process(const SampleBlock &block)
{
    if (block.samples.empty())
        return;
    endStretches(
        [&](const Channel &channel) {
            return channel.takes(block.tuning) && !channel.continuesWith(block);
        },
        block.startS());
    giveUpUnheard(block.startS());
    m_fed.clear();
    for (Channel &channel : m_channels) {
        if (!channel.takes(block.tuning))
            continue;
        if (!channel.open)
            beginStretch(channel, block);
        m_fed.push_back(&channel);
    }

    const auto sliceSize = static_cast<std::int64_t>(std::ceil(sliceS * block.tuning.rateHz));
    std::int64_t index = block.firstIndex;
    for (std::span<const Sample> rest = block.samples; !rest.empty() && !m_fed.empty();) {
        const std::int64_t count = std::min(std::ssize(rest), sliceSize - index % sliceSize);
        for (Channel *channel : m_fed)
            channel->take(rest.first(count));
        rest = rest.subspan(count);
        index += count;
        if (index % sliceSize == 0) {
            giveUpUnheard(block.timeOf(index));
            conclude(m_fed, block.timeOf(index));
        }
    }
    giveUpUnheard(block.endS());
}

void HomerDetector::advanceTo(double nowS)
{
    for (const Channel &overdue : m_channels) {
        if (!overdue.open || overdue.overdueS() > nowS)
            continue;
        const double endS = overdue.lastSampleS();
        endStretches([&](const Channel &channel) { return channel.lastSampleS() == endS; },
                     overdue.overdueS());
    }
    giveUpUnheard(nowS);
}

void HomerDetector::finish()
{
    double endS = 0;
    for (const Channel &channel : m_channels)
        endS = channel.open ? std::max(endS, channel.lastSampleS()) : endS;
    endStretches([](const Channel &) { return true; }, endS);
}

void HomerDetector::beginStretch(Channel &channel, const SampleBlock &block)
{
    // After a seek backwards, what was heard lies in the future.
    if (channel.watch && block.startS() < channel.lastSampleS() - stretchEndedS) {
        channel.watch->abandon(channel.lastSampleS(), channel.lastSampleS());
        channel.watch.reset();
    }
    if (!channel.watch)
        channel.watch = std::make_unique<homer::ChannelWatch>(channel.hz, m_sink);
    channel.watch->framer().beginStretch(block.tuning, block.startS());
    channel.tuning = block.tuning;
    channel.open = true;
    channel.originS = block.originS;
    channel.nextIndex = block.firstIndex;
}

void HomerDetector::endStretches(const std::function<bool(const Channel &)> &hasEnded, double nowS)
{
    m_ended.clear();
    for (Channel &channel : m_channels) {
        if (!channel.open || !hasEnded(channel))
            continue;
        channel.watch->framer().endStretch();
        channel.open = false;
        m_ended.push_back(&channel);
    }
    conclude(m_ended, nowS);
}

void HomerDetector::conclude(std::span<Channel *const> channels, double nowS)
{
    for (Channel *channel : channels) {
        const double power = channel->sliceEnergy / (sliceS * channel->tuning.rateHz);
        channel->inputPower = std::max(power, channel->inputPower * inputPowerKept);
        channel->sliceEnergy = 0;
        channel->watch->listen();
    }
    for (Channel *channel : channels) {
        const auto isGhost = [&](const homer::Strength &signal) {
            return signal.power < aliasRatio * channel->inputPower
                || std::ranges::any_of(channels, [&](const Channel *other) {
                       const std::optional<homer::Strength> strong = other->watch->homer();
                       return strong && channel->echoes(signal, *other, *strong);
                   });
        };
        channel->watch->report(std::max(nowS, channel->lastSampleS()), std::cref(isGhost));
    }
}

void HomerDetector::giveUpUnheard(double nowS)
{
    for (Channel &channel : m_channels) {
        if (!channel.watch || nowS < channel.lastSampleS() + unknownAfterS)
            continue;
        channel.watch->abandon(channel.lastSampleS(), channel.lastSampleS() + unknownAfterS);
        channel.watch.reset();
        channel.open = false;
    }
}

} // namespace safet::dsp
