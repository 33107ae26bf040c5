// any burst: the deviation
// from 40 dB-Hz: carrier -> the two levels -> bit clock
// from 55 dB-Hz: edges, power points, traces

#include "dsp/measure/burst_meter.h"

#include "dsp/burst/timeline.h"
#include "dsp/measure/edges.h"
#include "dsp/measure/power_points.h"
#include "dsp/measure/traces.h"

#include <cmath>

namespace safet::dsp {
namespace {

/// One bit then gives the carrier's phase to a quarter of a radian, so it can be followed.
constexpr double followedDbHz = 40;
/// Below this, noise hides the last tenth of an edge even in the mean of all edges.
constexpr double shapedDbHz = 55;
/// No radio is this clean. Such a file was computed, and may well begin with its burst.
constexpr double computedDbHz = 120;

constexpr double longestPreambleS = 0.7;
constexpr double longestTrailS = 0.4;
constexpr double followedPreambleS = 0.1;
constexpr double excerptMarginS = 5e-3;
/// A power point this near to the end of what was heard may be that end.
constexpr double inputEndS = 1.5e-3;
constexpr int fewestMeasuredBits = 48;
constexpr double heardKeepS = 4;

constexpr double edgeRateHz = 128e3;
/// The share of its sample rate at which a radio's filter, or the timeline's, cuts off.
constexpr double cutOffShare = 0.47;
/// A filter turns a step into an edge this many periods of its cut-off frequency long.
constexpr double filterEdgePeriods = 0.5;
/// A test house's accuracy. An edge that the filters may have changed by more is not given.
constexpr double mostEdgeBlurS = 25e-6;
/// Anything less sure than this says nothing about a beacon.
constexpr double mostPhaseDoubtRad = 0.35;

void recordPhase(BurstMeasurements &measured, Figure figure, const Estimate &estimate)
{
    if (estimate.uncertainty < mostPhaseDoubtRad)
        record(measured, figure, estimate);
}

/// A strong burst is taken as it was sent, even with bits that the decoder has corrected.
Keying keyingOf(const DecodedBurst &burst, bool strong, double heardUntilS)
{
    const HeardBurst &heard = burst.heard;
    Keying keying{heard.dataStartS, 0.5 / heard.bitRate, {}};
    const int sent = heard.frame.hasTail ? longFrameBits : shortFrameBits;
    for (int bit = 0; bit < sent && keying.timeOf(2 * bit + 1.8) <= heardUntilS; ++bit) {
        keying.bits.push_back(strong || bit >= burst.frame.size() ? heard.frame.llr[bit] > 0
                                                                  : burst.frame.at(bit + 1));
    }
    return keying;
}

/// The length that the filters give to a step. Each sideband carries half of it.
double blurOf(const BurstPlace &place, double rateHz)
{
    const auto [lowHz, highHz] = place.reach(rateHz, cutOffShare);
    return filterEdgePeriods * (1 / std::max(1.0, -lowHz) + 1 / std::max(1.0, highHz)) / 2;
}

/// The measuring of a burst whose carrier can be followed.
class StrongBurst
{
public:
    StrongBurst(const Excerpt &excerpt, Keying keying, BurstMeasurements &measured)
        : m_excerpt(excerpt),
          m_keying(std::move(keying)),
          m_bitRate(fitBitClock(excerpt, PhaseLevels(excerpt, m_keying), m_keying)),
          m_levels(excerpt, m_keying),
          m_measured(measured)
    {}

    void measureLevels()
    {
        record(m_measured, &BurstFigures::bitRate, m_bitRate);
        if (const auto stepHz = m_levels.frequencyStepHz(); stepHz && !m_levels.fades())
            record(m_measured, &BurstFigures::frequencyStepHz, *stepHz);
        const Estimate deviation = m_levels.deviationRad();
        recordPhase(m_measured, &BurstFigures::deviationRad, deviation);
        if (const auto imbalance = m_levels.imbalanceRad()) {
            const double doubtRad = deviation.uncertainty + imbalance->uncertainty;
            recordPhase(m_measured, &BurstFigures::positiveRad, {m_levels.positiveRad(), doubtRad});
            recordPhase(m_measured, &BurstFigures::negativeRad, {m_levels.negativeRad(), doubtRad});
            m_measured.inverted = m_levels.inverted();
        }
    }

    void measureLengths(const TimeSpan &heard)
    {
        if (m_levels.fades())
            return;
        m_measured.preambleMs = m_measured.durationMs = std::nullopt;
        const auto start = powerPoint(m_keying.startS, -1, heard.fromS);
        const auto end = powerPoint(m_keying.endS(), 1, heard.untilS);
        m_measured.cutOff = !start || !end;
        if (!start)
            return;
        const auto [startS, doubtS] = start->timeS;
        record(m_measured, &BurstFigures::preambleMs,
               {std::max(0.0, m_keying.startS - startS), doubtS}, 1e3);
        record(m_measured, &BurstFigures::powerRiseMs, start->riseS, 1e3);
        if (end)
            record(m_measured, &BurstFigures::durationMs,
                   {end->timeS.value - startS, doubtS + end->timeS.uncertainty}, 1e3);
    }

    void measureShape(const BurstPlace &place)
    {
        const auto [lowHz, highHz] = place.reach(m_excerpt.rateHz());
        BurstTraces &traces = m_measured.traces;
        traces.spectrumDbc =
            spectrumTrace(m_excerpt.part(m_keying.startS, m_keying.endS()), m_excerpt.rateHz(),
                          {lowHz, highHz}, std::pow(m_levels.amplitude(), 2), Hold::Peak);
        traces.noiseDbc = spectrumNoiseDbc(m_levels.cn0Hz(), Hold::Peak);
        traces.tunedHz = place.tunedHz - place.carrierHz;

        const double blurS = blurOf(place, m_excerpt.rateHz());
        if (m_excerpt.rateHz() >= edgeRateHz) {
            measureEdgesIn(m_excerpt, blurS, place.inputRateHz);
        } else {
            measureEdgesIn(m_excerpt.between(m_keying.startS - excerptMarginS,
                                             m_keying.endS() + excerptMarginS, edgeRateHz),
                           blurS, place.inputRateHz);
        }
    }

private:
    std::optional<PowerEdge> powerPoint(double dataS, int direction, double heardEndS) const
    {
        const double noiseShare = 1 / (m_levels.cn0Hz() * powerCellS);
        const double noise = noiseShare * std::pow(m_levels.amplitude(), 2);
        const auto powerAt = [&](double timeS) {
            return std::norm(m_excerpt.mean(timeS, powerCellS)) - noise;
        };
        const auto point =
            findPowerEdge(m_excerpt, {powerAt, std::sqrt(2 * noiseShare)}, dataS, direction);
        const bool computed = 10 * std::log10(m_levels.cn0Hz()) > computedDbHz;
        if (point && !computed && direction * (heardEndS - point->timeS.value) < inputEndS)
            return std::nullopt;
        return point;
    }

    void measureEdgesIn(const Excerpt &excerpt, double blurS, double inputRateHz)
    {
        m_measured.traces.phaseRad = phaseTrace(excerpt, m_levels, m_keying);
        EdgeShape shape = measureEdges(excerpt, m_levels, m_keying);
        recordEdge(&BurstFigures::riseUs, shape.riseS, blurS);
        recordEdge(&BurstFigures::fallUs, shape.fallS, blurS);
        if (!shape.symmetry)
            return;
        // Sharp edges that all fall alike between two samples could be anywhere between them.
        const double samplesPerHalf = inputRateHz * m_keying.halfS;
        const double slip = std::abs(std::remainder(samplesPerHalf, 1)) * m_keying.halfCount();
        if (slip < 1 && shape.riseS.value_or(Estimate()).value < 1.5 / inputRateHz)
            shape.symmetry->uncertainty += 1 / samplesPerHalf;
        record(m_measured, &BurstFigures::symmetry, *shape.symmetry);
    }

    // Lengths of edges add roughly as squares, which bounds what the filters have added.
    void recordEdge(Figure figure, const std::optional<Estimate> &edgeS, double blurS)
    {
        if (!edgeS)
            return;
        const double heardS = edgeS->value;
        const double addedS = heardS - std::sqrt(std::max(0.0, heardS * heardS - blurS * blurS));
        if (addedS > mostEdgeBlurS || blurS > 4 * mostEdgeBlurS)
            m_measured.tooNarrow = true;
        else
            record(m_measured, figure, {heardS, edgeS->uncertainty + addedS}, 1e6);
    }

    const Excerpt &m_excerpt;
    Keying m_keying;
    Estimate m_bitRate;
    PhaseLevels m_levels;
    BurstMeasurements &m_measured;
};

} // namespace

void BurstMeter::noteHeard(const SampleBlock &block)
{
    if (!m_heard.empty() && block.startS() < m_heard.back().untilS - inputEndS)
        m_heard.clear();
    if (m_heard.empty() || block.startsStretch())
        m_heard.push_back({block.startS(), block.endS()});
    m_heard.back().untilS = block.endS();
    while (m_heard.front().untilS < block.startS() - heardKeepS)
        m_heard.pop_front();
}

void BurstMeter::measure(const Timeline &timeline, const DecodedBurst &burst,
                         const BurstPlace &place, BurstMeasurements &measured)
{
    const double dataS = burst.heard.dataStartS;
    const auto heard = std::ranges::find_if(m_heard, [&](const TimeSpan &span) {
        return span.fromS <= dataS + inputEndS && dataS < span.untilS;
    });
    // Only a file without any noise has no C/N0.
    const double cn0DbHz = burst.heard.cn0DbHz.value_or(computedDbHz);
    const Keying keying =
        keyingOf(burst, cn0DbHz >= followedDbHz, heard == m_heard.end() ? dataS : heard->untilS);
    if (keying.bitCount() < fewestMeasuredBits) {
        measured.cutOff = true;
        return;
    }
    const auto cut = [&](double beforeS, double afterS) {
        m_excerpt.cut(timeline, dataS - beforeS,
                      std::min(keying.endS() + afterS, timeline.timeOf(timeline.end())),
                      place.carrierHz);
    };
    if (cn0DbHz < followedDbHz) {
        cut(0, 0);
        recordPhase(measured, &BurstFigures::deviationRad,
                    weakDeviation(m_excerpt, keying, std::pow(10, cn0DbHz / 10)));
    } else if (cn0DbHz < shapedDbHz) {
        cut(followedPreambleS, excerptMarginS);
        StrongBurst(m_excerpt, keying, measured).measureLevels();
    } else {
        cut(longestPreambleS, longestTrailS);
        StrongBurst strong(m_excerpt, keying, measured);
        strong.measureLevels();
        strong.measureLengths(*heard);
        strong.measureShape(place);
    }
}

} // namespace safet::dsp
