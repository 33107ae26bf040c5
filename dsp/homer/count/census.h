#pragma once

#include "dsp/homer/count/own_tones.h"
#include "dsp/homer/follow/sweep_tracker.h"

#include <utility>

namespace safet::dsp::homer {

/// Counts the homers on one frequency. Each is a steady carrier that bears a sweep of its own.
class Census
{
public:
    struct Line
    {
        double offsetHz = 0;
        double power = 0; ///< In its bin, at the antenna.
        double firstS = 0;
        double seenS = 0; ///< As a line, or hidden by something else.
        double fittedS = 0;
        std::int64_t nextFrame = 0;
        std::deque<OwnTone> tones{};
        std::optional<ToneCycle> cycle{};
        int number = 0; ///< Once it counts as a homer.
        HeardSpan heard{};
        int recentTones = 0;
        std::optional<double> offSinceS{};
        int framesOn = 0;
    };

    struct Gap
    {
        int number;
        double startS;
        double lengthS;
    };

    static constexpr int quickFrames = 9;

    /// Only in IQ that has been unbroken for a second: not in a shared radio's looks.
    static bool canCount(const ChannelData &channel);

    /// Takes in the new frames. While no homer is `present`, one line alone is left to the tracker.
    void listen(const ChannelData &channel, bool surveyIsNew, bool present, double gainDb,
                bool clips);
    void clear() { m_lines.clear(); }

    /// From the lowest carrier up.
    std::vector<const Line *> homers() const;
    /// The strongest of several whose sweep is in the latest frames.
    const Line *heardAmongSeveral() const;
    bool isHeard(const Line &line) const;
    SignalLevel levelOf(const Line &line, const ChannelData &channel) const;
    /// Over the last few frames, for a turning antenna.
    static double quickPowerOf(const Line &line, const ChannelData &channel);
    std::vector<Gap> takeGaps() { return std::exchange(m_gaps, {}); }

private:
    void findLines(const ChannelData &channel);
    void hear(Line &line, const Frame &frame);
    void timeGaps(Line &line, const Frame &frame);
    void weigh(Line &line, bool clips, const Coverage &coverage);

    std::vector<Line> m_lines;
    std::vector<Gap> m_gaps;
    double m_gain = 1;
    double m_nowS = 0;
    int m_count = 0;
};

} // namespace safet::dsp::homer
