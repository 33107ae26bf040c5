#pragma once

#include "dsp/schedule/time_span.h"
#include "dsp/source/radio/device.h"

#include <limits>

namespace safet::dsp {

/// One band's automatic gain. It starts where the radio is most sensitive, backs off when samples
/// clip, and creeps back when there has been room for a while.
class GainControl
{
public:
    explicit GainControl(const GainRange &range = {});

    /// The block may have been taken at another gain than this control's.
    void observe(const SampleBlock &block, bool duringBurst);

    /// Takes any step that is due. It is not called during a burst.
    void adjust(double nowS);

    /// The operator's gain, as far as the radio has it, or else the automatic one.
    double gainDb(std::optional<double> fixedDb) const;
    bool overloaded(double nowS) const;
    /// The gain is down for something that lasts, and not for a burst.
    bool heldDown() const { return m_loudLasts && m_gainDb < m_bestDb; }

private:
    static constexpr double never = -std::numeric_limits<double>::infinity();

    GainRange m_range;
    double m_bestDb;
    double m_gainDb;
    double m_heardS = never;
    double m_lastClipS = never;
    std::optional<double> m_firstClipS; ///< Since the last change.
    double m_unclippedDb;               ///< The gain that would have left room, since then.
    TimeSpan m_loud{never, never};
    bool m_loudLasts = false;
    double m_riseS = 0; ///< Not before.
};

} // namespace safet::dsp
