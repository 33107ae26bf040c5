#include "dsp/homer/candidate.h"

#include "dsp/homer/looks.h"
#include "dsp/homer/verdict.h"

#include <utility>

namespace safet::dsp::homer {
namespace {

/// Every so many searches, each of searchSpansS has its turn.
constexpr std::array searchTurns = {1, 4, 3, 10};
/// Fewer rows cannot hold a sweep and its repeat.
constexpr int fewestFoldedRows = 36;
/// In a product, FM's sidebands are opposed (-1) and AM's agree (1). This favours FM, and still
/// hears the old beacons whose carriers make no line.
constexpr float productLeaning = -0.7F;
/// With more, the tone is on one side only: the line is some spur beside the homer.
constexpr double mostImbalance = 0.5;
/// The sidebands, in standard deviations, from which a line counts as modulated.
constexpr double modulatedLine = 3;

/// Whether a line lies within the speech band of a far stronger and far more modulated carrier.
bool isOvershadowed(const Survey &survey, double offsetHz)
{
    constexpr double speechBandHz = 5000;
    constexpr double farMore = 3;
    const double sidebands = std::max(modulatedLine, survey.sidebandsAt(offsetHz));
    return std::ranges::any_of(survey.lines, [&](const Line &line) {
        return std::abs(line.offsetHz - offsetHz) < speechBandHz
            && survey.snrOf(line) > farMore * survey.snrOf({offsetHz})
            && survey.sidebandsAt(line.offsetHz) > farMore * sidebands;
    });
}

} // namespace

const TonePlane &Candidate::plane(Scene &scene)
{
    if (!m_heard)
        m_heard = std::make_unique<Heard>();
    const Run kept = scene.frames.all();
    if (m_nextFrame == kept.end)
        return m_heard->plane;
    const auto weights = scene.survey.whiteningDistorts(m_hypothesis.offsetHz)
                           ? Demodulator::Weights::Natural
                           : Demodulator::Weights::Whitened;
    for (std::int64_t n = std::max(m_nextFrame, kept.first); n < kept.end; ++n) {
        const Frame &frame = scene.frames[n];
        Sample carrier;
        if (m_hypothesis.kind == Hypothesis::Kind::Sidebands)
            carrier = m_heard->phase.follow(frame, m_hypothesis.offsetHz, scene.survey.noise);
        else if (m_hypothesis.kind == Hypothesis::Kind::Product)
            carrier = productLeaning;
        ToneRow &row = m_heard->plane.push();
        row.stamp = frame.stamp;
        row.frame = n;
        scene.bank.score(scene.demodulator.run(frame, m_hypothesis, scene.survey, weights),
                         m_hypothesis.twoSided(), carrier, row);
        m_heard->recurrence.add(m_heard->plane);
    }
    m_nextFrame = kept.end;
    return m_heard->plane;
}

std::optional<Sighting> Candidate::search(Scene &scene, double afterS)
{
    const TonePlane &tones = plane(scene);
    ++m_searches;
    for (std::size_t span = 0; span < searchSpansS.size(); ++span) {
        if (m_searches % searchTurns[span] != 0)
            continue;
        if (auto sighting = searchSpan(scene, span, afterS))
            return sighting;
    }
    // Fitting takes long, so it is done once a look.
    const Run look = tones.latest([](const ToneRow &row) { return !row.stamp.followsGap; });
    if (std::exchange(m_fittedLook, look.first) != look.first) {
        if (auto sighting = sweepInLatestLooks(tones, afterS))
            return sighting;
    }
    const std::optional<Sighting> first = sweepInFirstLooks(tones, afterS);
    return first && !isDoubtful(scene.survey, *first) ? first : std::nullopt;
}

std::optional<Sighting> Candidate::refine(Scene &scene, double afterS)
{
    const TonePlane &tones = plane(scene);
    for (std::size_t span = searchSpansS.size(); span-- > 0;) {
        if (auto sighting = searchSpan(scene, span, afterS))
            return sighting;
    }
    if (auto sighting = sweepInLatestLooks(tones, afterS))
        return sighting;
    return sweepInFirstLooks(tones, afterS);
}

std::optional<Sighting> Candidate::searchSpan(Scene &scene, std::size_t span, double afterS)
{
    const TonePlane &tones = m_heard->plane;
    const double fromS = std::max(afterS, tones.back().stamp.timeS - searchSpansS[span]);
    const Run rows = tones.latest([&](const ToneRow &row) { return row.stamp.timeS > fromS; });
    if (rows.size() < fewestFoldedRows)
        return std::nullopt;
    const std::vector<double> periodsS = m_heard->recurrence.periodsS(span);
    if (!periodsS.empty())
        scene.fold.load(tones, rows);
    for (const double periodS : periodsS) {
        const std::optional<Sighting> sighting = judge(scene.fold, periodS);
        if (sighting && (sighting->certain || !isDoubtful(scene.survey, *sighting)))
            return sighting;
    }
    return std::nullopt;
}

/// Whether the tone may well be one sideband of something else, which a better hypothesis hears.
bool Candidate::isDoubtful(const Survey &survey, const Sighting &sighting) const
{
    if (m_hypothesis.kind == Hypothesis::Kind::Sidebands)
        return isOneSided(sighting) || isOvershadowed(survey, m_hypothesis.offsetHz);
    if (m_hypothesis.kind != Hypothesis::Kind::Swept)
        return false;
    return std::ranges::any_of(survey.lines, [&](const Line &line) {
        return survey.sidebandsAt(line.offsetHz) > modulatedLine
            && survey.snrOf(line) > survey.sidebandsAt(line.offsetHz) / 2;
    });
}

bool Candidate::isOneSided(const Sighting &sighting) const
{
    double imbalance = 0;
    for (std::int64_t n = sighting.rows.first; n < sighting.rows.end; ++n) {
        const Peak &peak = m_heard->plane[n].peak;
        imbalance += peak.clear ? std::abs(peak.imbalance) : 0;
    }
    return imbalance > mostImbalance * sighting.rows.size();
}

double Candidate::rankOf(const Sighting &sighting) const
{
    int kindRank = topRank;
    if (m_hypothesis.kind == Hypothesis::Kind::Product)
        kindRank = 2;
    else if (m_hypothesis.kind == Hypothesis::Kind::Swept)
        kindRank = 1;
    else if (m_hypothesis.kind == Hypothesis::Kind::Sidebands && isOneSided(sighting))
        kindRank = 0;
    const double meanScore =
        scoreOver(m_heard->plane, sighting.rows, sighting.track) / sighting.rows.size();
    return kindRank + meanScore / (fullScore + 1);
}

} // namespace safet::dsp::homer
