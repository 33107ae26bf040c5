#pragma once

#include "core/events/events.h"
#include "dsp/samples.h"
#include "dsp/schedule/time_span.h"
#include "dsp/source/radio/sample_timeline.h"

namespace safet::dsp {

/// Cuts a radio's stream into blocks with the tuning that each was really taken at. Samples arrive
/// well after their time, and those from during a retune belong to neither band.
class StretchCutter
{
public:
    struct Piece
    {
        Band band = Band::Burst;
        SampleBlock block;
    };

    explicit StretchCutter(double rateHz) : m_timeline(rateHz) {}

    /// The radio had no sound tuning during `away`, and has this one from then on.
    void noteRetune(const TimeSpan &away, Band band, const Tuning &tuning);
    /// The gain from then on. It breaks no stretch.
    void noteGain(double gainDb, double fromS);
    void noteOverflow();

    /// The samples must stay valid until next() has given all of them.
    void noteDelivery(std::span<const Sample> samples, double arrivalS);

    /// With `delicate`, a burst may be on the air, and a small correction of the time waits.
    std::optional<Piece> next(bool delicate);

    /// No later piece starts before this.
    double horizonS() const { return m_timeline.timeOf(m_next); }
    const SampleTimeline &timeline() const { return m_timeline; }

private:
    struct Visit
    {
        TimeSpan span;
        Band band = Band::Burst;
        Tuning tuning;
        double gainDb = 0;
        bool continues = false; ///< Only the gain tells it from the one before.
    };

    SampleTimeline m_timeline;
    std::vector<Visit> m_visits; ///< Those whose samples may still come; the last has no end.
    double m_gainDb = 0;
    std::span<const Sample> m_delivered;
    std::int64_t m_next = 0;
    SampleBlock m_last;
    bool m_unbroken = false;
    double m_lastEndS = 0;
};

} // namespace safet::dsp
