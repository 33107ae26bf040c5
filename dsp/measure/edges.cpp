// All rising edges are laid over each other, and so are all falling ones. The two averages are read
// as C/S T.001 figures 2.6 and 2.7 show, so no shape of edge is assumed.

#include "dsp/measure/edges.h"

#include "dsp/measure/linear_fit.h"

#include <cmath>
#include <numeric>

namespace safet::dsp {
namespace {

/// Figure 2.6: an edge runs from this share of one level to this share of the other.
constexpr double edgeLevelShare = 0.9;
/// Figure 2.7: a pulse's width is taken at this share of its level.
constexpr double widthLevelShare = 0.1;

constexpr double foldStepS = 4e-6;
constexpr int foldReach = 140;
/// Smoothing over this share of an edge's length does not lengthen it.
constexpr double smoothingShare = 0.12;
/// What interpolation and smoothing add at most.
constexpr double foldErrorS = 3e-6;
constexpr double symmetryError = 0.002;

/// The mean of the edges of one direction, mirrored if need be so that it rises.
class MeanEdge
{
public:
    MeanEdge(const Excerpt &excerpt, const PhaseLevels &levels, const Keying &keying, int direction)
        : m_direction(direction), m_levels(levels), m_sums(2 * foldReach + 1)
    {
        int edges = 0;
        for (int half = 1; half < keying.halfCount(); ++half) {
            if (keying.edgeAt(half) != direction)
                continue;
            ++edges;
            for (int i = -foldReach; i <= foldReach; ++i) {
                const double timeS =
                    keying.timeOf(half) + keying.lateS.at(keying.kindAt(half)) + i * foldStepS;
                m_sums[foldReach + i] +=
                    levels.levelled(excerpt.mean(timeS, 1 / excerpt.rateHz()), timeS);
            }
        }
        smooth(0);
        const int reach = static_cast<int>(smoothingShare * lengthS(0).value_or(0) / foldStepS / 2);
        smooth(reach);
        const double widthS = std::max((2 * reach + 1) * foldStepS, 1 / excerpt.rateHz());
        m_noiseRad = uncertaintySigmas / std::sqrt(2 * levels.cn0Hz() * widthS * edges);
    }

    /// When it passes this phase, from the time that the clock gives.
    std::optional<double> timeAt(double phaseRad) const
    {
        const double level = m_direction * (phaseRad - m_levels.middleRad());
        auto after = std::ranges::find_if(m_phasesRad, [](double phase) { return phase >= 0; });
        if (level >= 0)
            after = std::find_if(after, m_phasesRad.end(), [&](double p) { return p >= level; });
        while (after != m_phasesRad.begin() && *(after - 1) >= level)
            --after;
        if (after == m_phasesRad.begin() || after == m_phasesRad.end())
            return std::nullopt;
        const double back = (*after - level) / (*after - *(after - 1));
        return (static_cast<double>(after - m_phasesRad.begin()) - back - foldReach) * foldStepS;
    }

    std::optional<Estimate> length() const
    {
        const auto best = lengthS(0);
        const auto longest = lengthS(m_noiseRad);
        const auto shortest = lengthS(-m_noiseRad);
        if (!best || !longest || !shortest)
            return std::nullopt;
        return Estimate{*best, (*longest - *shortest) / 2 + foldErrorS};
    }

    /// How far noise may move its middle.
    double jitterS() const
    {
        return m_noiseRad / m_levels.deviationRad().value * lengthS(0).value_or(0);
    }

private:
    std::optional<double> lengthS(double outwardRad) const
    {
        const auto upper = timeAt(edgeLevelShare * m_levels.positiveRad() + outwardRad);
        const auto lower = timeAt(edgeLevelShare * m_levels.negativeRad() - outwardRad);
        return upper && lower ? std::optional(std::abs(*upper - *lower)) : std::nullopt;
    }

    void smooth(int reach)
    {
        m_phasesRad.clear();
        for (int i = 0; i <= 2 * foldReach; ++i) {
            const int near = std::min({reach, i, 2 * foldReach - i});
            const auto middle = m_sums.begin() + i;
            m_phasesRad.push_back(m_direction
                                  * std::arg(std::reduce(middle - near, middle + near + 1)));
        }
    }

    int m_direction;
    const PhaseLevels &m_levels;
    std::vector<std::complex<double>> m_sums;
    std::vector<double> m_phasesRad; ///< From the middle of the two levels.
    double m_noiseRad = 0;
};

/// The worse of a run of ones and a run of zeros. A fault of the halves' lengths has opposite signs
/// in the two, so it would cancel in the mean of all bits.
std::optional<Estimate> symmetryOf(const MeanEdge &rise, const MeanEdge &fall,
                                   const PhaseLevels &levels, const Keying &keying)
{
    const auto longerS = [](const MeanEdge &first, const MeanEdge &last, double levelRad) {
        const auto from = first.timeAt(widthLevelShare * levelRad);
        const auto to = last.timeAt(widthLevelShare * levelRad);
        return from && to ? std::optional(*to - *from) : std::nullopt;
    };
    const auto positiveS = longerS(rise, fall, levels.positiveRad());
    const auto negativeS = longerS(fall, rise, levels.negativeRad());
    if (!positiveS || !negativeS)
        return std::nullopt;
    double worstS = 0;
    for (const bool ones : {true, false}) {
        const double lateFallS =
            keying.lateS.at(Keying::kindOf(ones, -1)) - keying.lateS.at(Keying::kindOf(!ones, 1));
        worstS = std::max(worstS, std::abs(*positiveS - *negativeS + 2 * lateFallS));
    }
    // Each kind's own lateness is as noisy again.
    return Estimate{worstS / (2 * keying.halfS + *positiveS + *negativeS),
                    2 * std::hypot(rise.jitterS(), fall.jitterS()) / keying.halfS + symmetryError};
}

} // namespace

// The mean over a window around an edge moves in step with the edge, whatever its shape.
Estimate fitBitClock(const Excerpt &excerpt, const PhaseLevels &levels, Keying &keying)
{
    const double reachS = 0.35 * keying.halfS;
    const double height = std::sin(levels.deviationRad().value);
    std::vector<FitPoint> points;
    for (int half = 1; half < keying.halfCount(); ++half) {
        const double direction = keying.edgeAt(half);
        if (direction == 0)
            continue;
        const double timeS = keying.timeOf(half);
        const double mean = levels.levelled(excerpt.mean(timeS, 2 * reachS), timeS).imag();
        FitPoint point{{0, 0, 0, 0, static_cast<double>(half)},
                       -direction * reachS * mean / height};
        point.terms.at(keying.kindAt(half)) = 1;
        points.push_back(point);
    }
    const LinearFit fit = fitLinear(points);
    const double bitStartS = (fit.weights[0] + fit.weights[1]) / 2;
    keying.startS += bitStartS;
    keying.halfS += fit.weights.back();
    for (std::size_t kind = 0; kind < keying.lateS.size(); ++kind)
        keying.lateS.at(kind) = fit.weights[kind] - bitStartS;

    // An edge sharper than the samples can slip by one of them unseen.
    const double slipS = uncertaintySigmas * fit.scatter * std::sqrt(12.0 / std::ssize(points))
                       + 1 / excerpt.rateHz();
    const double bitRate = 0.5 / keying.halfS;
    return {bitRate, bitRate * slipS / (keying.endS() - keying.startS)};
}

EdgeShape measureEdges(const Excerpt &excerpt, const PhaseLevels &levels, const Keying &keying)
{
    const MeanEdge rise(excerpt, levels, keying, 1);
    const MeanEdge fall(excerpt, levels, keying, -1);
    return {rise.length(), fall.length(), symmetryOf(rise, fall, levels, keying)};
}

} // namespace safet::dsp
