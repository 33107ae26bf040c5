#include "dsp/schedule/band_schedule.h"

#include <algorithm>

namespace safet::dsp {
namespace {

/// A burst's bare carrier lasts 157.8 ms at the least, and the fifteen ones after it 37.1. Noticing
/// a burst takes about 6 ms, and the rest is for lateness in coming back.
constexpr double safeAbsenceS = 0.184;
constexpr double harmlessAbsenceS = 0.192;

/// Four of the homer detector's frames and three, each with a little to spare.
constexpr double fullLookS = 0.092;
constexpr double shortestLookS = 0.070;

/// Long enough for the activity detector's longer spectrum, twice over.
constexpr double shortestDwellS = 0.085;
constexpr double longestDwellS = 2.5;

/// Dwells vary by this share, so that looks do not fall in step with the sweep or the waves.
constexpr double dwellJitter = 0.3;

/// A slow radio looks so seldom that it misses this share of unexpected bursts. It makes an
/// exception at the start, when finding the homer comes first.
constexpr double acceptedLoss = 0.03;
constexpr double eagerStartS = 1.5;

/// Leaving on older news would shorten the look. A radio that is always late leaves all the same.
constexpr double staleNewsS = 0.020;
constexpr double patienceS = 0.5;

/// Interference allows one look in seconds, so that look is a whole sweep long.
constexpr double busyLookS = 0.5;

/// Longer than any one first-generation window. Where the windows of several beacons run together,
/// the homer gets a spell of ordinary looks, so that it is never left out altogether.
constexpr double longestNeglectS = 7.5;
constexpr double reliefS = 1.5;

/// From the burst band, for one look.
double absenceS(double retuneS)
{
    return std::clamp(safeAbsenceS, 2 * retuneS + shortestLookS, 2 * retuneS + fullLookS);
}

} // namespace

bool BandSchedule::isLossless(double retuneS)
{
    return absenceS(retuneS) <= harmlessAbsenceS;
}

double BandSchedule::drawDwellS(double atS)
{
    const bool eager = atS < m_startS.value_or(atS) + eagerStartS;
    const double cycleS = eager ? 0 : (absenceS(retuneS()) - harmlessAbsenceS) / acceptedLoss;
    const double draw = static_cast<double>(m_jitter()) / std::minstd_rand::max();
    return std::clamp(cycleS - absenceS(retuneS()), shortestDwellS, longestDwellS)
         * (1 + dwellJitter * (2 * draw - 1));
}

void BandSchedule::noteArrival(Band band, double atS)
{
    m_band = band;
    m_arrivalS = atS;
    m_startS = m_startS.value_or(atS);
    if (band == Band::Burst)
        m_dwellEndS = atS + drawDwellS(atS);
}

bool BandSchedule::mayLeave(const Moment &moment)
{
    const double nowS = moment.nowS;
    if (moment.heardUntilS < m_dwellEndS || m_hold.holds(moment.heardUntilS))
        return false;
    if (nowS - moment.heardUntilS > staleNewsS && nowS < m_dwellEndS + patienceS)
        return false;
    if (!moment.window || nowS + absenceS(retuneS()) < moment.window->fromS)
        return true;
    if (nowS > m_arrivalS + longestNeglectS)
        m_reliefEndS = nowS + reliefS;
    return nowS < m_reliefEndS;
}

Band BandSchedule::choose(const Moment &moment)
{
    if (m_band != Band::Burst)
        return moment.nowS < m_lookEndS ? m_band : Band::Burst;
    if (!mayLeave(moment))
        return Band::Burst;

    const double leftS = std::max(moment.heardUntilS, moment.nowS - staleNewsS);
    m_lookEndS = leftS + absenceS(retuneS()) - retuneS();
    const bool due = moment.window && moment.window->fromS < m_lookEndS + busyLookS + retuneS();
    if (m_hold.outstayed(moment.heardUntilS) && !due)
        m_lookEndS += busyLookS - shortestLookS;
    m_hold = {};
    return Band::Homer;
}

} // namespace safet::dsp
