#pragma once

#include "core/events/events.h"
#include "core/message/ais/sentences.h"

namespace safet::app {

/// Turns the sentences of the boat's own AIS receiver into events. More than the air could carry
/// is dropped, in such a way that ships do not crowd out beacons, nor one beacon another.
class AisInput
{
public:
    std::optional<Event> take(const nmea::Sentence &sentence, double offsetS);
    /// Whether a beacon's message was dropped in the last minute.
    bool isFlooded(double nowS) const { return m_droppedS && nowS < *m_droppedS + 60; }

private:
    /// Lets so many pass at once, and then so many a second.
    struct Allowance
    {
        bool spend(double nowS, double atOnce, double aSecond);

        double spent = 0;
        double lastS = 0;
    };

    ais::Assembler m_assembler;
    Allowance m_ships;
    Allowance m_beacons;
    std::map<int, Allowance> m_byBeacon;
    std::optional<double> m_droppedS;
};

} // namespace safet::app
