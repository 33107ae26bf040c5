#include "core/situation/search.h"

#include "core/search/cross_fix.h"

#include <limits>

namespace safet {
namespace {

/// Hours of either. The history keeps them all.
constexpr std::size_t bearingsKept = 1000;
constexpr std::size_t ownPointsKept = 3000;

} // namespace

void Search::add(const BearingEvent &bearing)
{
    if (m_bearings.size() == bearingsKept)
        m_bearings.erase(m_bearings.begin());
    m_bearings.push_back(bearing);
    m_crossFix.reset();
}

void Search::add(const OwnPoint &point)
{
    if (m_ownTrack.size() == ownPointsKept)
        m_ownTrack.pop_front();
    m_ownTrack.push_back(point);
}

void Search::removeBearing(const std::string &id)
{
    std::erase_if(m_bearings, [&](const BearingEvent &bearing) { return bearing.id == id; });
    m_crossFix.reset();
}

void Search::setAlert(const Alert &alert)
{
    m_alert = alert.hexId.empty() && !alert.place ? std::nullopt : std::optional(alert);
}

void Search::forgetBefore(double offsetS)
{
    std::erase_if(m_bearings,
                  [&](const BearingEvent &bearing) { return bearing.offsetS < offsetS; });
    m_crossFix.reset();
    if (m_alert && m_alert->offsetS < offsetS)
        m_alert.reset();
}

void Search::startAfresh()
{
    forgetBefore(std::numeric_limits<double>::infinity());
}

const CrossFix &Search::crossFix() const
{
    if (!m_crossFix)
        m_crossFix = crossBearings(m_bearings);
    return *m_crossFix;
}

} // namespace safet
