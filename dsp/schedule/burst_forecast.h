#pragma once

#include "core/events/events.h"
#include "dsp/schedule/time_span.h"

namespace safet::dsp {

/// When the beacons that have been heard may send again.
class BurstForecast
{
public:
    void note(const BurstEvent &burst) { note(burst.message, burst.offsetS); }
    void note(const HeardEvent &heard);

    /// Of the windows that have not ended, the one that opens first. A window covers the whole of
    /// a burst, however early or late it comes.
    std::optional<TimeSpan> nextWindow(double nowS) const;

private:
    struct Beacon
    {
        Message message;
        double lastS = 0;
        double periodS = 0; ///< The last interval, or 0.
        int intervals = 0;
        int equalIntervals = 0; ///< How many in a row had that length.
        std::vector<TimeSpan> windows;

        const std::string &hexId() const { return message.hexId; }
        void learn(double intervalS);
        std::vector<TimeSpan> likelyPeriods() const;
    };

    void note(const Message &message, double offsetS);

    std::vector<Beacon> m_beacons; ///< The one heard last is last.
};

} // namespace safet::dsp
