#pragma once

#include "core/events/events.h"
#include "dsp/schedule/burst_hold.h"
#include "dsp/schedule/call_time.h"

#include <random>

namespace safet::dsp {

/// Shares one radio between the burst band and the homer's. A pure state machine: it has no clock
/// and no radio.
///
/// The radio lives on the burst band. It looks at the homer only while that band is
/// quiet and no known beacon is due, and is back before a burst that began meanwhile has sent any
/// information.
class BandSchedule
{
public:
    struct Moment
    {
        double nowS = 0;
        double heardUntilS = 0;         ///< The end of the newest samples that were examined.
        std::optional<TimeSpan> window; ///< A known beacon's next one.
    };

    /// From the last sound sample of one band to the first of the other, as measured.
    void noteRetune(double durationS) { m_retune.note(durationS); }
    void noteActivity(Activity activity, double atS) { m_hold.note(activity, atS); }

    /// The radio has come to a band, and its samples are sound from `atS`.
    void noteArrival(Band band, double atS);

    /// The band that the radio should be on.
    Band choose(const Moment &moment);

    double lookEndS() const { return m_lookEndS; }
    bool burstInProgress(double nowS) const { return m_hold.holds(nowS); }
    double retuneS() const { return m_retune.seconds(); }

    /// Whether a radio that takes this long to change bands can look at the homer and lose no
    /// burst.
    static bool isLossless(double retuneS);

private:
    bool mayLeave(const Moment &moment);
    double drawDwellS(double atS);

    Band m_band = Band::Burst;
    BurstHold m_hold;
    CallTime m_retune;
    std::optional<double> m_startS;
    double m_arrivalS = 0;
    double m_dwellEndS = 0;
    double m_lookEndS = 0;
    double m_reliefEndS = 0;
    std::minstd_rand m_jitter;
};

} // namespace safet::dsp
