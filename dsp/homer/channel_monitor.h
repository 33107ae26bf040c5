#pragma once

#include "dsp/homer/count/count_reporter.h"
#include "dsp/homer/episode/carrier_detector.h"
#include "dsp/homer/episode/copies.h"
#include "dsp/homer/episode/cover.h"
#include "dsp/homer/episode/on_off_times.h"
#include "dsp/homer/episode/silence_timer.h"
#include "dsp/homer/follow/quick_level.h"
#include "dsp/homer/frames/framer.h"
#include "dsp/schedule/time_span.h"

namespace safet::dsp::homer {

/// A channel without samples for this long is `unknown`, and so is a homer that could not have been
/// heard in them. One radio for both bands stays on 406 MHz for up to 7.5 s while a burst is due.
constexpr double unknownAfterS = 9;

/// One watched frequency, from its samples to its events.
class ChannelMonitor
{
public:
    /// How the latest frames were heard.
    struct Conditions
    {
        const InputMeter &input;
        double gainDb = 0;
        bool doubtful = false; ///< As SampleBlock's.
        std::function<Origin(const SignalLevel &)> originOf;
    };

    /// An episode that the homer can still resume.
    struct PastEpisode
    {
        SignalLevel level;
        OnOffTimes times;
        bool ceased = false; ///< Otherwise it could no longer be heard.
    };

    ChannelMonitor(std::optional<double> channelHz, EventSink sink,
                   const std::optional<PastEpisode> &past);

    Framer &framer() { return m_framer; }

    /// Takes in the new frames. Each of a radio's channels does so before any of them reports.
    void listen();
    /// The homer that is heard now.
    std::optional<SignalLevel> homer() const;
    void report(double nowS, const Conditions &conditions);

    /// Says that the channel is no longer heard. The monitor is of no use after that.
    std::optional<PastEpisode> abandon(double lastSampleS, double nowS);

private:
    enum class State { Listening, Carrier, Present };

    std::optional<HeardSpan> findSweep();
    void announce(const HeardSpan &heardSpan, double nowS);
    void weighNewHomer(double nowS, const Conditions &conditions);
    void reportHomer(double nowS, const Conditions &conditions);
    void reportCarrier(double nowS, const Conditions &conditions);
    std::optional<Cover> coverOf(const Conditions &conditions) const;
    bool clipsLately() const;
    void hearCrowd(const Conditions &conditions);
    void endEpisode(HomerState state, double nowS);
    bool hasCeased();
    bool hearsMorse();
    void measure();
    void update();
    void reportLevel(const Conditions &conditions);

    std::optional<double> m_channelHz;
    EventSink m_sink;
    Framer m_framer;
    ChannelData m_channel;
    CandidateList m_candidates;
    SweepTracker m_tracker;
    CarrierDetector m_carriers;
    OnOffTimes m_times;
    State m_state = State::Listening;
    std::int64_t m_framesSeen = 0;
    double m_surveyedS = 0;
    bool m_surveyIsNew = false;
    std::optional<HeardSpan> m_heard; ///< What listen() heard.
    bool m_heardSinceUpdate = false;
    SignalLevel m_level;
    SignalLevel m_believed; ///< The last that was surely no copy.
    HomerReading m_reading;
    double m_heardAtGainDb = 0;
    std::optional<double> m_clippedS;
    SilenceTimer m_silence;
    CoverMeter m_coverMeter;
    std::optional<Cover> m_cover;     ///< The last since the homer was heard.
    std::optional<double> m_coveredS; ///< When that was told.
    std::optional<double> m_strayedS; ///< Since when a copy is followed in place of the homer.
    std::optional<TimeSpan> m_unsure; ///< While a sweep that may be a copy is followed.
    std::optional<PastEpisode> m_past;
    QuickLevel m_quickLevel;

    Census m_census;
    /// The strongest of several homers, while they hide each other from the tracker.
    std::optional<Census::Line> m_ofCrowd;
    CountReporter m_counts{m_channelHz, m_sink};
};

} // namespace safet::dsp::homer
