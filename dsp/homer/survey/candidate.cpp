#include "dsp/homer/survey/candidate.h"

#include "dsp/homer/looks/looks.h"
#include "dsp/homer/verdict/verdict.h"

#include <utility>

namespace safet::dsp::homer {
namespace {

/// Every so many searches, each of searchSpansS has its turn.
constexpr std::array searchTurns = {1, 4, 3, 10};
constexpr int callsPerSearchInSpeech = 3;
/// A shared radio's, where interference allows only one in seconds.
constexpr double longestLookS = 0.6;
/// Fewer rows cannot hold a sweep and its repeat.
constexpr int fewestFoldedRows = 36;
/// With more, the tone is on one side only: the line is some spur beside the homer.
constexpr double mostImbalance = 0.5;

/// The least that a homer of any kind scores in a row, by the C/N0 of what lies beside its carrier.
constexpr double leastScoringDbHz = 22;
constexpr double productLossDb = 6;
constexpr double scorePerDb = 0.25;
constexpr double mostDueScore = 3.4;

} // namespace

const TonePlane &Candidate::plane(ChannelData &channel)
{
    if (!m_heard)
        m_heard = std::make_unique<Heard>();
    const Range kept = channel.frames.all();
    if (m_nextFrame == kept.end)
        return m_heard->plane;
    const auto weights = channel.survey.whiteningDistorts(m_hypothesis.offsetHz)
                           ? Demodulator::Weights::Natural
                           : Demodulator::Weights::Whitened;
    for (std::int64_t n = std::max(m_nextFrame, kept.first); n < kept.end; ++n) {
        const Frame &frame = channel.frames[n];
        Sample carrier;
        if (m_hypothesis.kind == Hypothesis::Kind::Sidebands)
            carrier = m_heard->phase.follow(frame, m_hypothesis.offsetHz, channel.survey.noise);
        ToneRow &row = m_heard->plane.push();
        row.stamp = frame.stamp;
        row.frame = n;
        channel.bank.score(channel.demodulator.run(frame, m_hypothesis, channel.survey, weights),
                           m_hypothesis.twoSided(), carrier, row);
        m_heard->autocorrelation.add(m_heard->plane);
    }
    m_nextFrame = kept.end;
    return m_heard->plane;
}

std::optional<Detection> Candidate::searchFolds(ChannelData &channel, double afterS)
{
    if (++m_calls % callsPerSearchInSpeech != 0 && m_heard->autocorrelation.soundsLikeSpeech())
        return std::nullopt;
    ++m_searches;
    std::optional<Detection> detection;
    for (std::size_t span = 0; span < searchSpansS.size() && !detection; ++span) {
        if (m_searches % searchTurns[span] == 0)
            detection = searchSpan(channel, span, afterS);
    }
    return detection;
}

std::optional<Detection> Candidate::searchLooks(const Survey &survey, double afterS)
{
    const TonePlane &tones = m_heard->plane;
    const Range look = tones.latest([&](const ToneRow &row) {
        return !row.stamp.followsGap && tones.back().stamp.timeS - row.stamp.timeS < longestLookS;
    });
    if (look.first == tones.all().first || !tones[look.first - 1].stamp.followsGap)
        return std::nullopt; // The input is unbroken.
    // Fitting takes long, so it is done once a look.
    if (std::exchange(m_fittedLook, look.first) != look.first) {
        if (auto detection = sweepInLatestLooks(tones, afterS))
            return detection;
    }
    const std::optional<Detection> first = sweepInFirstLooks(tones, afterS);
    return first && !isDoubtful(survey, *first) ? first : std::nullopt;
}

std::optional<Detection> Candidate::refine(ChannelData &channel, double afterS)
{
    const TonePlane &tones = plane(channel);
    for (std::size_t span = searchSpansS.size(); span-- > 0;) {
        if (auto detection = searchSpan(channel, span, afterS))
            return detection;
    }
    return sweepInLatestLooks(tones, afterS);
}

std::optional<Detection> Candidate::searchSpan(ChannelData &channel, std::size_t span,
                                               double afterS)
{
    const TonePlane &tones = m_heard->plane;
    const double fromS = std::max(afterS, tones.back().stamp.timeS - searchSpansS[span]);
    const Range rows = tones.latest([&](const ToneRow &row) { return row.stamp.timeS > fromS; });
    if (rows.size() < fewestFoldedRows)
        return std::nullopt;
    const std::vector<double> periodsS = m_heard->autocorrelation.periodsS(span);
    if (!periodsS.empty())
        channel.fold.load(tones, rows);
    for (const double periodS : periodsS) {
        const std::optional<Detection> detection = judge(channel.fold, periodS);
        if (detection && !isDoubtful(channel.survey, *detection))
            return detection;
    }
    return std::nullopt;
}

/// Whether a homer with this much power beside its carrier would score more. Data that repeats
/// spreads its power over all tones, and some course through those always adds up. Audio has no
/// noise to tell that by.
bool Candidate::fallsShort(const Survey &survey, const Detection &detection) const
{
    using Kind = Hypothesis::Kind;
    if (m_hypothesis.kind == Kind::Left || m_hypothesis.kind == Kind::Right)
        return false;
    const double reachHz = std::max(toneHzOf(toneCount), m_hypothesis.widthHz / 2);
    const double power =
        survey.spreadPower(m_hypothesis.offsetHz - reachHz, m_hypothesis.offsetHz + reachHz);
    const double aboveDb = 10 * std::log10(std::max(1.0, power)) - leastScoringDbHz
                         - (m_hypothesis.kind == Kind::Product ? productLossDb : 0);
    // A pause may lie between the first looks.
    const double most = detection.rough ? mostDueScore / 4 : mostDueScore;
    return meanScoreOf(m_heard->plane, detection) < std::min(most, scorePerDb * aboveDb);
}

bool Candidate::isOutweighed(const Survey &survey, const Detection &detection) const
{
    return isFaint(m_heard->plane, detection) && fallsShort(survey, detection);
}

/// Whether the tone may well be one sideband of something else, which a better hypothesis hears, or
/// a chance course through something far stronger. A voice may talk over a sweep that is certain.
bool Candidate::isDoubtful(const Survey &survey, const Detection &detection) const
{
    if (detection.certain)
        return detection.odd && isOutweighed(survey, detection);
    return fallsShort(survey, detection) || isOvershadowed(survey)
        || (m_hypothesis.kind == Hypothesis::Kind::Sidebands && isOneSided(detection));
}

bool Candidate::isOvershadowed(const Survey &survey) const
{
    if (m_hypothesis.kind == Hypothesis::Kind::Sidebands)
        return survey.overshadows(m_hypothesis.offsetHz, 3, 3);
    if (m_hypothesis.kind != Hypothesis::Kind::Swept)
        return false;
    return std::ranges::any_of(survey.lines, [&](const SpectralLine &line) {
        return survey.sidebandsAt(line.offsetHz) > modulatedLine
            && survey.snrOf(line) > survey.sidebandsAt(line.offsetHz) / 2;
    });
}

bool Candidate::isOneSided(const Detection &detection) const
{
    double imbalance = 0;
    for (std::int64_t n = detection.rows.first; n < detection.rows.end; ++n) {
        const Peak &peak = m_heard->plane[n].peak;
        imbalance += peak.clear ? std::abs(peak.imbalance) : 0;
    }
    return imbalance > mostImbalance * detection.rows.size();
}

double Candidate::rankOf(const Detection &detection) const
{
    int kindRank = topRank;
    if (m_hypothesis.kind == Hypothesis::Kind::Product)
        kindRank = 2;
    else if (m_hypothesis.kind == Hypothesis::Kind::Swept)
        kindRank = 1;
    else if (m_hypothesis.kind == Hypothesis::Kind::Sidebands && isOneSided(detection))
        kindRank = 0;
    return kindRank + meanScoreOf(m_heard->plane, detection) / (fullScore + 1);
}

} // namespace safet::dsp::homer
