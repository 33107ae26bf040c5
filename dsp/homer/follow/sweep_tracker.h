#pragma once

#include "dsp/homer/follow/signal_level.h"
#include "dsp/homer/follow/tone_trace.h"
#include "dsp/homer/survey/candidate_list.h"

namespace safet::dsp::homer {

/// From the first to the last frame in which something was heard.
struct HeardSpan
{
    FrameTime first;
    FrameTime last;

    double startS() const { return std::max(0.0, first.timeS - (first.followsGap ? hopS : 0)); }
};

/// Follows a sweep that has been found, and measures it.
class SweepTracker
{
public:
    HeardSpan begin(ChannelData &channel, Candidate &candidate, const Detection &detection);
    /// When the sweep was heard, if it is in the latest frames.
    std::optional<HeardSpan> follow(ChannelData &channel, const CandidateList &candidates);
    bool needsSearch(double nowS) const;
    /// A search goes back no further than this.
    double releasedS() const { return m_releasedS; }
    /// Whether it is more than what has been heard, seen another way.
    bool isNews(ChannelData &channel, Candidate &candidate, const Detection &detection) const;
    /// Whether something far too strong to be a homer so faint has been followed for long, without
    /// once passing for a sweep again.
    bool isDisproved() const;
    const Candidate *candidate() const { return m_locked; }
    /// Lets go of the sweep. What was heard of it will not be found again.
    void release();

    // These need a sweep.
    const Hypothesis &hypothesis() const { return m_locked->hypothesis(); }
    const SweepCurve &curve() const { return m_detection->curve; }
    std::optional<Sweep> sweep() const; ///< Absent until it has been measured.
    SignalLevel level(const ChannelData &channel, double sinceS) const;
    std::vector<TonePoint> tones(ChannelData &channel, double sinceS);
    /// Whether the tone is plain on both sides of a carrier, which leaves no doubt where it is.
    bool hasCarrier(ChannelData &channel);
    bool hearsMorse(ChannelData &channel);

private:
    void lock(ChannelData &channel, Candidate &candidate, const Detection &detection);
    void refresh(ChannelData &channel, const CandidateList &candidates);
    bool isOutweighed(ChannelData &channel);
    HeardSpan noteHeard(ChannelData &channel);

    Candidate *m_locked = nullptr;
    std::optional<Detection> m_detection;
    double m_rank = 0;
    double m_curveS = 0;
    bool m_rough = false;
    int m_refreshes = 0;
    bool m_borneOut = false;
    int m_doubts = 0;
    double m_waryUntilS = 0;
    double m_refreshedS = 0;
    FrameTime m_lastHeard;
    double m_releasedS = -1;
    std::optional<ToneTrace> m_trace;
};

} // namespace safet::dsp::homer
