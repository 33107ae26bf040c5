#include "dsp/source/radio/gain_control.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace safet::dsp {
namespace {

/// The last fifth of a tuner's range adds distortion and no sensitivity: this gives an RTL-SDR
/// 40 dB and a Pluto 58. Some radios' ranges are far longer than is useful.
constexpr double usefulShare = 0.8;
constexpr double mostUsefulDb = 60;

constexpr float clipLevel = 0.98F;
constexpr float loudLevel = 0.5F;   ///< Two rises below clipping.
constexpr double strayShare = 0.01; ///< Of a block's values: an impulse is no overload.

constexpr double headroomDb = 6;
constexpr double mostExcessDb = 30;
constexpr double riseDb = 3;

/// Clipping may be the first sign of a burst, so the activity detector gets time to say so.
constexpr double reactionS = 0.04;

/// A loud beacon will be back within a minute, and a loud homer after its pause.
constexpr double riseAfterBurstS = 65;
constexpr double riseAfterLoudS = 4;
constexpr double loudBurstS = 1.5; ///< What is loud for longer is no burst.
constexpr double riseIntervalS = 1;

constexpr double overloadShownS = 3;

/// How far beyond full scale a steady signal is, of whose values this share is clipped. A keyed one
/// is further, and takes another step.
double excessDb(double clippedShare)
{
    const double fullScale = std::cos(std::numbers::pi / 2 * clippedShare);
    return std::min(mostExcessDb, -20 * std::log10(std::max(fullScale, 1e-9)));
}

} // namespace

GainControl::GainControl(const GainRange &range)
    : m_range{range.lowestDb, std::max(range.lowestDb, range.highestDb)},
      m_bestDb(range.bestDb.value_or(
          range.lowestDb
          + std::round(
              std::min(usefulShare * (m_range.highestDb - range.lowestDb), mostUsefulDb)))),
      m_gainDb(m_bestDb),
      m_unclippedDb(m_bestDb)
{}

void GainControl::observe(const SampleBlock &block, bool duringBurst)
{
    const std::span values(reinterpret_cast<const float *>(block.samples.data()),
                           2 * block.samples.size());
    m_heardS = block.endS();
    int clipped = 0;
    int loud = 0;
    for (const float value : values) {
        clipped += std::abs(value) > clipLevel ? 1 : 0;
        loud += std::abs(value) > loudLevel ? 1 : 0;
    }
    const auto count = static_cast<double>(values.size());
    if (loud > strayShare * count) {
        if (block.startS() > m_loud.untilS + loudBurstS)
            m_loud.fromS = block.startS();
        m_loud.untilS = block.endS();
        m_loudLasts = m_loud.untilS - m_loud.fromS >= loudBurstS;
        m_riseS = block.endS() + (duringBurst && !m_loudLasts ? riseAfterBurstS : riseAfterLoudS);
    }
    if (clipped <= strayShare * count)
        return;
    m_lastClipS = block.endS();
    m_unclippedDb =
        std::min(m_unclippedDb, std::round(block.gainDb - excessDb(clipped / count) - headroomDb));
    if (m_unclippedDb < m_gainDb)
        m_firstClipS = m_firstClipS.value_or(block.endS());
}

void GainControl::adjust(double nowS)
{
    if (m_firstClipS && nowS > *m_firstClipS + reactionS)
        m_gainDb = std::max(m_unclippedDb, m_range.lowestDb);
    else if (!m_firstClipS && m_gainDb < m_bestDb && m_heardS > m_riseS)
        m_gainDb = std::min(m_gainDb + riseDb, m_bestDb);
    else
        return;
    m_riseS = std::max(m_riseS, nowS + riseIntervalS);
    m_firstClipS.reset();
    m_unclippedDb = m_gainDb;
}

double GainControl::gainDb(std::optional<double> fixedDb) const
{
    return std::clamp(fixedDb.value_or(m_gainDb), m_range.lowestDb, m_range.highestDb);
}

bool GainControl::overloaded(double nowS) const
{
    return nowS < m_lastClipS + overloadShownS;
}

} // namespace safet::dsp
