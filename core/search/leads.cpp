#include "core/search/leads.h"

#include "core/bearings/cross_fix.h"

#include <algorithm>
#include <utility>

namespace safet {
namespace {

/// Hours of them. The history keeps them all.
constexpr std::size_t bearingsKept = 1000;

} // namespace

void Leads::add(const BearingEvent &bearing)
{
    if (m_bearings.size() == bearingsKept)
        m_bearings.erase(m_bearings.begin());
    m_bearings.insert(
        std::ranges::upper_bound(m_bearings, bearing.reportedS, {}, &BearingEvent::reportedS),
        bearing);
    m_crossFix.reset();
}

std::vector<BearingEvent> Leads::take(const std::function<bool(const BearingEvent &)> &which)
{
    std::vector<BearingEvent> taken;
    std::ranges::copy_if(m_bearings, std::back_inserter(taken), which);
    if (std::erase_if(m_bearings, which) > 0)
        m_crossFix.reset();
    return taken;
}

void Leads::setSpentUntil(double offsetS)
{
    if (std::exchange(m_spentUntilS, offsetS) != offsetS)
        m_crossFix.reset();
}

void Leads::setDriftKn(std::optional<double> knots)
{
    if (std::exchange(m_driftKn, knots) != knots)
        m_crossFix.reset();
}

double Leads::latestS() const
{
    const double alertS = m_alert ? m_alert->offsetS : -std::numeric_limits<double>::infinity();
    return m_bearings.empty() ? alertS : std::max(alertS, m_bearings.back().reportedS);
}

const CrossFix &Leads::crossFix() const
{
    if (!m_crossFix) {
        std::vector<BearingEvent> current = m_bearings;
        std::erase_if(current, [this](const BearingEvent &one) { return isSpent(one.offsetS); });
        m_crossFix = crossBearings(current, m_driftKn);
    }
    return *m_crossFix;
}

} // namespace safet
