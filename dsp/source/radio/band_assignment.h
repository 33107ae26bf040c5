#pragma once

#include "dsp/source/radio/radio_slot.h"
#include "dsp/source/reception_status.h"

#include <utility>

namespace safet::dsp {

/// Decides which radio serves which band, and says so. Plain state: no lock, clock or driver.
class BandAssignment
{
public:
    /// With no arguments, there are two slots for whatever radios are found.
    explicit BandAssignment(const std::vector<std::string> &radios);

    std::size_t size() const { return m_slots.size(); }
    const RadioSlot &slot(std::size_t index) const { return m_slots.at(index); }

    void pin(std::optional<Band> band, double nowS);

    /// Picks, from what a search found, a radio that the other slot does not have.
    std::optional<FoundRadio> claim(std::size_t index, const std::vector<FoundRadio> &found,
                                    double nowS);
    void noteOpened(std::size_t index, const RadioAbilities &abilities);
    void noteReport(std::size_t index, const RadioReport &report, double nowS);
    void noteFault(std::size_t index, const std::string &cause, double nowS);

    /// Gives up on radios that have fallen silent, also while their driver hangs.
    void advanceTo(double nowS);

    bool serves(std::size_t index, Band band) const { return m_bands[band].assigned == index; }
    ReceptionStatus status() const;
    std::vector<RadioEvent> takeEvents() { return std::exchange(m_events, {}); }

private:
    struct BandState
    {
        std::optional<std::size_t> assigned;
        std::optional<std::size_t> heardBy;
        std::string detail; ///< Empty until there is something to say.
    };

    void assign();
    void review(double nowS);
    std::optional<RadioEvent> reviewBand(Band band, double nowS);
    std::string whyUnheard(Band band) const;

    std::vector<RadioSlot> m_slots;
    bool m_automatic;
    std::optional<Band> m_pinned;
    PerBand<BandState> m_bands;
    std::vector<RadioEvent> m_events;
};

} // namespace safet::dsp
