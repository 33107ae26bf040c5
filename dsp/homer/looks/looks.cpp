#include "dsp/homer/looks/looks.h"

#include "dsp/homer/looks/glide_fit.h"

#include <utility>

namespace safet::dsp::homer {
namespace {

constexpr int leastLooks = 5;
constexpr std::size_t leastGlides = 9;
constexpr double leastGlideSpanS = 1;
constexpr double mostGlideSpanS = 8;
constexpr double leastShareOfLooksOnCurve = 0.7;

/// A voice or a whistle has a chance at the lower bar of the first looks only when it begins: every
/// loud tone of the last mostGlideSpanS must lie on the curve, and closely.
constexpr int leastFirstLooks = 3;
constexpr int mostFirstLooks = 7;
constexpr std::size_t leastFirstGlides = 7;
constexpr std::size_t mostFirstGlides = 32;
constexpr double mostFirstMisfit = 0.4;
/// The slowest legal sweep moves 1,400 Hz a second.
constexpr double leastFirstSlopeHzPerS = 1100;

Glide glideOf(const ToneRow &row)
{
    return {row.stamp.timeS, row.peak.toneHz, row.peak.slopeHzPerS};
}

/// The first and last tone of each of the latest looks, the newest first. Empty unless nearly all
/// are clear.
std::vector<Glide> latestGlides(const TonePlane &plane, Range &rows)
{
    std::vector<Glide> glides;
    int looks = 0;
    int unclear = 0;
    bool endsLook = true;
    rows = plane.all();
    for (std::int64_t n = rows.end - 1; n >= rows.first; --n) {
        const ToneRow &row = plane[n];
        const double ageS = plane.back().stamp.timeS - row.stamp.timeS;
        const bool used = endsLook || row.stamp.followsGap;
        endsLook = row.stamp.followsGap;
        if (ageS > mostGlideSpanS || unclear > 2)
            break;
        if (used && row.peak.clear)
            glides.push_back(glideOf(row));
        else if (used)
            ++unclear;
        if (row.stamp.followsGap && ++looks >= leastLooks && glides.size() >= leastGlides
            && ageS >= leastGlideSpanS) {
            rows.first = n;
            return glides;
        }
    }
    return {};
}

/// Every loud tone of a signal that is new, the newest first. Otherwise empty.
std::vector<Glide> firstGlides(const TonePlane &plane, Range &rows)
{
    const Range all = plane.all();
    std::vector<Glide> glides;
    int looks = 0;
    bool lookCounted = false;
    for (std::int64_t n = all.end - 1; n >= all.first; --n) {
        const ToneRow &row = plane[n];
        if (plane.back().stamp.timeS - row.stamp.timeS > mostGlideSpanS)
            break;
        if (row.peak.loud) {
            looks += std::exchange(lookCounted, true) ? 0 : 1;
            if (looks > mostFirstLooks || glides.size() == mostFirstGlides)
                return {};
            rows = {n, glides.empty() ? n + 1 : rows.end};
            glides.push_back(glideOf(row));
        } else if (glides.empty() && row.stamp.followsGap) {
            return {}; // The latest look adds nothing to what has been tried.
        }
        lookCounted = lookCounted && !row.stamp.followsGap;
    }
    if (looks < leastFirstLooks || glides.size() < leastFirstGlides)
        return {};
    return glides;
}

/// From one row of a look to the next, which shows a slow glide far better than a row's own slope.
bool mostlyGlide(std::span<const Glide> glides)
{
    int lead = 0;
    for (std::size_t i = 1; i < glides.size(); ++i) {
        if (glides[i - 1].timeS - glides[i].timeS < 1.5 * hopS) {
            const double stepHz = std::abs(glides[i - 1].toneHz - glides[i].toneHz);
            lead += stepHz >= leastFirstSlopeHzPerS * hopS ? 1 : -1;
        }
    }
    return lead > 0;
}

/// The fit to the glides of these rows, if they are late enough and their other tones agree.
std::optional<GlideFit> fitLooks(const TonePlane &plane, Range rows, std::span<const Glide> glides,
                                 double afterS)
{
    if (glides.empty() || plane[rows.first].stamp.timeS <= afterS)
        return std::nullopt;
    const std::optional<GlideFit> fit = fitGlides(glides);
    if (!fit || shareOnCurve(plane, rows, fit->curve) < leastShareOfLooksOnCurve)
        return std::nullopt;
    return fit;
}

} // namespace

std::optional<Detection> sweepInLatestLooks(const TonePlane &plane, double afterS)
{
    Range rows;
    const std::vector<Glide> glides = latestGlides(plane, rows);
    const std::optional<GlideFit> fit = fitLooks(plane, rows, glides, afterS);
    if (!fit)
        return std::nullopt;
    const Range heard = heardRows(plane, rows, fit->curve);
    return heard.size() > 0 ? std::optional(Detection{fit->curve, heard}) : std::nullopt;
}

std::optional<Detection> sweepInFirstLooks(const TonePlane &plane, double afterS)
{
    Range rows;
    const std::vector<Glide> glides = firstGlides(plane, rows);
    if (!mostlyGlide(glides))
        return std::nullopt;
    const std::optional<GlideFit> fit = fitLooks(plane, rows, glides, afterS);
    if (!fit || fit->misfit > mostFirstMisfit)
        return std::nullopt;
    return Detection{.curve = fit->curve, .rows = rows, .rough = true};
}

} // namespace safet::dsp::homer
