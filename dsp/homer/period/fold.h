#pragma once

#include "dsp/homer/verdict/sweep_curve.h"

namespace safet::dsp::homer {

constexpr int mostSteps = static_cast<int>(longestPeriodS / hopS) + 2;

/// Lays a plane's rows over each other at one period, and finds the best way round. Its scores are
/// in standard deviations of noise, and without what a cell scores at any time.
class Fold
{
public:
    /// The tone at evenly spaced steps of the period, about a hop apart, weighted by its score.
    struct Path
    {
        double periodS = 0;
        int steps = 0;
        std::array<Glide, mostSteps> glides{};
        double score = 0;
    };

    /// Readies it for these rows, which must not change while it is used.
    void load(const TonePlane &plane, Range rows);
    const TonePlane &plane() const { return *m_plane; }
    Range rows() const { return m_rows; }

    /// How much of a steady tone's score is still there two hops later, when the frames no longer
    /// overlap. Near 0 for noise and for a sweep, but not for a voice or a tune.
    double persistence() const { return m_persistence; }

    Path pathAt(double periodS);

    /// Quickly, from the fold that gave the path.
    double foldedScoreOf(const SweepCurve &curve, const Path &path) const;
    double scoreOf(const SweepCurve &curve) const;
    float evidenceIn(const ToneRow &row, const SweepCurve &curve) const;

private:
    /// Room for a step off either end of the tones.
    static constexpr int margin = 2 * steepestSlope + 4;
    using Padded = std::array<float, toneCount + 2 * margin>;
    using Layer = std::array<Padded, slopeCount>;

    struct Cell
    {
        int slope = 0;
        int tone = 0;
    };

    void gather(const Path &path);
    static float advance(const Layer &before, float bestBefore, const SlopeScores &gain,
                         Layer &after);
    static Cell find(const Layer &layer, float total);
    static Cell stepBack(const Layer &before, float bestBefore, Cell cell);

    const TonePlane *m_plane = nullptr;
    Range m_rows;
    SlopeScores m_means{};
    double m_persistence = 0;
    std::vector<SlopeScores> m_folded{mostSteps};
    std::vector<Layer> m_totals{2 * mostSteps};
};

} // namespace safet::dsp::homer
