#pragma once

#include "core/events/reception_status.h"
#include "dsp/source/radio/radio_slot.h"

#include <utility>

namespace safet::dsp {

/// Decides which radio serves which band, and says so. Plain state: no lock, clock or driver.
class BandAssignment
{
public:
    /// With no arguments, there is a slot for each band, for whatever radios are found.
    explicit BandAssignment(const std::vector<std::string> &radios);

    std::size_t size() const { return m_slots.size(); }
    const RadioSlot &slot(std::size_t index) const { return m_slots.at(index); }

    void setControls(const RadioControls &controls, double nowS);
    /// The automatic slot for AIS. It need not look while another has no radio.
    bool isSpare(std::size_t index) const { return m_automatic && index >= mainBands.size(); }
    bool othersHaveRadios(std::size_t index) const;

    /// Picks, from what a search found, a radio that no other slot has.
    std::optional<FoundRadio> claim(std::size_t index, const std::vector<FoundRadio> &found,
                                    double nowS);
    void noteOpened(std::size_t index, const RadioAbilities &abilities);
    void noteReport(std::size_t index, const RadioReport &report, double nowS);
    void noteFault(std::size_t index, const Cause &why, double nowS);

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
        Cause detail; ///< Empty until there is something to say.
    };

    std::vector<std::size_t> bestOrder() const;
    void assign();
    void assignAis(std::size_t lastSlot);
    void review(double nowS);
    std::optional<RadioEvent> reviewBand(Band band, double nowS);
    Cause whyUnheard(Band band) const;

    std::vector<RadioSlot> m_slots;
    bool m_automatic;
    std::optional<Band> m_pinned;
    bool m_sharesAis = false;
    bool m_aisWanted = false; ///< It is asked for, or has had a radio since the controls changed.
    PerBand<BandState> m_bands;
    std::vector<RadioEvent> m_events;
};

} // namespace safet::dsp
