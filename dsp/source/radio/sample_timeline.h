#pragma once

#include <cstdint>
#include <optional>

namespace safet::dsp {

/// Tells when each of a radio's samples was on the air, from the times at which they arrive.
///
/// A delivery can be late but never early, so the earliest deliveries give the time. If even they
/// are late, the radio has lost samples, whether or not its driver says so.
class SampleTimeline
{
public:
    explicit SampleTimeline(double rateHz) : m_rateHz(rateHz) {}

    void noteDelivery(std::int64_t samples, double arrivalS);
    /// An unknown number of samples is missing before the next delivery.
    void noteOverflow() { m_anchored = false; }
    /// Some radios pause while they tune.
    void noteRetune(double durationS);

    std::int64_t count() const { return m_count; }
    double timeOf(std::int64_t index) const;
    /// The first sample at or after a time, up to count().
    std::int64_t indexAt(double timeS) const;

    /// The share of samples lately missing without an overflow or a retune to explain it.
    double shortfall() const { return m_shortfall; }

    /// How much of the air has been lost in all, other than in retunes.
    double lostS() const { return m_lostS; }
    /// Deliveries have lately been on time, and have shown no error in the times.
    bool isSure() const { return m_sure; }

private:
    /// Returns the pause that a retune has made, if it finds one.
    double followSteadyRun(double originS, double durationS);
    void followDrift(double originS, double arrivalS);

    struct Mark
    {
        double timeS = 0;
        double originS = 0;
    };

    double m_rateHz;
    std::int64_t m_count = 0;
    double m_originS = 0; ///< Of sample 0, had none been lost since.
    bool m_anchored = false;
    double m_retunesS = 0; ///< Since the last steady run.
    int m_unbrokenRetunes = 0;

    double m_lostS = 0;
    double m_onTimeS = 0;
    double m_doubtEndsS = 0;
    bool m_sure = true;

    int m_runLength = 0;
    double m_runOriginS = 0;
    double m_steadyOriginS = 0;

    Mark m_earliest; ///< In the present second.
    std::optional<Mark> m_shortfallStart;
    double m_shortfall = 0;
};

} // namespace safet::dsp
