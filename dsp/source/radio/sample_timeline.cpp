#include "dsp/source/radio/sample_timeline.h"

#include <algorithm>
#include <cmath>

namespace safet::dsp {
namespace {

/// Deliveries at the radio's own pace show that no backlog is left. A reader that was merely held
/// up gets its samples in a rush instead.
constexpr int steadyDeliveries = 3;

/// Steady lateness beyond this is a loss. Less could be the scheduler's, and waits for
/// driftWindowS.
constexpr double sureLossS = 0.06;
constexpr double retuneLossS = 0.003;
constexpr double driftWindowS = 1;

/// So many retunes without a loss show a radio that does not pause to tune. What looks like a pause
/// after that is a backlog, which a busy reader works off at nearly the radio's own pace.
constexpr int provingRetunes = 4;

/// Ten times a cheap crystal's error, and 5 ms of the window.
constexpr double shortfallWindowS = 5;
constexpr double smallestShortfall = 0.001;

/// A shared radio's samples that are labelled this much early or late are still mostly of its band.
constexpr double harmlessErrorS = 0.015;
/// Errors are found once in each driftWindowS.
constexpr double doubtLastsS = 2 * driftWindowS;

} // namespace

void SampleTimeline::noteDelivery(std::int64_t samples, double arrivalS)
{
    m_count += samples;
    const double originS = arrivalS - static_cast<double>(m_count) / m_rateHz;
    const double beforeS = m_count == samples ? originS : m_originS;
    if (!m_anchored) {
        m_anchored = true;
        m_originS = m_steadyOriginS = originS;
        m_runLength = 0;
        m_earliest = {arrivalS, originS};
        m_shortfallStart.reset();
    }
    m_originS = std::min(m_originS, originS);
    const double pauseS = followSteadyRun(originS, static_cast<double>(samples) / m_rateHz);
    followDrift(originS, arrivalS);

    const double errorS = m_originS - beforeS - pauseS;
    m_lostS += errorS;
    if (std::abs(errorS) > harmlessErrorS)
        m_doubtEndsS = arrivalS + doubtLastsS;
    if (originS < m_originS + harmlessErrorS)
        m_onTimeS = arrivalS;
    m_sure = arrivalS > m_doubtEndsS && arrivalS < m_onTimeS + driftWindowS;
}

void SampleTimeline::noteRetune(double durationS)
{
    m_retunesS += durationS;
    m_runLength = 0;
}

double SampleTimeline::followSteadyRun(double originS, double durationS)
{
    if (m_runLength == 0 || std::abs(originS - m_runOriginS) > durationS / 2) {
        m_runLength = 0;
        m_runOriginS = originS;
    }
    m_runOriginS = std::min(m_runOriginS, originS);
    if (++m_runLength < steadyDeliveries)
        return 0;

    const double pauseS = m_runOriginS - m_steadyOriginS;
    if (m_retunesS > 0 && pauseS <= retuneLossS)
        m_unbrokenRetunes = std::min(m_unbrokenRetunes + 1, provingRetunes);
    const bool paused = m_retunesS > 0 && m_unbrokenRetunes < provingRetunes && pauseS > retuneLossS
                     && pauseS < m_retunesS + sureLossS;
    if (paused) {
        m_originS = m_runOriginS;
        m_earliest.originS += pauseS;
        if (m_shortfallStart)
            m_shortfallStart->originS += pauseS;
    } else if (m_runOriginS - m_originS > sureLossS) {
        m_originS = m_runOriginS;
    }
    m_steadyOriginS = m_runOriginS;
    m_retunesS = 0;
    m_runLength = 0;
    return paused ? pauseS : 0;
}

void SampleTimeline::followDrift(double originS, double arrivalS)
{
    // A backlog has to be read to its end before its lateness can be judged.
    const bool catchingUp = originS < m_earliest.originS - retuneLossS;
    m_earliest.originS = std::min(m_earliest.originS, originS);
    if (arrivalS < m_earliest.timeS + driftWindowS || catchingUp)
        return;
    m_originS = std::max(m_originS, m_earliest.originS);
    m_earliest = {arrivalS, originS};

    const Mark start = m_shortfallStart.value_or(Mark{arrivalS, m_originS});
    m_shortfallStart = start;
    if (arrivalS < start.timeS + shortfallWindowS)
        return;
    const double missing = (m_originS - start.originS) / (arrivalS - start.timeS);
    m_shortfall = missing < smallestShortfall ? 0 : missing;
    m_shortfallStart = Mark{arrivalS, m_originS};
}

double SampleTimeline::timeOf(std::int64_t index) const
{
    return m_originS + static_cast<double>(index) / m_rateHz;
}

std::int64_t SampleTimeline::indexAt(double timeS) const
{
    const double index = std::ceil((timeS - m_originS) * m_rateHz);
    return static_cast<std::int64_t>(std::clamp(index, 0.0, static_cast<double>(m_count)));
}

} // namespace safet::dsp
