// The tone is the peak of an 8 ms spectrum. A sawtooth's ends are found by extending the sweep to
// the moment of its flyback. A rectangular wave of duty d has a second harmonic cos(pi d) times its
// first, which holds however a radio's filter has rounded the edges.

#include "dsp/homer/follow/tone_trace.h"

#include <numbers>

namespace safet::dsp::homer {
namespace {

constexpr int sliceSize = 64;
constexpr int sliceStep = 16;
constexpr int sliceBins = basebandSize / 2;
constexpr double sliceBinHz = 2 * binHz;
constexpr double basebandRateHz = basebandSize * binHz;
constexpr double pointStepS = sliceStep / basebandRateHz;

constexpr double tracedS = 4;
/// Near a flyback the curve and the trace may disagree.
constexpr double leastPointsOnCurve = 0.8;
constexpr double onCurveHz = 130;
/// The median bend between points 8 ms apart, which is nearly all noise. About 43 dB-Hz.
constexpr double mostJitterHz = 30;

} // namespace

void ToneTrace::extend(ChannelData &channel, Candidate &candidate, const SweepCurve &curve)
{
    const Hypothesis &hypothesis = candidate.hypothesis();
    const TonePlane &plane = candidate.plane(channel);
    const std::int64_t from = std::max(m_nextFrame, channel.frames.all().first);
    const Range rows = plane.latest([&](const ToneRow &row) { return row.frame >= from; });
    const int origin = binOfOffset(hypothesis.offsetHz);
    // The sideband towards the channel's middle has room for its harmonic.
    const int side = 2 * origin > channel.coverage.firstBin + channel.coverage.endBin ? -1 : 1;
    for (std::int64_t n = rows.first; n < rows.end; ++n) {
        if (!plane[n].peak.clear || curve.scoreIn(plane[n]) < 1)
            continue;
        const Frame &frame = channel.frames[plane[n].frame];
        const bool hasCarrier = hypothesis.kind == Hypothesis::Kind::Sidebands;
        addFrame(frame,
                 channel.demodulator.run(frame, hypothesis, channel.survey,
                                         Demodulator::Weights::Natural),
                 hasCarrier ? frame.spectrum[origin] : Sample(), side, curve);
    }
    m_nextFrame = channel.frames.all().end;
}

void ToneTrace::addFrame(const Frame &frame, const Baseband &baseband, Sample carrier, int side,
                         const SweepCurve &curve)
{
    static const auto window = [] {
        std::array<float, sliceSize> hann{};
        for (int i = 0; i < sliceSize; ++i)
            hann[i] = std::pow(std::sin(std::numbers::pi * i / sliceSize), 2);
        return hann;
    }();
    std::ranges::copy(baseband.bins, m_toTime.input().begin());
    const std::span<const Sample> sound = m_toTime.run();
    std::array<Sample, basebandSize> centred{};
    const double stepRad = -2 * std::numbers::pi * baseband.residualHz / basebandRateHz;
    const Sample step(std::polar(1.0, stepRad));
    Sample phasor(std::polar(1.0, -stepRad * basebandSize / 2));
    for (int n = 0; n < basebandSize; ++n, phasor *= step)
        centred[n] = sound[(n + basebandSize / 2) % basebandSize] * phasor;

    // Only the middle half of a frame, where its own window is high, and which no other has.
    for (int middle = (sliceStep - basebandSize / 2) / 2; middle < basebandSize / 4;
         middle += sliceStep) {
        const Sample *slice = &centred[basebandSize / 2 + middle - sliceSize / 2];
        for (int i = 0; i < sliceSize; ++i)
            m_toSpectrum.input()[(i - sliceSize / 2) & (sliceBins - 1)] = slice[i] * window[i];
        Point &point = m_points.push();
        point = pointOf(m_toSpectrum.run(), carrier, side);
        point.timeS = frame.stamp.timeS + middle / basebandRateHz;
        point.onCurve = std::abs(point.toneHz - curve.glideAt(point.timeS).toneHz) < onCurveHz;
    }
}

ToneTrace::Point ToneTrace::pointOf(std::span<const Sample> spectrum, Sample carrier,
                                    int side) const
{
    const auto at = [&](int bin) { return spectrum[(side * bin) & (sliceBins - 1)]; };
    const auto powerAt = [&](int bin) { return std::norm(at(bin)) + std::norm(at(-bin)); };
    int peak = lowestToneBin / 2;
    for (int bin = peak + 1; bin < sliceBins / 4 - 1; ++bin)
        peak = powerAt(bin) > powerAt(peak) ? bin : peak;
    const double place = peak + powerPeakShift(powerAt(peak - 1), powerAt(peak), powerAt(peak + 1));

    Point point{.toneHz = static_cast<float>(place * sliceBinHz)};
    const Sample first = at(peak) * std::conj(carrier);
    const Sample mirror = at(-peak) * std::conj(carrier);
    if (std::norm(first) > 0 && std::norm(mirror) > 0) {
        const Sample second = at(static_cast<int>(std::lround(2 * place))) * std::conj(carrier);
        const Sample turn = first / std::sqrt(std::norm(first));
        point.fundamental = std::sqrt(std::norm(first));
        point.harmonic = (second * std::conj(turn * turn)).real();
        point.amplitudeShare = (turn * mirror).real() / std::sqrt(std::norm(mirror));
    }
    return point;
}

Range ToneTrace::latest() const
{
    return m_points.latest(
        [&](const Point &point) { return m_points.back().timeS - point.timeS < tracedS; });
}

bool ToneTrace::isClean(Range points) const
{
    constexpr int apart = 4;
    std::vector<double> bendsHz;
    int onCurve = 0;
    for (std::int64_t n = points.first + apart; n + apart < points.end; n += apart) {
        onCurve += m_points[n].onCurve ? 1 : 0;
        bendsHz.push_back(std::abs(m_points[n - apart].toneHz - 2 * m_points[n].toneHz
                                   + m_points[n + apart].toneHz));
    }
    return bendsHz.size() >= 60 && onCurve >= leastPointsOnCurve * bendsHz.size()
        && medianOf(bendsHz) <= mostJitterHz;
}

/// The tone that the sweep before (-1) or after (+1) a flyback has at that moment, which is just
/// before the point `flyback`.
std::optional<double> ToneTrace::endAt(std::int64_t flyback, int side) const
{
    constexpr int nearest = 2;
    constexpr int count = 8;
    constexpr double middle = nearest + 0.5 + (count - 1) / 2.0;
    const double flybackS = m_points[flyback].timeS - pointStepS / 2;
    double sum = 0;
    double moment = 0;
    for (int i = nearest; i < nearest + count; ++i) {
        const Point &point = m_points[side > 0 ? flyback + i : flyback - 1 - i];
        if (std::abs(std::abs(point.timeS - flybackS) - (i + 0.5) * pointStepS) > pointStepS / 4)
            return std::nullopt;
        sum += point.toneHz;
        moment += point.toneHz * (i + 0.5 - middle);
    }
    const double slope = moment / (count * (count * count - 1) / 12.0);
    return sum / count - slope * middle;
}

std::optional<double> ToneTrace::dutyOver(Range points) const
{
    double fundamental = 0;
    double harmonic = 0;
    double amplitude = 0;
    for (std::int64_t n = points.first; n < points.end; ++n) {
        const Point &point = m_points[n];
        if (point.onCurve) {
            fundamental += point.fundamental;
            harmonic += point.harmonic;
            amplitude += point.amplitudeShare * point.fundamental;
        }
    }
    if (amplitude <= 0.85 * fundamental)
        return std::nullopt;
    return std::acos(std::clamp(harmonic / fundamental, -1.0, 1.0)) / std::numbers::pi;
}

void ToneTrace::sharpen(Sweep &sweep) const
{
    const Range points = latest();
    if (!isClean(points))
        return;
    sweep.modulationDuty = dutyOver(points);

    constexpr int reach = 12;
    std::vector<double> tonesHz;
    std::vector<double> lowsHz;
    std::vector<double> highsHz;
    for (std::int64_t n = points.first + reach; n + reach < points.end; ++n) {
        if (m_points[n].onCurve)
            tonesHz.push_back(m_points[n].toneHz);
        if (std::abs(m_points[n].toneHz - m_points[n - 1].toneHz)
            < 0.7 * (sweep.highHz - sweep.lowHz))
            continue;
        const auto before = endAt(n, -1);
        const auto after = endAt(n, 1);
        if (before && after && std::abs(*before - *after) > 0.85 * (sweep.highHz - sweep.lowHz)) {
            lowsHz.push_back(std::min(*before, *after));
            highsHz.push_back(std::max(*before, *after));
        }
    }
    const double tracedSpanS = m_points.back().timeS - m_points[points.first].timeS;
    if (sweep.direction != SweepDirection::UpAndDown && !lowsHz.empty()) {
        sweep.lowHz = medianOf(lowsHz);
        sweep.highHz = medianOf(highsHz);
    } else if (points.size() * pointStepS > 0.6 * tracedSpanS) {
        sweep.lowHz = quantileOf(tonesHz, 0.015);
        sweep.highHz = quantileOf(tonesHz, 0.985);
    }
}

std::vector<TonePoint> ToneTrace::pointsAfter(double timeS) const
{
    const Range points = m_points.latest([&](const Point &point) { return point.timeS > timeS; });
    std::vector<TonePoint> tones;
    if (isClean(points)) {
        for (std::int64_t n = points.first; n < points.end; n += 2)
            tones.push_back({m_points[n].timeS, m_points[n].toneHz});
    }
    return tones;
}

} // namespace safet::dsp::homer
