#include "dsp/source/radio/load_shedder.h"

namespace safet::dsp {
namespace {

/// A retune alone holds samples up for a tenth of a second. The queue holds four seconds.
constexpr double calmLagS = 0.25;
constexpr double spectraLagS = 0.5;
constexpr double secondGenerationLagS = 1.2;
/// Less may be the USB link's doing.
constexpr double troublingLossS = 0.5;

/// One thing is taken up again after this much calm. That doubles each time that it proves too
/// much, so that a computer on the edge does not keep losing its place.
constexpr double firstCalmS = 3;
constexpr int mostRelapses = 4;
constexpr double relapseWithinS = 30;

} // namespace

void LoadShedder::noteLag(double lagS, double nowS)
{
    Shedding needed = Shedding::Nothing;
    if (m_lost.recentS(nowS) > troublingLossS)
        needed = Shedding::Samples;
    else if (lagS > spectraLagS)
        needed = lagS > secondGenerationLagS ? Shedding::SecondGeneration : Shedding::Spectra;

    if (needed > m_shedding) {
        if (m_easedS)
            m_relapses =
                nowS < *m_easedS + relapseWithinS ? std::min(m_relapses + 1, mostRelapses) : 0;
        m_easedS.reset();
        m_shedding = needed;
    }
    if (needed != Shedding::Nothing || lagS > calmLagS) {
        m_troubleS = nowS;
    } else if (m_shedding != Shedding::Nothing
               && nowS > m_troubleS + std::ldexp(firstCalmS, m_relapses)) {
        m_shedding = static_cast<Shedding>(static_cast<int>(m_shedding) - 1);
        m_easedS = m_troubleS = nowS;
    }
}

} // namespace safet::dsp
