#include "dsp/homer/channel_monitor.h"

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

/// Both sidebands of the highest tone.
constexpr double usualWidthHz = 3400;

/// A word or two on the radio, or a burst of data, is over sooner.
constexpr double coveredAfterS = 5.5;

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

/// Waves may keep a homer below clipping for this long, while its copies are still remembered.
constexpr double clippingLastsS = 6;

/// A sweep that may be a copy waits this long for the sweeps to be measured.
constexpr double longestUnsureS = 8;

} // namespace

ChannelMonitor::ChannelMonitor(std::optional<double> channelHz, EventSink sink,
                               const std::optional<PastEpisode> &past)
    : m_channelHz(channelHz),
      m_sink(std::move(sink)),
      m_framer(channelHz),
      m_channel{m_framer.frames(), m_framer.coverage()},
      m_past(past)
{}

/// The whole chain. Each stage has a folder, and a row in docs/homer.md.
std::optional<HeardSpan> ChannelMonitor::findSweep()
{
    // Frames: the framer has cut the channel into short spectra.
    const Frames &frames = m_channel.frames;
    if (std::exchange(m_framesSeen, frames.all().end) == frames.all().end)
        return std::nullopt;
    const double nowS = frames.back().stamp.watchS;

    // Survey: the carriers and wide signals in them give a few guesses at how a tone is sent.
    if (nowS - m_surveyedS >= (m_framer.isOpen() ? surveyPeriodS : earliestSurveyS)
        && frames.all().size() >= fewestSurveyedFrames) {
        m_surveyedS = nowS;
        m_surveyIsNew = true;
        m_channel.survey.update(frames, m_channel.coverage);
        m_candidates.review(m_channel, m_tracker.candidate());
    }

    // Follow: a sweep that is known takes much less signal than a search does.
    if (const auto heard = m_tracker.follow(m_channel, m_candidates);
        heard || !m_tracker.needsSearch(nowS))
        return heard;

    const auto best = m_candidates.best([&](Candidate &candidate) {
        // Tones: how well each frame matches a gliding tone, under this guess.
        candidate.plane(m_channel);
        // Period and verdict: they must repeat, and lie on one smooth curve.
        auto found = candidate.searchFolds(m_channel, m_tracker.releasedS());
        // Looks: a shared radio's may be too few for that.
        if (!found)
            found = candidate.searchLooks(m_channel.survey, m_tracker.releasedS());
        return found && m_tracker.isNews(m_channel, candidate, *found) ? found : std::nullopt;
    });
    return best ? std::optional(m_tracker.begin(m_channel, *best->candidate, best->detection))
                : std::nullopt;
}

void ChannelMonitor::listen()
{
    m_surveyIsNew = false;
    m_heard = findSweep();
    if (m_heard && m_state != State::Present)
        m_level = m_tracker.level(m_channel, m_heard->first.timeS);
}

std::optional<SignalLevel> ChannelMonitor::homer() const
{
    return m_heard || m_state == State::Present ? std::optional(m_level) : std::nullopt;
}

void ChannelMonitor::report(double nowS, const Conditions &conditions)
{
    if (conditions.input.clipsNow())
        m_clippedS = nowS;
    const bool countable = Census::canCount(m_channel);
    if (m_heard)
        m_ofCrowd.reset();
    if (countable)
        hearCrowd(conditions);
    if (m_state == State::Present)
        reportHomer(nowS, conditions);
    else if (m_heard)
        weighNewHomer(nowS, conditions);
    else if (m_surveyIsNew && m_channel.coverage.kind == SampleKind::Iq) // Audio keeps no carrier.
        reportCarrier(nowS, conditions);
    reportLevel(conditions);
    if (countable && !m_coveredS)
        m_counts.report(m_census, m_channel,
                        m_state == State::Present ? std::optional(m_reading) : std::nullopt, nowS,
                        conditions.gainDb, conditions.input.clipsNow());
    else
        m_counts.forget();
}

bool ChannelMonitor::clipsLately() const
{
    return m_clippedS && m_channel.frames.back().stamp.timeS < *m_clippedS + clippingLastsS;
}

/// Several homers of like strength hide each other from the tracker, but not from the census.
void ChannelMonitor::hearCrowd(const Conditions &conditions)
{
    m_census.listen(m_channel, m_surveyIsNew, m_state == State::Present, conditions.gainDb,
                    clipsLately());
    const Census::Line *line = m_heard ? nullptr : m_census.heardAmongSeveral();
    if (!line || line->heard.last.timeS <= m_times.lastHeard().timeS)
        return;
    m_ofCrowd = *line;
    m_heard =
        m_state == State::Present ? HeardSpan{m_times.lastHeard(), line->heard.last} : line->heard;
    if (m_state != State::Present)
        m_level = m_census.levelOf(*line, m_channel);
}

void ChannelMonitor::reportLevel(const Conditions &conditions)
{
    const bool sweepHeard = m_heard && m_state == State::Present && !m_strayedS;
    if (sweepHeard && !m_ofCrowd)
        m_quickLevel.aimAt(m_tracker.hypothesis(), m_tracker.curve().sweep(), m_heard->last.timeS);
    if (std::optional<HomerLevel> level = m_quickLevel.measure(
            m_channel, conditions.gainDb,
            m_state == State::Carrier ? m_reading.frequencyHz : std::nullopt, m_channelHz)) {
        level->sweepHeard = sweepHeard;
        level->clipped = conditions.input.clipsNow();
        m_sink(*level);
    }
}

void ChannelMonitor::weighNewHomer(double nowS, const Conditions &conditions)
{
    if (!m_unsure || nowS > m_unsure->untilS + ceasedAfterS)
        m_unsure = {nowS, nowS};
    m_unsure->untilS = nowS;
    const bool beyond = !m_ofCrowd && !m_tracker.hasCarrier(m_channel)
                     && m_channel.survey.liesBeyond(m_level.offsetHz);
    const Origin origin = beyond ? Origin::Copy : conditions.originOf(m_level);
    if (origin == Origin::Unsure && nowS < m_unsure->fromS + longestUnsureS)
        return;
    m_unsure.reset();
    if (origin != Origin::Air) {
        m_tracker.release();
        return;
    }
    m_heardAtGainDb = conditions.gainDb;
    announce(*m_heard, nowS);
    m_believed = m_level;
}

void ChannelMonitor::announce(const HeardSpan &heardSpan, double nowS)
{
    // After an outage of any length, another radio with another clock may have taken over.
    const bool resumed =
        m_past && m_level.maySweepLike(m_past->level, sameRateShare)
        && (!m_past->ceased
            || (heardSpan.startS() - m_past->times.lastHeard().timeS < longestGateS
                && std::abs(m_level.offsetHz - m_past->level.offsetHz) < sameHomerHz));
    if (resumed && m_past->ceased) {
        m_times = m_past->times;
        m_times.resume(heardSpan);
    } else {
        m_times.begin(heardSpan);
    }
    m_state = State::Present;
    measure();
    m_sink(HomerEvent{heardSpan.startS(), nowS, HomerState::Present, m_reading, resumed});
    update();
}

void ChannelMonitor::reportHomer(double nowS, const Conditions &conditions)
{
    // A radio with too little gain for any noise gives only its DC. What leaks of that is the same
    // in every look, and can seem to repeat like a sweep.
    if (m_heard && !m_ofCrowd && isLeakage(m_channel.survey.noise * channelRateHz, conditions.input)
        && isLeakage(m_tracker.level(m_channel, m_heard->first.timeS).power, conditions.input))
        m_heard.reset();
    if (m_heard) {
        m_times.extend(*m_heard, m_level.cn0DbHz() >= sharpEdgesDbHz);
        m_heardSinceUpdate = true;
        // The first spans after a change are still of frames from before it.
        m_heardAtGainDb = std::max(conditions.gainDb, m_heardAtGainDb - 1);
        m_cover.reset();
        if (const std::optional<double> coveredS = std::exchange(m_coveredS, std::nullopt))
            m_sink(HomerEvent{std::max(m_heard->startS(), *coveredS), nowS, HomerState::Present,
                              m_reading, true});
    } else if (const std::optional<Cover> cover = coverOf(conditions);
               cover || conditions.doubtful) {
        m_silence.noteDeaf(m_channel.frames.back().stamp);
        m_cover = conditions.doubtful ? std::nullopt : cover;
    }
    if (m_surveyIsNew && m_heardSinceUpdate) {
        measure();
        const Origin origin = conditions.originOf(m_level);
        if (origin == Origin::Air)
            m_believed = m_level;
        // The homer has been lost among a stronger one's copies, and one of those is followed.
        // That may be only for a pause.
        if (origin != Origin::Copy || m_level.maySweepLike(m_believed, sameRateShare)) {
            m_strayedS.reset();
            update();
        } else if (!m_strayedS) {
            m_strayedS = nowS;
        } else if (nowS > *m_strayedS + ceasedAfterS) {
            endEpisode(HomerState::Unknown, nowS);
            return;
        }
    }
    const FrameTime &lastHeard = m_times.lastHeard();
    if (hasCeased() && !m_tracker.isDisproved())
        endEpisode(HomerState::Ceased, nowS);
    else if (m_tracker.isDisproved()
             || (!m_cover && m_silence.wasDeafAfter(lastHeard)
                 && nowS > lastHeard.timeS + unknownAfterS))
        endEpisode(HomerState::Unknown, nowS);
    else if (m_cover && !m_coveredS
             && nowS > lastHeard.timeS
                           + (*m_cover >= Cover::Overload ? unknownAfterS : coveredAfterS)) {
        m_coveredS = nowS;
        m_sink(HomerEvent{lastHeard.timeS, nowS, HomerState::Unknown, m_reading, false, false,
                          m_cover});
    }
}

std::optional<Cover> ChannelMonitor::coverOf(const Conditions &conditions) const
{
    if (conditions.input.clipsNow() && m_level.power < blottedRatio * conditions.input.power())
        return Cover::Overload;
    const double dropDb = m_heardAtGainDb - conditions.gainDb;
    if (dropDb > harmlessGainDropDb && m_level.cn0DbHz() - dropDb < loudDbHz)
        return Cover::LowGain;
    return m_coverMeter.coverOf(m_channel, m_times.lastHeard().timeS,
                                std::max(conditions.gainDb, m_heardAtGainDb));
}

void ChannelMonitor::endEpisode(HomerState state, double nowS)
{
    m_state = State::Listening;
    m_strayedS.reset();
    m_cover.reset();
    m_coveredS.reset();
    m_coverMeter = {};
    m_census.clear();
    const bool withdrawn = m_tracker.isDisproved();
    m_past = {m_believed, m_times, state == HomerState::Ceased};
    if (withdrawn)
        m_past.reset();
    m_tracker.release();
    m_carriers.passOver(m_channel.survey, m_level.offsetHz);
    m_sink(HomerEvent{m_times.lastHeard().timeS, nowS, state, m_reading, false, withdrawn});
}

bool ChannelMonitor::hasCeased()
{
    const double quietS = m_silence.secondsAfter(m_times.lastHeard(), m_channel.frames,
                                                 m_level.cn0DbHz() >= loudDbHz);
    return quietS >= ceasedAfterS && (quietS >= ceasedAfterS + morseLastsS || !hearsMorse());
}

// In an input without noise, rounding alone makes steady tones.
bool ChannelMonitor::hearsMorse()
{
    const Bins power = meanPower(m_channel.frames, m_channel.frames.watched(morseLastsS));
    return m_tracker.candidate()
        && std::reduce(power.begin(), power.end()) * binHz > leastMorseShare * m_level.power
        && m_tracker.hearsMorse(m_channel);
}

void ChannelMonitor::reportCarrier(double nowS, const Conditions &conditions)
{
    const std::optional<CarrierDetector::Carrier> carrier =
        m_carriers.listen(m_channel, m_times.lastHeard().timeS);
    if (!carrier
        || (m_state == State::Listening && conditions.originOf(carrier->level) != Origin::Air)) {
        if (std::exchange(m_state, State::Listening) == State::Carrier)
            m_sink(HomerUpdate{nowS, m_reading, true});
        return;
    }
    m_reading = readingOf(carrier->level, m_channel, m_channelHz);
    if (std::exchange(m_state, State::Carrier) == State::Listening) {
        m_sink(HomerEvent{carrier->heardSpan.startS(), nowS, HomerState::Carrier, m_reading});
    }
    m_sink(HomerUpdate{carrier->heardSpan.last.timeS, m_reading});
}

std::optional<ChannelMonitor::PastEpisode> ChannelMonitor::abandon(double lastSampleS, double nowS)
{
    if (m_state == State::Present)
        endEpisode(HomerState::Unknown, nowS);
    else
        m_sink(HomerEvent{lastSampleS, nowS, HomerState::Unknown,
                          HomerReading{m_channelHz, {}, {}, {}, {}, {}}});
    return m_past;
}

void ChannelMonitor::measure()
{
    m_level = m_ofCrowd ? m_census.levelOf(*m_ofCrowd, m_channel)
                        : m_tracker.level(m_channel, m_times.onSinceS());
    SignalLevel shown = m_level;
    if (clipsLately())
        shown.offsetHz = originalHzOf(m_level.offsetHz, m_channel);
    m_reading = readingOf(shown, m_channel, m_channelHz);
    m_reading.sweep = m_ofCrowd ? m_ofCrowd->cycle->sweep : m_tracker.sweep();
    const double widthHz = m_ofCrowd ? 0 : m_tracker.hypothesis().widthHz;
    m_coverMeter.noteHeard(m_level, std::max(usualWidthHz, widthHz), m_heardAtGainDb);
    m_reading.gating = m_times.gating();
}

void ChannelMonitor::update()
{
    m_heardSinceUpdate = false;
    m_sink(HomerUpdate{m_times.lastHeard().timeS, m_reading, false,
                       m_ofCrowd ? std::vector<TonePoint>()
                                 : m_tracker.tones(m_channel, m_times.onSinceS())});
}

} // namespace safet::dsp::homer
