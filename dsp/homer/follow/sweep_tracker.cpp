#include "dsp/homer/follow/sweep_tracker.h"

#include <utility>

namespace safet::dsp::homer {
namespace {

/// Unheard for this long, the homer may have moved, or another may be on: all is searched again.
constexpr double searchAgainS = 0.4;
/// A detection must end this much after the last, or it is the same one seen another way.
constexpr double freshS = 0.25;
/// The sweep is measured anew less often once the longest span is full.
constexpr double earlyRefreshS = 1;
constexpr double lateRefreshS = 2.5;
constexpr int earlyRefreshes = 6;
/// A hypothesis that is not the best there can be is weighed against the others this often.
constexpr int refreshesPerContest = 4;

/// Refreshes in which it failed the verdict.
constexpr int mostDoubts = 7;
/// For so long after that, no sweep is believed that is outweighed by something else.
constexpr double waryForS = 600;

/// A level is taken over a short time, to follow a turning antenna, unless it is too weak for that.
constexpr double quickLevelS = 0.5;
constexpr double slowLevelS = 2.5;
constexpr double quickLevelDbHz = 33;
constexpr double plottedS = 2;

} // namespace

std::optional<HeardSpan> SweepTracker::follow(ChannelData &channel, const CandidateList &candidates)
{
    if (!m_locked)
        return std::nullopt;
    const TonePlane &plane = m_locked->plane(channel);
    const std::optional<Detection> followed = findKnown(plane, m_detection->curve);
    if (!followed || !goesOnAfter(m_lastHeard.timeS, plane, *followed))
        return std::nullopt;
    m_detection = followed;
    const HeardSpan heardSpan = noteHeard(channel);
    const double periodS = m_refreshes < earlyRefreshes ? earlyRefreshS : lateRefreshS;
    if (channel.frames.back().stamp.watchS - m_refreshedS >= periodS)
        refresh(channel, candidates);
    return heardSpan;
}

bool SweepTracker::needsSearch(double nowS) const
{
    return !m_locked || nowS - m_lastHeard.watchS >= searchAgainS;
}

bool SweepTracker::isNews(ChannelData &channel, Candidate &candidate,
                          const Detection &detection) const
{
    const TonePlane &plane = candidate.plane(channel);
    if (plane.back().stamp.timeS < m_waryUntilS
        && candidate.isOutweighed(channel.survey, detection))
        return false;
    return !m_locked || goesOnAfter(m_lastHeard.timeS + freshS, plane, detection);
}

HeardSpan SweepTracker::begin(ChannelData &channel, Candidate &candidate,
                              const Detection &detection)
{
    if (!m_locked) {
        m_borneOut = false;
        m_doubts = 0;
    }
    lock(channel, candidate, detection);
    m_refreshes = 0;
    m_refreshedS = channel.frames.back().stamp.watchS;
    return noteHeard(channel);
}

void SweepTracker::lock(ChannelData &channel, Candidate &candidate, const Detection &detection)
{
    if (&candidate != m_locked)
        m_trace.emplace();
    m_locked = &candidate;
    m_detection = detection;
    m_rank = candidate.rankOf(detection);
    m_curveS = secondsOf(candidate.plane(channel), detection.rows);
    m_rough = detection.rough;
}

void SweepTracker::refresh(ChannelData &channel, const CandidateList &candidates)
{
    m_refreshedS = channel.frames.back().stamp.watchS;
    // What outweighs the sweep may be the homer itself, heard under the wrong hypothesis.
    const bool outweighed = !m_borneOut && isOutweighed(channel);
    const bool contested =
        (m_refreshes++ % refreshesPerContest == 0 && m_rank < Candidate::topRank) || outweighed;
    const auto best = candidates.best([&](Candidate &candidate) {
        return contested || &candidate == m_locked ? candidate.refine(channel, m_releasedS)
                                                   : std::nullopt;
    });
    // The first refreshes still hold what it was found by.
    m_borneOut |= best && best->detection.certain
               && (m_refreshes > earlyRefreshes
                   || !isFaint(best->candidate->plane(channel), best->detection));
    m_doubts += !best && outweighed ? 1 : 0;
    if (best && (best->candidate == m_locked || best->rank > m_rank || outweighed))
        lock(channel, *best->candidate, best->detection);
}

/// A homer this weak fails the verdict too, but then there is nothing else to be heard.
bool SweepTracker::isOutweighed(ChannelData &channel)
{
    const Detection lately{m_detection->curve, m_locked->plane(channel).watched(slowLevelS)};
    return m_locked->isOutweighed(channel.survey, lately);
}

bool SweepTracker::isDisproved() const
{
    return m_locked && !m_borneOut && m_doubts >= mostDoubts;
}

HeardSpan SweepTracker::noteHeard(ChannelData &channel)
{
    const TonePlane &plane = m_locked->plane(channel);
    m_lastHeard = plane[m_detection->rows.end - 1].stamp;
    m_trace->extend(channel, *m_locked, m_detection->curve);
    return {plane[m_detection->rows.first].stamp, m_lastHeard};
}

void SweepTracker::release()
{
    if (isDisproved())
        m_waryUntilS = m_lastHeard.timeS + waryForS;
    m_locked = nullptr;
    m_releasedS = m_lastHeard.timeS;
}

std::optional<Sweep> SweepTracker::sweep() const
{
    if (m_rough)
        return std::nullopt;
    Sweep sweep = m_detection->curve.sweep();
    m_trace->sharpen(sweep);
    if (hypothesis().kind == Hypothesis::Kind::Swept)
        sweep.highHz -= std::exchange(sweep.lowHz, 0);
    return sweep;
}

SignalLevel SweepTracker::level(const ChannelData &channel, double sinceS) const
{
    const auto over = [&](double spanS) {
        const auto after = [&](const Frame &frame) {
            return frame.stamp.timeS > m_lastHeard.timeS;
        };
        Range frames = channel.frames.latest([&](const Frame &frame) {
            return frame.stamp.watchS > m_lastHeard.watchS - spanS && frame.stamp.timeS >= sinceS;
        });
        frames.end = std::max(frames.first + 1, channel.frames.latest(after).first);
        SignalLevel measured =
            homerLevel(channel, frames, hypothesis(), m_detection->curve.sweep());
        measured.timeS = m_lastHeard.timeS;
        measured.curveS = m_curveS;
        const Range lately = channel.frames.watched(slowLevelS);
        int gaps = 0;
        for (std::int64_t n = lately.first; n < lately.end; ++n)
            gaps += channel.frames[n].stamp.followsGap ? 1 : 0;
        measured.inLooks = gaps > 2;
        if (!m_rough)
            measured.curve = m_detection->curve;
        return measured;
    };
    const SignalLevel quick = over(quickLevelS);
    return quick.cn0DbHz() >= quickLevelDbHz ? quick : over(slowLevelS);
}

std::vector<TonePoint> SweepTracker::tones(ChannelData &channel, double sinceS)
{
    const double fromS = std::max(sinceS, m_lastHeard.timeS - plottedS);
    std::vector<TonePoint> points = m_trace->pointsAfter(m_lastHeard.timeS - plottedS);
    if (points.empty()) {
        const TonePlane &plane = m_locked->plane(channel);
        const Range rows =
            plane.latest([&](const ToneRow &row) { return row.stamp.timeS >= fromS; });
        for (std::int64_t n = rows.first; n < rows.end; ++n) {
            const double timeS = plane[n].stamp.timeS;
            if (timeS <= m_lastHeard.timeS)
                points.push_back({timeS, m_detection->curve.glideAt(timeS).toneHz});
        }
    }
    if (hypothesis().kind == Hypothesis::Kind::Swept) {
        for (TonePoint &point : points)
            point.toneHz -= m_detection->curve.sweep().lowHz;
    }
    return points;
}

bool SweepTracker::hasCarrier(ChannelData &channel)
{
    return m_rank >= Candidate::topRank && !isFaint(m_locked->plane(channel), *m_detection);
}

bool SweepTracker::hearsMorse(ChannelData &channel)
{
    const TonePlane &plane = m_locked->plane(channel);
    return holdsMorse(plane, plane.latest([&](const ToneRow &row) {
        return row.stamp.timeS > m_lastHeard.timeS;
    }));
}

} // namespace safet::dsp::homer
