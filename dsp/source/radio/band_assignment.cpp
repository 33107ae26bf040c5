#include "dsp/source/radio/band_assignment.h"

#include <algorithm>

namespace safet::dsp {
namespace {

/// A slot must leave a radio alone that the other has, or has named.
bool spokenFor(const FoundRadio &radio, const RadioSlot &own, const RadioSlot &other)
{
    if (other.state != RadioSlot::State::Empty && other.key == radio.key())
        return true;
    return !own.wanted.contains("serial") && other.wanted.contains("serial")
        && argumentOf(other.wanted, "serial") == argumentOf(radio.arguments, "serial");
}

void addWarning(ReceptionStatus &status, const std::string &warning)
{
    if (!warning.empty() && std::ranges::find(status.warnings, warning) == status.warnings.end())
        status.warnings.push_back(warning);
}

void addWarningsOf(const RadioSlot &slot, ReceptionStatus &status)
{
    for (const std::string &warning : slot.searchWarnings)
        addWarning(status, warning);
    if (!slot.flowing()) {
        if (status.of(Band::Burst).listening || status.of(Band::Homer).listening)
            addWarning(status, slot.fault);
        return;
    }
    for (const std::string &warning : slot.abilities.warnings)
        addWarning(status, warning);
    if (slot.report.lacksBiasTee)
        addWarning(status, slot.label + " has no bias tee.");
    if (slot.report.slowToRetune) {
        addWarning(status,
                   "The radio is slow to retune, so a new beacon's first burst may be missed. "
                   "A second radio would cure that.");
    }
}

} // namespace

BandAssignment::BandAssignment(const std::vector<std::string> &radios)
    : m_slots(radios.size() == 1 ? 1 : 2), m_automatic(radios.empty())
{
    for (std::size_t i = 0; i < std::min(radios.size(), m_slots.size()); ++i) {
        m_slots[i].wantedText = radios[i];
        m_slots[i].wanted = parseRadioArguments(radios[i]);
    }
}

void BandAssignment::pin(std::optional<Band> band, double nowS)
{
    m_pinned = band;
    review(nowS);
}

std::optional<FoundRadio> BandAssignment::claim(std::size_t index,
                                                const std::vector<FoundRadio> &found, double nowS)
{
    RadioSlot &slot = m_slots.at(index);
    slot.searchWarnings = duplicateSerialWarnings(found);
    std::vector<FoundRadio> free = found;
    if (size() == 2)
        std::erase_if(free,
                      [&](auto &radio) { return spokenFor(radio, slot, m_slots[1 - index]); });

    if (free.empty()) {
        if (!m_automatic && !found.empty())
            slot.fault = "The radio " + slot.wantedText + " is already in use for the other band";
        else if (!slot.key.empty() && std::ranges::count(found, slot.key, &FoundRadio::key) == 0)
            slot.fault = slot.label + " is no longer plugged in";
        else if (!m_automatic)
            slot.fault = "No radio found for " + slot.wantedText;
        slot.searched = true;
        review(nowS);
        return std::nullopt;
    }
    // In turn, so that a radio that will not open does not hide one that will.
    const FoundRadio &radio = free[slot.failures % free.size()];
    slot.state = RadioSlot::State::Opening;
    slot.key = radio.key();
    slot.label = radio.label;
    slot.report = {};
    return radio;
}

void BandAssignment::noteOpened(std::size_t index, const RadioAbilities &abilities)
{
    m_slots.at(index).abilities = abilities;
}

void BandAssignment::noteReport(std::size_t index, const RadioReport &report, double nowS)
{
    RadioSlot &slot = m_slots.at(index);
    const bool delivered = report.lastDeliveryS != slot.report.lastDeliveryS;
    const bool changed = report.serving != slot.report.serving
                      || report.burstInProgress != slot.report.burstInProgress;
    slot.report = report;
    if (delivered && !slot.flowing()) {
        slot.state = RadioSlot::State::Flowing;
        slot.searched = true;
        slot.failures = 0;
        for (RadioSlot &any : m_slots) {
            if (any.key == slot.key)
                any.fault.clear();
        }
    } else if (!changed) {
        return;
    }
    review(nowS);
}

void BandAssignment::noteFault(std::size_t index, const std::string &cause, double nowS)
{
    RadioSlot &slot = m_slots.at(index);
    const bool claimed = slot.state != RadioSlot::State::Empty;
    slot.fault = (claimed ? slot.label : "No radio found") + ": " + cause;
    slot.state = RadioSlot::State::Empty;
    slot.searched = true;
    ++slot.failures;
    review(nowS);
}

void BandAssignment::advanceTo(double nowS)
{
    for (RadioSlot &slot : m_slots) {
        if (slot.flowing() && nowS > slot.report.lastDeliveryS.value_or(nowS) + radioLostAfterS) {
            slot.state = RadioSlot::State::Opening;
            slot.fault = slot.label + ": no samples for 2 s";
            review(nowS);
        }
    }
}

void BandAssignment::assign()
{
    auto &burst = m_bands.burst.assigned;
    auto &homer = m_bands.homer.assigned;
    if (burst && m_slots[*burst].flowing() && m_slots[*burst].report.burstInProgress) {
        if (homer && !m_slots[*homer].flowing())
            homer.reset();
        return; // Any other change can wait for the burst's end.
    }
    // The first radio named, or else the lower serial number, has the bursts if it can.
    const std::size_t first = m_automatic && m_slots[1].key < m_slots[0].key ? 1 : 0;
    const std::size_t second = size() - 1 - first;
    const auto able = [&](Band band, std::size_t preferred) -> std::optional<std::size_t> {
        for (const std::size_t index : {preferred, size() - 1 - preferred}) {
            if (m_slots[index].hears(band))
                return index;
        }
        return std::nullopt;
    };
    burst = able(Band::Burst, first);
    homer = able(Band::Homer, second);
    if (burst == homer && m_slots[second].hears(Band::Burst) && m_slots[first].hears(Band::Homer)) {
        burst = second;
        homer = first;
    }
    if (burst == homer && m_pinned)
        (m_pinned == Band::Burst ? homer : burst).reset();
}

std::string BandAssignment::whyUnheard(Band band) const
{
    const BandState &state = m_bands[band];
    if (state.heardBy && !m_slots[*state.heardBy].flowing())
        return m_slots[*state.heardBy].fault;
    if (std::ranges::any_of(m_slots, [band](auto &slot) { return slot.hears(band); })) {
        if (state.assigned || !m_pinned || m_pinned == band) // A radio is on its way.
            return {};
        return band == Band::Burst ? "The radio is pinned to the homer"
                                   : "The radio is pinned to the burst band";
    }
    if (!std::ranges::all_of(m_slots, &RadioSlot::searched))
        return {};
    const auto working = std::ranges::find_if(m_slots, &RadioSlot::flowing);
    if (working != m_slots.end())
        return working->abilities.refusals[band];
    const auto faulty =
        std::ranges::find_if(m_slots, [](auto &slot) { return !slot.fault.empty(); });
    return faulty != m_slots.end() ? faulty->fault : "No radio found";
}

std::optional<RadioEvent> BandAssignment::reviewBand(Band band, double nowS)
{
    BandState &state = m_bands[band];
    if (state.assigned && m_slots[*state.assigned].report.serving[band]) {
        if (std::exchange(state.heardBy, state.assigned) == state.assigned)
            return std::nullopt;
        state.detail = m_slots[*state.assigned].label;
        return RadioEvent{nowS, nowS, RadioState::Listening, band, state.detail};
    }
    const std::string why = whyUnheard(band);
    if (why.empty() || why == state.detail)
        return std::nullopt;
    // While no radio works, each try may fail in other words. That is no news.
    const bool news =
        state.heardBy || state.detail.empty() || std::ranges::any_of(m_slots, &RadioSlot::flowing);
    const double lastS =
        state.heardBy ? m_slots[*state.heardBy].report.lastDeliveryS.value_or(nowS) : nowS;
    state.heardBy.reset();
    state.detail = why;
    if (!news)
        return std::nullopt;
    return RadioEvent{lastS, nowS, RadioState::Lost, band, why};
}

void BandAssignment::review(double nowS)
{
    assign();
    auto burst = reviewBand(Band::Burst, nowS);
    auto homer = reviewBand(Band::Homer, nowS);
    if (burst && homer && burst->state == homer->state && burst->detail == homer->detail) {
        burst->band.reset();
        homer.reset();
    }
    if (burst)
        m_events.push_back(*burst);
    if (homer)
        m_events.push_back(*homer);
}

ReceptionStatus BandAssignment::status() const
{
    ReceptionStatus status;
    for (const Band band : bothBands) {
        const BandState &state = m_bands[band];
        BandStatus &shown = status.of(band);
        shown.detail = state.detail.empty() ? "Looking for a radio" : state.detail;
        if (!state.heardBy)
            continue;
        const RadioReport &report = m_slots[*state.heardBy].report;
        shown.listening = true;
        shown.heardNow = report.band == band;
        shown.overloaded = report.overloaded[band];
        shown.gainDb = report.gainDb[band];
        status.rateShortfall = std::max(status.rateShortfall, report.shortfall);
    }
    // Also while pinned, when the operator needs the control that undoes it.
    status.sharing = std::ranges::count_if(m_slots, &RadioSlot::flowing) == 1
                  && std::ranges::any_of(m_slots, [](const RadioSlot &slot) {
                         return slot.hears(Band::Burst) && slot.hears(Band::Homer);
                     });
    for (const RadioSlot &slot : m_slots)
        addWarningsOf(slot, status);
    return status;
}

} // namespace safet::dsp
