#pragma once

#include "core/events/reception_status.h"
#include "dsp/schedule/time_share.h"

namespace safet::dsp {

/// Decides what a computer that cannot keep up goes without, and when to try it again.
class LoadShedder
{
public:
    /// Samples were lost: by the radio's driver, or for lack of room in the queue.
    void noteLoss(double lostS, double nowS) { m_lost.add(lostS, nowS); }
    /// The detectors have come to samples that are this old.
    void noteLag(double lagS, double nowS);

    Shedding shedding() const { return m_shedding; }

private:
    TimeShare m_lost;
    Shedding m_shedding = Shedding::Nothing;
    double m_troubleS = 0;
    std::optional<double> m_easedS;
    int m_relapses = 0;
};

} // namespace safet::dsp
