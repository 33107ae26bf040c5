// The bearing is the phase of the pattern's first harmonic, in decibels. There the waves' fading,
// and a boat's coming closer, only add to the pattern, and mostly at other harmonics. The error is
// taken from how the turns differ, and from how lopsided an echo has made the pattern.

#include "core/bearings/antenna_pattern.h"

#include "core/navigation/navigation.h"

#include <QtMath>

#include <array>
#include <complex>

namespace safet {
namespace {

constexpr int sectors = 72;
constexpr double sectorDeg = 360.0 / sectors;
/// Further below the peak, echoes and noise make the pattern.
constexpr double patternDepthDb = 14;
/// A stretch without the homer may be the antenna's back or the homer's pause. It counts only where
/// no other turn has heard anything.
constexpr double longestHeardGapS = 0.6;
constexpr double unheardWeight = 0.05;
/// A mast beside a whip makes about half of this.
constexpr double leastFrontDb = 2;
/// An echo shifts the first harmonic by about this much more than it does the next two.
constexpr double lopsidedWeight = 1.6;
constexpr double compassErrorDeg = 1.5;
/// An echo from near the beacon's own direction shifts the pattern and leaves it symmetric.
constexpr double hiddenEchoDeg = 3;
constexpr double mostErrorDeg = 15;

/// The level each time that the antenna passed from one sector into the next.
struct Passage
{
    int sector;
    double turns; ///< Since the first, either way.
    double timeS;
    double levelDb;
    double weight;
};

std::vector<Passage> passagesOf(std::span<const RosePoint> rose, double trendDbPerS)
{
    std::vector<const RosePoint *> heard;
    for (const RosePoint &point : rose) {
        if (point.levelDb)
            heard.push_back(&point);
    }
    std::vector<Passage> passages;
    if (heard.size() < sectors / 4)
        return passages;
    const auto levelled = [&](const RosePoint *point) {
        return *point->levelDb - trendDbPerS * (point->offsetS - rose.front().offsetS);
    };
    const double floorDb = levelled(std::ranges::max(heard, {}, levelled)) - patternDepthDb;
    const auto softened = [&](const RosePoint *point) {
        return 10 * std::log10(1 + std::pow(10, (levelled(point) - floorDb) / 10));
    };
    // A compass that jitters about a border passes it once.
    auto last = std::lround(rose.front().headingDeg / sectorDeg);
    for (std::size_t i = 1; i < rose.size(); ++i) {
        const RosePoint &before = rose[i - 1];
        while (std::abs(rose[i].headingDeg / sectorDeg - last) >= 1) {
            last += rose[i].headingDeg / sectorDeg > last ? 1 : -1;
            const double timeS = std::lerp(before.offsetS, rose[i].offsetS,
                                           (last * sectorDeg - before.headingDeg)
                                               / (rose[i].headingDeg - before.headingDeg));
            const auto next =
                std::clamp(std::ranges::lower_bound(heard, timeS, {}, &RosePoint::offsetS),
                           heard.begin() + 1, heard.end() - 1);
            const double gapS = next[0]->offsetS - next[-1]->offsetS;
            const double share = (timeS - next[-1]->offsetS) / gapS;
            const bool measured = next[-1]->sure && next[0]->sure && gapS < longestHeardGapS
                               && share >= 0 && share <= 1;
            passages.push_back(
                {static_cast<int>((last % sectors + sectors) % sectors),
                 1.0 * passages.size() / sectors, timeS,
                 std::lerp(softened(next[-1]), softened(next[0]), std::clamp(share, 0.0, 1.0)),
                 measured ? 1 : unheardWeight});
        }
    }
    return passages;
}

using Pattern = std::array<double, sectors>;

Pattern meansOf(const std::vector<Passage> &passages, double Passage::*value)
{
    Pattern sums{};
    Pattern weights{};
    for (const Passage &passage : passages) {
        sums.at(passage.sector) += passage.weight * passage.*value;
        weights.at(passage.sector) += passage.weight;
    }
    std::ranges::transform(sums, weights, sums.begin(), std::divides());
    return sums;
}

/// What the level gains from one turn to the next.
double trendDbPerSOf(const std::vector<Passage> &passages)
{
    const Pattern timesS = meansOf(passages, &Passage::timeS);
    const Pattern levelsDb = meansOf(passages, &Passage::levelDb);
    double moment = 0;
    double squares = 1e-9;
    for (const Passage &passage : passages) {
        const double lateS = passage.timeS - timesS.at(passage.sector);
        moment += passage.weight * lateS * (passage.levelDb - levelsDb.at(passage.sector));
        squares += passage.weight * lateS * lateS;
    }
    return moment / squares;
}

std::complex<double> harmonicOf(const Pattern &pattern, int order)
{
    std::complex<double> sum;
    for (int sector = 0; sector < sectors; ++sector)
        sum += pattern.at(sector)
             * std::polar(2.0 / sectors, qDegreesToRadians(order * sector * sectorDeg));
    return sum;
}

/// What the turns do not share, at rates beside the first harmonic's, on each of its two axes.
double unsteadinessDb(const std::vector<Passage> &passages, const Pattern &pattern)
{
    constexpr std::array cyclesPerTurn{0.5, 1.5, 2.5};
    double power = 0;
    for (const double cycles : cyclesPerTurn) {
        std::complex<double> sum;
        for (const Passage &passage : passages)
            sum += passage.weight * (passage.levelDb - pattern.at(passage.sector))
                 * std::polar(2.0, qDegreesToRadians(360 * cycles * passage.turns));
        power += std::norm(sum / (1.0 * passages.size()));
    }
    // With less than two turns, only a part of the pattern has been heard twice.
    const double repeated = std::clamp(passages.back().turns - 1, 0.1, 1.0);
    return std::sqrt(power / (2 * cyclesPerTurn.size())) / repeated;
}

/// Whether it differs where the homer was surely heard, and not only by its pauses.
bool varies(const std::vector<Passage> &passages)
{
    constexpr double leastSpreadDb = 1;
    std::vector<double> levelsDb;
    for (const Passage &passage : passages) {
        if (passage.weight == 1)
            levelsDb.push_back(passage.levelDb);
    }
    std::ranges::sort(levelsDb);
    return !levelsDb.empty()
        && levelsDb[levelsDb.size() * 9 / 10] - levelsDb[levelsDb.size() / 4] >= leastSpreadDb;
}

} // namespace

std::optional<PatternAxis> axisOf(std::span<const RosePoint> rose)
{
    std::vector<Passage> passages = passagesOf(rose, 0);
    if (passages.size() <= sectors)
        return std::nullopt;
    // The floor hides a part of the trend, so that is taken out in steps.
    double trendDbPerS = 0;
    for (int step = 0; step < 4; ++step)
        passages = passagesOf(rose, trendDbPerS += trendDbPerSOf(passages));
    const Pattern pattern = meansOf(passages, &Passage::levelDb);
    const std::complex<double> first = harmonicOf(pattern, 1);
    // A symmetric pattern's other harmonics lie along the same axis.
    const auto across = [&](int order) {
        return (harmonicOf(pattern, order) * std::polar(1.0, -order * std::arg(first))).imag();
    };
    const double lopsidedDb = lopsidedWeight * std::hypot(across(2), across(3));
    const double errorDeg =
        std::hypot(qRadiansToDegrees(std::hypot(unsteadinessDb(passages, pattern), lopsidedDb)
                                     / std::abs(first)),
                   compassErrorDeg);
    // A sector that was never passed leaves no number, and so no bearing.
    if (std::abs(first) >= leastFrontDb && errorDeg <= mostErrorDeg && varies(passages))
        return PatternAxis{
            wrappedDeg(qRadiansToDegrees(std::arg(first))),
            std::hypot(errorDeg, qRadiansToDegrees(lopsidedDb / std::abs(first)), hiddenEchoDeg)};
    return std::nullopt;
}

} // namespace safet
