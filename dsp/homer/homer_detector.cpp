// The input is cut into slices at fixed places of its stretch, whatever the blocks are. After each
// slice, and at the end of a stretch, the channels listen and report.

#include "dsp/homer/homer_detector.h"

#include "dsp/homer/channel_monitor.h"

namespace safet::dsp {
namespace {

constexpr double sliceS = 3 * homer::hopS;
/// A stretch that no samples have extended for this long has ended. A long one's count of
/// samples strays from the clock; a look's cannot, and the news in its last samples is wanted soon.
constexpr double stretchEndedS = 0.3;
constexpr double lookEndedS = 0.03;
constexpr double longestLookS = 0.2;

} // namespace

struct HomerDetector::Channel
{
    std::optional<double> hz; ///< Absent for the middle of an input with no known centre.
    bool audio = false;
    /// It follows a signal that overloads the radio from outside the watched frequencies, so that
    /// this one's copies can be told. It reports nothing.
    bool silent = false;
    std::unique_ptr<homer::ChannelMonitor> monitor{};
    std::optional<homer::ChannelMonitor::PastEpisode> past{};
    Tuning tuning{};
    bool open = false;
    double originS = 0;
    std::int64_t nextIndex = 0;
    homer::InputMeter input{};
    double gainDb = 0;
    bool doubtful = false;

    double lastSampleS() const { return originS + static_cast<double>(nextIndex) / tuning.rateHz; }
    double overdueS() const
    {
        return lastSampleS()
             + (lastSampleS() - originS < longestLookS ? lookEndedS : stretchEndedS);
    }

    bool takes(const Tuning &offered) const
    {
        const bool isAudio = offered.kind != SampleKind::Iq;
        return isAudio == audio && (hz || !silent)
            && (audio || hz.has_value() == offered.centerHz.has_value())
            && homer::Framer::reaches(offered, hz);
    }

    bool continuesWith(const SampleBlock &block) const
    {
        return open && block.tuning == tuning && block.firstIndex == nextIndex
            && block.originS == originS;
    }

    void take(const SampleBlock &block, std::span<const Sample> samples)
    {
        monitor->framer().take(samples);
        input.take(samples, nextIndex);
        nextIndex += std::ssize(samples);
        gainDb = block.gainDb;
        doubtful = block.doubtful;
    }

    double offsetHz() const { return hz.value_or(0) - tuning.centerHz.value_or(0); }

    homer::SignalLevel fromCenter(homer::SignalLevel signal) const
    {
        signal.offsetHz += offsetHz();
        return signal;
    }

    void abandon(double nowS)
    {
        past = monitor->abandon(lastSampleS(), nowS);
        monitor.reset();
        input = {};
        open = false;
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
    m_channels.push_back({.hz = {}, .audio = true});
    m_channels.push_back({.hz = {}, .silent = true});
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
            channel->take(block, rest.first(count));
        rest = rest.subspan(count);
        index += count;
        if (index % sliceSize == 0) {
            giveUpUnheard(block.timeOf(index));
            conclude(m_fed, block.timeOf(index));
            followOverloader(block, index);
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

void HomerDetector::loseBand(Band band, double nowS)
{
    if (band != Band::Homer)
        return;
    endStretches([](const Channel &) { return true; }, nowS);
    for (Channel &channel : m_channels) {
        if (channel.monitor)
            channel.abandon(std::max(nowS, channel.lastSampleS()));
    }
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
    if (channel.monitor && block.startS() < channel.lastSampleS() - stretchEndedS) {
        channel.abandon(channel.lastSampleS());
        channel.past.reset();
    }
    if (!channel.monitor) {
        channel.monitor = std::make_unique<homer::ChannelMonitor>(
            channel.hz, channel.silent ? [](const Event &) {} : m_sink, channel.past);
    }
    channel.monitor->framer().beginStretch(block.tuning, block.startS());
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
        channel.monitor->framer().endStretch();
        channel.open = false;
        m_ended.push_back(&channel);
    }
    conclude(m_ended, nowS);
}

void HomerDetector::conclude(std::span<Channel *const> channels, double nowS)
{
    for (Channel *channel : channels) {
        channel->input.endSlice(channel->tuning, nowS);
        channel->monitor->listen();
    }
    for (Channel *channel : channels) {
        const auto originOf = [&](const homer::SignalLevel &signal) {
            m_others.clear();
            for (const Channel *other : channels) {
                if (const auto heard = other->monitor->homer(); heard && other != channel)
                    m_others.push_back(other->fromCenter(*heard));
            }
            return homer::originOf(channel->fromCenter(signal), m_others, channel->input);
        };
        channel->monitor->report(
            std::max(nowS, channel->lastSampleS()),
            {channel->input, channel->gainDb, channel->doubtful, std::cref(originOf)});
    }
}

void HomerDetector::followOverloader(const SampleBlock &block, std::int64_t index)
{
    Channel &silent = m_channels.back();
    const std::optional<double> offsetHz = m_fed.front()->input.overloaderHz();
    const auto holdsIt = [&](const Channel *channel) {
        return std::abs(channel->offsetHz() - *offsetHz) < homer::watchedHz;
    };
    if (offsetHz && std::ranges::any_of(m_fed, holdsIt))
        return;
    std::erase(m_fed, &silent);
    if (silent.hz)
        silent = {.hz = {}, .silent = true};
    if (!offsetHz || !block.tuning.centerHz)
        return;
    silent.hz = *block.tuning.centerHz + *offsetHz;
    if (silent.takes(block.tuning)) {
        beginStretch(silent, {{}, block.tuning, block.originS, index});
        m_fed.push_back(&silent);
    }
}

void HomerDetector::giveUpUnheard(double nowS)
{
    for (Channel &channel : m_channels) {
        if (channel.monitor && nowS >= channel.lastSampleS() + homer::unknownAfterS)
            channel.abandon(channel.lastSampleS() + homer::unknownAfterS);
    }
}

} // namespace safet::dsp
