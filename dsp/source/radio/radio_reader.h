#pragma once

#include "dsp/source/radio/radio_hub.h"

namespace safet::dsp {

/// Keeps one slot supplied: finds a radio, reads it, and starts again when it fails. It makes every
/// call to the drivers, and shares in all that it uses, so it can be left behind in one that hangs.
class RadioReader
{
public:
    RadioReader(std::shared_ptr<RadioHub> hub, std::shared_ptr<RadioFinder> finder,
                const RadioHub::Ticket &ticket);

    /// A short piece of the work. False once the ticket has lapsed.
    bool step();

private:
    bool search();
    bool read();
    void fail(const Cause &why);

    std::shared_ptr<RadioHub> m_hub;
    std::shared_ptr<RadioFinder> m_finder;
    RadioHub::Ticket m_ticket;
    std::unique_ptr<Radio> m_radio;
    double m_openedS = 0;
    double m_nextSearchS = 0;
};

} // namespace safet::dsp
