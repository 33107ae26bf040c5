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

} // namespace

ChannelWatch::ChannelWatch(std::optional<double> channelHz, EventSink sink)
    : m_channelHz(channelHz),
      m_sink(std::move(sink)),
      m_framer(channelHz),
      m_scene{m_framer.frames(), m_framer.coverage()}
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

void ChannelWatch::report(double nowS, const GhostTest &isGhost)
{
    if (m_state == State::Present)
        reportHomer(nowS);
    else if (m_spell && isGhost(m_strength))
        m_sweeps.release();
    else if (m_spell)
        announce(*m_spell, nowS);
    else if (m_surveyIsNew && m_scene.coverage.kind == SampleKind::Iq) // Audio keeps no carrier.
        reportCarrier(nowS, isGhost);
}

void ChannelWatch::announce(const Spell &spell, double nowS)
{
    const bool resumed = m_ceased && spell.startS() - m_rhythm.lastHeard().timeS < longestGateS
                      && std::abs(m_strength.offsetHz - m_ceased->offsetHz) < sameHomerHz
                      && m_strength.maySweepLike(*m_ceased, sameRateShare);
    if (resumed)
        m_rhythm.resume(spell);
    else
        m_rhythm.begin(spell);
    m_state = State::Present;
    measure();
    m_sink(HomerEvent{spell.startS(), nowS, HomerState::Present, m_reading, resumed});
    update();
}

void ChannelWatch::reportHomer(double nowS)
{
    if (m_spell) {
        m_rhythm.extend(*m_spell, m_strength.cn0DbHz() >= sharpEdgesDbHz);
        m_heardSinceUpdate = true;
    }
    if (m_surveyIsNew && m_heardSinceUpdate) {
        measure();
        update();
    }
    if (!hasCeased())
        return;
    m_state = State::Listening;
    m_ceased = m_strength;
    m_sweeps.release();
    m_carriers.passOver(m_scene.survey, m_strength.offsetHz);
    m_sink(HomerEvent{m_rhythm.lastHeard().timeS, nowS, HomerState::Ceased, m_reading});
}

bool ChannelWatch::hasCeased()
{
    const double quietS = m_scene.frames.back().stamp.watchS - m_rhythm.lastHeard().watchS;
    return quietS >= ceasedAfterS && (quietS >= ceasedAfterS + morseLastsS || !hearsMorse());
}

// In an input without noise, rounding alone makes steady tones.
bool ChannelWatch::hearsMorse()
{
    const Bins power = meanPower(m_scene.frames, m_scene.frames.watched(morseLastsS));
    return std::reduce(power.begin(), power.end()) * binHz > leastMorseShare * m_strength.power
        && m_sweeps.hearsMorse(m_scene);
}

void ChannelWatch::reportCarrier(double nowS, const GhostTest &isGhost)
{
    const std::optional<CarrierWatch::Carrier> carrier =
        m_carriers.listen(m_scene, m_rhythm.lastHeard().timeS);
    if (!carrier || (m_state == State::Listening && isGhost(carrier->strength))) {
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

void ChannelWatch::abandon(double lastSampleS, double nowS)
{
    const bool present = m_state == State::Present;
    m_sink(HomerEvent{present ? m_rhythm.lastHeard().timeS : lastSampleS, nowS, HomerState::Unknown,
                      present ? m_reading : readingOf(std::nullopt)});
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
