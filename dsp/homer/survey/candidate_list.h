#pragma once

#include "dsp/homer/survey/candidate.h"

namespace safet::dsp::homer {

/// The hypotheses that are worth the time, given what a channel holds. On plain noise it is empty.
class CandidateList
{
public:
    struct Choice
    {
        Candidate *candidate;
        Detection detection;
        double rank;
    };

    /// `kept` stays on the list whatever the survey says.
    void review(const ChannelData &channel, const Candidate *kept);

    /// Of those in which `search` finds a sweep, the one that explains it best.
    std::optional<Choice>
    best(const std::function<std::optional<Detection>(Candidate &)> &search) const;

private:
    struct Entry
    {
        std::unique_ptr<Candidate> candidate;
        double wantedS = 0;
        double firstS = 0;
        bool overshadowed = false;
    };

    void wantLines(const ChannelData &channel);
    void wantWide(const WideSignal &wide);
    /// Keeps the candidate that is this near, or starts a new one.
    Candidate &want(const Hypothesis &hypothesis, double toleranceHz);

    std::vector<Entry> m_entries;
    double m_nowS = 0;
};

} // namespace safet::dsp::homer
