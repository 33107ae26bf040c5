#pragma once

#include "dsp/homer/carrier_watch.h"
#include "dsp/homer/copies.h"
#include "dsp/homer/framer.h"
#include "dsp/homer/rhythm.h"
#include "dsp/homer/silence.h"
#include "dsp/schedule/time_span.h"

namespace safet::dsp::homer {

/// A channel without samples for this long is `unknown`, and so is a homer that could not have been
/// heard in them. One radio for both bands stays on 406 MHz for up to 7.5 s while a burst is due.
constexpr double unknownAfterS = 9;

/// One watched frequency, from its samples to its events.
class ChannelWatch
{
public:
    /// How the latest frames were heard.
    struct Conditions
    {
        const InputMeter &input;
        double gainDb = 0;
        bool doubtful = false; ///< As SampleBlock's.
        std::function<Origin(const Strength &)> originOf;
    };

    /// An episode that the homer can still resume.
    struct PastEpisode
    {
        Strength strength;
        Rhythm rhythm;
        bool ceased = false; ///< Otherwise it could no longer be heard.
    };

    ChannelWatch(std::optional<double> channelHz, EventSink sink,
                 const std::optional<PastEpisode> &past);

    Framer &framer() { return m_framer; }

    /// Takes in the new frames. Each of a radio's channels does so before any of them reports.
    void listen();
    /// The homer that is heard now.
    std::optional<Strength> homer() const;
    void report(double nowS, const Conditions &conditions);

    /// Says that the channel is no longer heard. The watch is of no use after that.
    std::optional<PastEpisode> abandon(double lastSampleS, double nowS);

private:
    enum class State { Listening, Carrier, Present };

    void announce(const Spell &spell, double nowS);
    void weighNewHomer(double nowS, const Conditions &conditions);
    void reportHomer(double nowS, const Conditions &conditions);
    void reportCarrier(double nowS, const Conditions &conditions);
    bool isDeaf(const Conditions &conditions) const;
    void endEpisode(HomerState state, double nowS);
    bool hasCeased();
    bool hearsMorse();
    HomerReading readingOf(const std::optional<Strength> &strength) const;
    void measure();
    void update();

    std::optional<double> m_channelHz;
    EventSink m_sink;
    Framer m_framer;
    Scene m_scene;
    SweepWatch m_sweeps;
    CarrierWatch m_carriers;
    Rhythm m_rhythm;
    State m_state = State::Listening;
    std::int64_t m_framesSeen = 0;
    double m_surveyedS = 0;
    bool m_surveyIsNew = false;
    std::optional<Spell> m_spell; ///< What listen() heard.
    bool m_heardSinceUpdate = false;
    Strength m_strength;
    Strength m_believed; ///< The last that was surely no copy.
    HomerReading m_reading;
    double m_heardAtGainDb = 0;
    Silence m_silence;
    std::optional<double> m_strayedS; ///< Since when a copy is followed in place of the homer.
    std::optional<TimeSpan> m_unsure; ///< While a sweep that may be a copy is followed.
    std::optional<PastEpisode> m_past;
};

} // namespace safet::dsp::homer
