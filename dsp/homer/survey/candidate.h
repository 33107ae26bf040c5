#pragma once

#include "dsp/homer/period/autocorrelation.h"
#include "dsp/homer/period/fold.h"
#include "dsp/homer/verdict/detection.h"

namespace safet::dsp::homer {

/// What a channel's candidates look at, and the tools that they share.
struct ChannelData
{
    const Frames &frames;
    const Coverage &coverage;
    Survey survey{};
    Demodulator demodulator{};
    ChirpBank bank{};
    Fold fold{};
};

/// One hypothesis, and the tones heard under it. It does no work until it is asked, and then
/// catches up from the frames that are kept.
class Candidate
{
public:
    explicit Candidate(const Hypothesis &hypothesis) : m_hypothesis(hypothesis) {}

    const Hypothesis &hypothesis() const { return m_hypothesis; }
    void moveTo(const Hypothesis &hypothesis) { m_hypothesis = hypothesis; }

    const TonePlane &plane(ChannelData &channel);

    /// Folds the plane's rows after `afterS` at each period at which they repeat, and judges the
    /// result. Long spans change slowly, so each call tries only some of them.
    std::optional<Detection> searchFolds(ChannelData &channel, double afterS);
    /// Fits a curve to the tones of a shared radio's looks.
    std::optional<Detection> searchLooks(const Survey &survey, double afterS);

    /// Finds the sweep again over the longest span that shows it, which measures it best.
    std::optional<Detection> refine(ChannelData &channel, double afterS);

    /// Whether what it hears may well be the sidebands of a stronger carrier.
    bool isOvershadowed(const Survey &survey) const;
    /// Whether the sweep is faint, though there is far more power beside the carrier.
    bool isOutweighed(const Survey &survey, const Detection &detection) const;

    /// Of several candidates that hear one homer, the highest explains it best. The whole part
    /// is for the kind of hypothesis, and the fraction for the fit.
    double rankOf(const Detection &detection) const;
    static constexpr int topRank = 3;

private:
    struct Heard
    {
        TonePlane plane{static_cast<int>(searchSpansS.back() / hopS) + 1};
        Autocorrelation autocorrelation;
        CarrierPhase phase;
    };

    std::optional<Detection> searchSpan(ChannelData &channel, std::size_t span, double afterS);
    bool fallsShort(const Survey &survey, const Detection &detection) const;
    bool isOneSided(const Detection &detection) const;
    bool isDoubtful(const Survey &survey, const Detection &detection) const;

    Hypothesis m_hypothesis;
    std::unique_ptr<Heard> m_heard;
    std::int64_t m_nextFrame = 0;
    int m_calls = 0;
    int m_searches = 0;
    std::int64_t m_fittedLook = -1;
};

} // namespace safet::dsp::homer
