#include "core/bearings/level_meter.h"

#include <algorithm>
#include <cmath>

namespace safet {
namespace {

constexpr double smoothedS = 0.11;
/// A shared radio stays away for a burst.
constexpr double staleLevelS = 2.5;
constexpr double gainSettlesS = 1;

} // namespace

void LevelMeter::add(const HomerLevel &level)
{
    if (!m_levels.empty()
        && (level.channelHz != m_levels.back().channelHz || level.number != m_levels.back().number
            || level.offsetS < m_levels.back().offsetS))
        m_levels.clear();
    m_levels.push_back(level);
    while (m_levels.front().offsetS < level.offsetS - peakHeldS)
        m_levels.pop_front();
}

std::optional<double> LevelMeter::levelDb(double nowS) const
{
    if (m_levels.empty() || nowS > m_levels.back().offsetS + staleLevelS)
        return std::nullopt;
    double power = 0;
    int count = 0;
    for (auto level = m_levels.rbegin();
         level != m_levels.rend() && level->offsetS > m_levels.back().offsetS - smoothedS;
         ++level, ++count)
        power += std::pow(10, level->levelDb / 10);
    return 10 * std::log10(power / count);
}

std::optional<double> LevelMeter::peakDb(double nowS) const
{
    if (!levelDb(nowS))
        return std::nullopt;
    return std::ranges::max(m_levels, {}, &HomerLevel::levelDb).levelDb;
}

bool LevelMeter::saturated(double nowS) const
{
    const auto clear = std::find_if_not(m_levels.rbegin(), m_levels.rend(),
                                        [](const HomerLevel &level) { return level.clipped; });
    return levelDb(nowS) && clear != m_levels.rbegin()
        && m_levels.back().offsetS - (clear - 1)->offsetS >= gainSettlesS;
}

} // namespace safet
