#include "dsp/homer/sweep_watch.h"

#include <utility>

namespace safet::dsp::homer {
namespace {

/// Unheard for this long, the homer may have moved, or another may be on: all is searched again.
constexpr double searchAgainS = 0.4;
/// A sighting must end this much after the last, or it is the same one seen another way.
constexpr double freshS = 0.25;
/// The sweep is measured anew every other look while it is rough, then less often, and still less
/// once the longest span is full.
constexpr double roughRefreshS = 0.35;
constexpr double earlyRefreshS = 1;
constexpr double lateRefreshS = 2.5;
constexpr int earlyRefreshes = 6;
/// A hypothesis that is not the best there can be is weighed against the others this often.
constexpr int refreshesPerContest = 4;

/// A level is taken over a short time, to follow a turning antenna, unless it is too weak for that.
constexpr double quickLevelS = 0.5;
constexpr double slowLevelS = 2.5;
constexpr double quickLevelDbHz = 33;
constexpr double plottedS = 2;

} // namespace

template <class Look>
std::optional<SweepWatch::Finding> SweepWatch::bestOf(Scene &scene, const Look &look) const
{
    std::optional<Finding> best;
    for (const Shortlist::Entry &entry : m_shortlist.entries()) {
        Candidate &candidate = *entry.candidate;
        const std::optional<Sighting> sighting = look(candidate);
        if (sighting && (!best || candidate.rankOf(*sighting) > best->rank))
            best = Finding{&candidate, *sighting, candidate.rankOf(*sighting),
                           secondsOf(candidate.plane(scene), sighting->rows)};
    }
    return best;
}

std::optional<Spell> SweepWatch::listen(Scene &scene)
{
    const double nowS = scene.frames.back().stamp.watchS;
    if (std::exchange(m_provisional, false)) {
        if (const auto rival = search(scene); rival && rival->rank > m_rank)
            lock(*rival);
        return noteHeard(scene);
    }
    if (m_locked) {
        const TonePlane &plane = m_locked->plane(scene);
        const std::optional<Sighting> followed = follow(plane, m_sighting->track);
        if (followed && goesOnAfter(m_lastHeard.timeS, plane, *followed)) {
            m_sighting = followed;
            const Spell spell = noteHeard(scene);
            if (nowS - m_refreshedS >= refreshPeriodS())
                refresh(scene);
            return spell;
        }
        if (nowS - m_lastHeard.watchS < searchAgainS)
            return std::nullopt;
    }
    const std::optional<Finding> finding = search(scene);
    if (!finding)
        return std::nullopt;
    // A better hypothesis may be only a frame behind, so it gets one more turn.
    m_provisional = !m_locked && finding->rank < Candidate::topRank;
    lock(*finding);
    m_refreshes = 0;
    m_refreshedS = nowS;
    return m_provisional ? std::nullopt : std::optional(noteHeard(scene));
}

std::optional<SweepWatch::Finding> SweepWatch::search(Scene &scene) const
{
    return bestOf(scene, [&](Candidate &candidate) {
        auto sighting = candidate.search(scene, m_releasedS);
        if (sighting && m_locked
            && !goesOnAfter(m_lastHeard.timeS + freshS, candidate.plane(scene), *sighting))
            sighting.reset();
        return sighting;
    });
}

void SweepWatch::lock(const Finding &finding)
{
    if (finding.candidate != m_locked)
        m_trace.emplace();
    m_locked = finding.candidate;
    m_sighting = finding.sighting;
    m_rank = finding.rank;
    m_trackS = finding.heardS;
    m_rough = finding.sighting.rough;
}

double SweepWatch::refreshPeriodS() const
{
    if (m_refreshes >= earlyRefreshes)
        return lateRefreshS;
    return m_rough ? roughRefreshS : earlyRefreshS;
}

void SweepWatch::refresh(Scene &scene)
{
    m_refreshedS = scene.frames.back().stamp.watchS;
    const bool contested = m_refreshes++ % refreshesPerContest == 0 && m_rank < Candidate::topRank;
    const auto finding = bestOf(scene, [&](Candidate &candidate) {
        return contested || &candidate == m_locked ? candidate.refine(scene, m_releasedS)
                                                   : std::nullopt;
    });
    if (finding && (finding->candidate == m_locked || finding->rank > m_rank))
        lock(*finding);
}

Spell SweepWatch::noteHeard(Scene &scene)
{
    const TonePlane &plane = m_locked->plane(scene);
    m_lastHeard = plane[m_sighting->rows.end - 1].stamp;
    m_trace->extend(scene, *m_locked, m_sighting->track);
    return {plane[m_sighting->rows.first].stamp, m_lastHeard};
}

void SweepWatch::release()
{
    m_locked = nullptr;
    m_releasedS = m_lastHeard.timeS;
}

std::optional<Sweep> SweepWatch::sweep() const
{
    if (m_rough)
        return std::nullopt;
    Sweep sweep = m_sighting->track.sweep();
    m_trace->sharpen(sweep);
    if (hypothesis().kind == Hypothesis::Kind::Swept)
        sweep.highHz -= std::exchange(sweep.lowHz, 0);
    return sweep;
}

Strength SweepWatch::strength(const Scene &scene, double sinceS) const
{
    const auto over = [&](double spanS) {
        const auto after = [&](const Frame &frame) {
            return frame.stamp.timeS > m_lastHeard.timeS;
        };
        Run frames = scene.frames.latest([&](const Frame &frame) {
            return frame.stamp.watchS > m_lastHeard.watchS - spanS && frame.stamp.timeS >= sinceS;
        });
        frames.end = std::max(frames.first + 1, scene.frames.latest(after).first);
        Strength measured = homerStrength(scene, frames, hypothesis(), m_sighting->track.sweep());
        measured.timeS = m_lastHeard.timeS;
        measured.trackS = m_trackS;
        const Run lately = scene.frames.watched(slowLevelS);
        int gaps = 0;
        for (std::int64_t n = lately.first; n < lately.end; ++n)
            gaps += scene.frames[n].stamp.followsGap ? 1 : 0;
        measured.inLooks = gaps > 2;
        if (!m_rough)
            measured.track = m_sighting->track;
        return measured;
    };
    const Strength quick = over(quickLevelS);
    return quick.cn0DbHz() >= quickLevelDbHz ? quick : over(slowLevelS);
}

std::vector<TonePoint> SweepWatch::tones(Scene &scene, double sinceS)
{
    const double fromS = std::max(sinceS, m_lastHeard.timeS - plottedS);
    std::vector<TonePoint> points = m_trace->pointsAfter(m_lastHeard.timeS - plottedS);
    if (points.empty()) {
        const TonePlane &plane = m_locked->plane(scene);
        const Run rows = plane.latest([&](const ToneRow &row) { return row.stamp.timeS >= fromS; });
        for (std::int64_t n = rows.first; n < rows.end; ++n) {
            const double timeS = plane[n].stamp.timeS;
            if (timeS <= m_lastHeard.timeS)
                points.push_back({timeS, m_sighting->track.glideAt(timeS).toneHz});
        }
    }
    if (hypothesis().kind == Hypothesis::Kind::Swept) {
        for (TonePoint &point : points)
            point.toneHz -= m_sighting->track.sweep().lowHz;
    }
    return points;
}

bool SweepWatch::hearsMorse(Scene &scene)
{
    const TonePlane &plane = m_locked->plane(scene);
    return holdsMorse(plane, plane.latest([&](const ToneRow &row) {
        return row.stamp.timeS > m_lastHeard.timeS;
    }));
}

} // namespace safet::dsp::homer
