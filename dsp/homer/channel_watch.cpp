#include "dsp/homer/channel_watch.h"

#include <numeric>
#include <utility>

namespace safet::dsp::homer {
namespace {

/// Also how often the screen gets an update.
constexpr double surveyPeriodS = 0.22;
/// The end of a look is the best moment for a survey, so one that is nearly due is taken then.
constexpr double earliestSurveyS = 0.1;
/// In a single look a sweep passes for a line.
constexpr int fewestSurveyedFrames = 8;

/// Watched time without the sweep. A pause for a 406 MHz burst lasts 2 s at most, and a weak homer
/// needs most of a second more to be heard again.
constexpr double ceasedAfterS = 3.1;
/// A Morse P may come on top of such a pause.
constexpr double morseLastsS = 1.7;
constexpr double leastMorseShare = 1e-3;

/// A homer that comes back within this time, and is like the last, is a gated one. The longest gap
/// measured on a real beacon is 61 s.
constexpr double longestGateS = 150;
constexpr double sameHomerHz = 500;
constexpr double sameRateShare = 0.06;
/// From here up, waves 20 dB deep hide a homer too briefly to look like gating.
constexpr double sharpEdgesDbHz = 36;
/// From here up, a single look is enough to hear it.
constexpr double loudDbHz = 40;
/// Less gain may leave the radio's own noise as it is, and so take that much from a homer's level.
constexpr double harmlessGainDropDb = 3;
/// Clipping by something this much stronger may blot a homer out.
constexpr double blottedRatio = 0.01;

/// A sweep that may be a copy waits this long for the sweeps to be measured.
constexpr double longestUnsureS = 8;

} // namespace

ChannelWatch::ChannelWatch(std::optional<double> channelHz, EventSink sink,
                           const std::optional<PastEpisode> &past)
    : m_channelHz(channelHz),
      m_sink(std::move(sink)),
      m_framer(channelHz),
      m_scene{m_framer.frames(), m_framer.coverage()},
      m_past(past)
{}

void ChannelWatch::listen()
{
    m_spell.reset();
    m_surveyIsNew = false;
    const Frames &frames = m_scene.frames;
    if (std::exchange(m_framesSeen, frames.all().end) == frames.all().end)
        return;
    const double nowS = frames.back().stamp.watchS;
    if (nowS - m_surveyedS >= (m_framer.isOpen() ? surveyPeriodS : earliestSurveyS)
        && frames.all().size() >= fewestSurveyedFrames) {
        m_surveyedS = nowS;
        m_surveyIsNew = true;
        m_scene.survey.update(frames, m_scene.coverage);
        m_sweeps.review(m_scene);
    }
    m_spell = m_sweeps.listen(m_scene);
    if (m_spell && m_state != State::Present)
        m_strength = m_sweeps.strength(m_scene, m_spell->first.timeS);
}

std::optional<Strength> ChannelWatch::homer() const
{
    return m_spell || m_state == State::Present ? std::optional(m_strength) : std::nullopt;
}

void ChannelWatch::report(double nowS, const Conditions &conditions)
{
    if (m_state == State::Present)
        reportHomer(nowS, conditions);
    else if (m_spell)
        weighNewHomer(nowS, conditions);
    else if (m_surveyIsNew && m_scene.coverage.kind == SampleKind::Iq) // Audio keeps no carrier.
        reportCarrier(nowS, conditions);
}

void ChannelWatch::weighNewHomer(double nowS, const Conditions &conditions)
{
    if (!m_unsure || nowS > m_unsure->untilS + ceasedAfterS)
        m_unsure = {nowS, nowS};
    m_unsure->untilS = nowS;
    const Origin origin = conditions.originOf(m_strength);
    if (origin == Origin::Unsure && nowS < m_unsure->fromS + longestUnsureS)
        return;
    m_unsure.reset();
    if (origin != Origin::Air) {
        m_sweeps.release();
        return;
    }
    m_heardAtGainDb = conditions.gainDb;
    announce(*m_spell, nowS);
    m_believed = m_strength;
}

void ChannelWatch::announce(const Spell &spell, double nowS)
{
    bool resumed = m_past && m_strength.maySweepLike(m_past->strength, sameRateShare);
    // After an outage of any length, another radio with another clock may have taken over.
    if (resumed && m_past->ceased) {
        resumed = spell.startS() - m_past->rhythm.lastHeard().timeS < longestGateS
               && std::abs(m_strength.offsetHz - m_past->strength.offsetHz) < sameHomerHz;
    }
    if (resumed && m_past->ceased) {
        m_rhythm = m_past->rhythm;
        m_rhythm.resume(spell);
    } else {
        m_rhythm.begin(spell);
    }
    m_state = State::Present;
    measure();
    m_sink(HomerEvent{spell.startS(), nowS, HomerState::Present, m_reading, resumed});
    update();
}

void ChannelWatch::reportHomer(double nowS, const Conditions &conditions)
{
    if (m_spell) {
        m_rhythm.extend(*m_spell, m_strength.cn0DbHz() >= sharpEdgesDbHz);
        m_heardSinceUpdate = true;
        // The first spells after a change are still of frames from before it.
        m_heardAtGainDb = std::max(conditions.gainDb, m_heardAtGainDb - 1);
    } else if (isDeaf(conditions)) {
        m_silence.noteDeaf(m_scene.frames.back().stamp);
    }
    if (m_surveyIsNew && m_heardSinceUpdate) {
        measure();
        const Origin origin = conditions.originOf(m_strength);
        if (origin == Origin::Air)
            m_believed = m_strength;
        // The homer has been lost among a stronger one's copies, and one of those is followed.
        // That may be only for a pause.
        if (origin != Origin::Copy || m_strength.maySweepLike(m_believed, sameRateShare)) {
            m_strayedS.reset();
            update();
        } else if (!m_strayedS) {
            m_strayedS = nowS;
        } else if (nowS > *m_strayedS + ceasedAfterS) {
            endEpisode(HomerState::Unknown, nowS);
            return;
        }
    }
    const Stamp &lastHeard = m_rhythm.lastHeard();
    if (hasCeased())
        endEpisode(HomerState::Ceased, nowS);
    else if (m_silence.wasDeafAfter(lastHeard) && nowS > lastHeard.timeS + unknownAfterS)
        endEpisode(HomerState::Unknown, nowS);
}

bool ChannelWatch::isDeaf(const Conditions &conditions) const
{
    const double dropDb = m_heardAtGainDb - conditions.gainDb;
    return conditions.doubtful
        || (dropDb > harmlessGainDropDb && m_strength.cn0DbHz() - dropDb < loudDbHz)
        || (conditions.input.clipsNow()
            && m_strength.power < blottedRatio * conditions.input.power());
}

void ChannelWatch::endEpisode(HomerState state, double nowS)
{
    m_state = State::Listening;
    m_strayedS.reset();
    m_past = {m_believed, m_rhythm, state == HomerState::Ceased};
    m_sweeps.release();
    m_carriers.passOver(m_scene.survey, m_strength.offsetHz);
    m_sink(HomerEvent{m_rhythm.lastHeard().timeS, nowS, state, m_reading});
}

bool ChannelWatch::hasCeased()
{
    const double quietS = m_silence.secondsAfter(m_rhythm.lastHeard(), m_scene.frames,
                                                 m_strength.cn0DbHz() >= loudDbHz);
    return quietS >= ceasedAfterS && (quietS >= ceasedAfterS + morseLastsS || !hearsMorse());
}

// In an input without noise, rounding alone makes steady tones.
bool ChannelWatch::hearsMorse()
{
    const Bins power = meanPower(m_scene.frames, m_scene.frames.watched(morseLastsS));
    return std::reduce(power.begin(), power.end()) * binHz > leastMorseShare * m_strength.power
        && m_sweeps.hearsMorse(m_scene);
}

void ChannelWatch::reportCarrier(double nowS, const Conditions &conditions)
{
    const std::optional<CarrierWatch::Carrier> carrier =
        m_carriers.listen(m_scene, m_rhythm.lastHeard().timeS);
    if (!carrier
        || (m_state == State::Listening && conditions.originOf(carrier->strength) != Origin::Air)) {
        if (std::exchange(m_state, State::Listening) == State::Carrier)
            m_sink(HomerUpdate{nowS, m_reading, true});
        return;
    }
    m_reading = readingOf(carrier->strength);
    if (std::exchange(m_state, State::Carrier) == State::Listening) {
        m_sink(HomerEvent{carrier->spell.startS(), nowS, HomerState::Carrier, m_reading});
    }
    m_sink(HomerUpdate{carrier->spell.last.timeS, m_reading});
}

std::optional<ChannelWatch::PastEpisode> ChannelWatch::abandon(double lastSampleS, double nowS)
{
    if (m_state == State::Present)
        endEpisode(HomerState::Unknown, nowS);
    else
        m_sink(HomerEvent{lastSampleS, nowS, HomerState::Unknown, readingOf(std::nullopt)});
    return m_past;
}

HomerReading ChannelWatch::readingOf(const std::optional<Strength> &strength) const
{
    HomerReading reading;
    reading.channelHz = m_channelHz;
    if (strength)
        reading.levelDbfs = 10 * std::log10(strength->power);
    if (strength && m_scene.coverage.kind == SampleKind::Iq) {
        reading.frequencyHz = m_channelHz.value_or(0) + strength->offsetHz;
        reading.cn0DbHz = strength->cn0DbHz();
    }
    return reading;
}

void ChannelWatch::measure()
{
    m_strength = m_sweeps.strength(m_scene, m_rhythm.onSinceS());
    m_reading = readingOf(m_strength);
    m_reading.sweep = m_sweeps.sweep();
    m_reading.gating = m_rhythm.gating();
}

void ChannelWatch::update()
{
    m_heardSinceUpdate = false;
    m_sink(HomerUpdate{m_rhythm.lastHeard().timeS, m_reading, false,
                       m_sweeps.tones(m_scene, m_rhythm.onSinceS())});
}

} // namespace safet::dsp::homer
