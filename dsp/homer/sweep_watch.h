#pragma once

#include "dsp/homer/shortlist.h"
#include "dsp/homer/strength.h"
#include "dsp/homer/tone_trace.h"

namespace safet::dsp::homer {

/// From the first to the last frame in which something was heard.
struct Spell
{
    Stamp first;
    Stamp last;

    double startS() const { return std::max(0.0, first.timeS - (first.followsGap ? hopS : 0)); }
};

/// Finds a sweep in a channel, and follows it from then on.
class SweepWatch
{
public:
    /// Call it after each survey.
    void review(const Scene &scene) { m_shortlist.review(scene, m_locked); }

    /// When the sweep was heard, if it is in the latest frames.
    std::optional<Spell> listen(Scene &scene);

    /// Lets go of the sweep. What was heard of it will not be found again.
    void release();

    // These need a sweep that listen() has found.
    const Hypothesis &hypothesis() const { return m_locked->hypothesis(); }
    std::optional<Sweep> sweep() const; ///< Absent until it has been measured.
    Strength strength(const Scene &scene, double sinceS) const;
    std::vector<TonePoint> tones(Scene &scene, double sinceS);
    bool hearsMorse(Scene &scene);

private:
    struct Finding
    {
        Candidate *candidate;
        Sighting sighting;
        double rank;
        double heardS;
    };

    template <class Look>
    std::optional<Finding> bestOf(Scene &scene, const Look &look) const;
    std::optional<Finding> search(Scene &scene) const;
    void lock(const Finding &finding);
    double refreshPeriodS() const;
    void refresh(Scene &scene);
    Spell noteHeard(Scene &scene);

    Shortlist m_shortlist;
    Candidate *m_locked = nullptr;
    std::optional<Sighting> m_sighting;
    double m_rank = 0;
    double m_trackS = 0;
    bool m_provisional = false; ///< Locked, but not yet told.
    bool m_rough = false;
    int m_refreshes = 0;
    double m_refreshedS = 0;
    Stamp m_lastHeard;
    double m_releasedS = -1;
    std::optional<ToneTrace> m_trace;
};

} // namespace safet::dsp::homer
