#include "dsp/source/radio/band_assignment.h"

#include <algorithm>
#include <numeric>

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

void addWarning(ReceptionStatus &status, const Cause &warning)
{
    if (!warning.empty() && std::ranges::find(status.warnings, warning) == status.warnings.end())
        status.warnings.push_back(warning);
}

void addWarningsOf(const RadioSlot &slot, ReceptionStatus &status)
{
    for (const Cause &warning : slot.searchWarnings)
        addWarning(status, warning);
    if (!slot.flowing()) {
        if (status.anyListening())
            addWarning(status, slot.fault);
        return;
    }
    for (const Cause &warning : slot.abilities.warnings)
        addWarning(status, warning);
    if (slot.report.lacksBiasTee)
        addWarning(status, cause::noBiasTee(slot.label));
    if (slot.report.slowToRetune)
        addWarning(status, cause::slowToRetune);
}

} // namespace

BandAssignment::BandAssignment(const std::vector<std::string> &radios)
    : m_slots(radios.empty() ? allBands.size() : std::min(radios.size(), allBands.size())),
      m_automatic(radios.empty())
{
    for (std::size_t i = 0; i < size(); ++i)
        m_slots[i].searched = isSpare(i);
    for (std::size_t i = 0; i < std::min(radios.size(), m_slots.size()); ++i) {
        m_slots[i].wantedText = radios[i];
        m_slots[i].wanted = parseRadioArguments(radios[i]);
    }
}

void BandAssignment::setControls(const RadioControls &controls, double nowS)
{
    if (std::pair(m_pinned, m_sharesAis) != std::pair(controls.pinned, controls.sharesAis))
        m_aisWanted = false;
    m_pinned = controls.pinned;
    m_sharesAis = controls.sharesAis;
    review(nowS);
}

bool BandAssignment::othersHaveRadios(std::size_t index) const
{
    return std::ranges::all_of(m_slots, [&](const RadioSlot &slot) {
        return &slot == &m_slots[index] || slot.state != RadioSlot::State::Empty;
    });
}

std::optional<FoundRadio> BandAssignment::claim(std::size_t index,
                                                const std::vector<FoundRadio> &found, double nowS)
{
    RadioSlot &slot = m_slots.at(index);
    slot.searchWarnings = duplicateSerialWarnings(found);
    std::vector<FoundRadio> free = found;
    for (const RadioSlot &other : m_slots)
        std::erase_if(
            free, [&](auto &radio) { return &other != &slot && spokenFor(radio, slot, other); });

    if (free.empty()) {
        if (!m_automatic && !found.empty())
            slot.fault = cause::radioInUse(slot.wantedText);
        else if (!slot.key.empty() && std::ranges::count(found, slot.key, &FoundRadio::key) == 0)
            slot.fault = cause::unplugged(slot.label);
        else if (!m_automatic)
            slot.fault = cause::noRadioFor(slot.wantedText);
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
                any.fault = {};
        }
    } else if (!changed) {
        return;
    }
    review(nowS);
}

void BandAssignment::noteFault(std::size_t index, const Cause &why, double nowS)
{
    RadioSlot &slot = m_slots.at(index);
    const bool claimed = slot.state != RadioSlot::State::Empty;
    slot.fault = cause::within(claimed ? Cause(slot.label) : cause::noRadio, why);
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
            slot.fault = cause::within(slot.label, cause::noSamples);
            review(nowS);
        }
    }
}

/// A slot for each band in turn, so that most bands have a radio of their own. Of equals, it is the
/// order in which the radios were named, or else that of their serial numbers.
std::vector<std::size_t> BandAssignment::bestOrder() const
{
    std::vector<std::size_t> order(size());
    std::iota(order.begin(), order.end(), 0);
    const auto rank = [this](std::size_t i) {
        return std::pair(m_automatic ? m_slots[i].key : "", i);
    };
    std::ranges::sort(order, {}, rank);
    std::vector<std::size_t> best;
    int mostServed = -1;
    do {
        int served = 0;
        for (std::size_t i = 0; i < size(); ++i)
            served += m_slots[order[i]].hears(allBands.at(i)) ? (i < mainBands.size() ? 2 : 1) : 0;
        if (served > std::exchange(mostServed, std::max(mostServed, served)))
            best = order;
    } while (std::ranges::next_permutation(order, {}, rank).found);
    return best;
}

void BandAssignment::assign()
{
    for (BandState &state : m_bands) {
        if (state.assigned && !m_slots[*state.assigned].flowing())
            state.assigned.reset();
    }
    if (const auto slot = m_bands[Band::Burst].assigned;
        slot && m_slots[*slot].report.burstInProgress)
        return; // Any other change can wait for the burst's end.

    std::vector<std::size_t> order = bestOrder();
    const std::size_t lastSlot = order.back();
    for (const Band band : mainBands) {
        const auto able =
            std::ranges::find_if(order, [&](auto i) { return m_slots[i].hears(band); });
        m_bands[band].assigned = able == order.end() ? std::nullopt : std::optional(*able);
        std::rotate(order.begin(), order.begin() + 1, order.end());
    }
    assignAis(lastSlot);
    for (const Band band : allBands) {
        if (m_pinned && band != m_pinned && m_bands[band].assigned == m_bands[*m_pinned].assigned)
            m_bands[band].assigned.reset();
    }
}

void BandAssignment::assignAis(std::size_t lastSlot)
{
    const std::optional<std::size_t> burst = m_bands[Band::Burst].assigned;
    const std::optional<std::size_t> homer = m_bands[Band::Homer].assigned;
    std::optional<std::size_t> &ais = m_bands[Band::Ais].assigned;
    ais.reset();
    if (lastSlot != burst && lastSlot != homer && m_slots[lastSlot].hears(Band::Ais))
        ais = lastSlot;
    else if (homer && m_slots[*homer].hears(Band::Ais)
             && (m_pinned ? m_pinned == Band::Ais && (homer == burst || !burst)
                          : m_sharesAis && homer != burst))
        ais = homer;
    m_aisWanted |=
        ais || m_sharesAis || m_pinned == Band::Ais || (!m_automatic && size() > mainBands.size());
}

Cause BandAssignment::whyUnheard(Band band) const
{
    const BandState &state = m_bands[band];
    if (state.heardBy && !m_slots[*state.heardBy].flowing())
        return m_slots[*state.heardBy].fault;
    if (std::ranges::any_of(m_slots, [band](auto &slot) { return slot.hears(band); })) {
        if (band == Band::Ais && !state.assigned)
            return cause::noSpareRadio;
        if (state.assigned || !m_pinned || m_pinned == band) // A radio is on its way.
            return {};
        return cause::pinned(infoOf(*m_pinned).phrase);
    }
    if (!std::ranges::all_of(m_slots, &RadioSlot::searched))
        return {};
    const auto working = std::ranges::find_if(m_slots, &RadioSlot::flowing);
    if (working != m_slots.end())
        return working->abilities.refusals[band];
    const auto faulty =
        std::ranges::find_if(m_slots, [](auto &slot) { return !slot.fault.empty(); });
    return faulty != m_slots.end() ? faulty->fault : cause::noRadio;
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
    if (band == Band::Ais && !m_aisWanted && !state.heardBy)
        return std::nullopt;
    const Cause why = whyUnheard(band);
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
    std::vector<RadioEvent> news;
    for (const Band band : mainBands) {
        if (const std::optional<RadioEvent> event = reviewBand(band, nowS))
            news.push_back(*event);
    }
    const auto same = [&](const RadioEvent &event) {
        return event.state == news[0].state && event.detail == news[0].detail;
    };
    if (news.size() == mainBands.size() && std::ranges::all_of(news, same)) {
        news.resize(1);
        news[0].band.reset();
    }
    if (const std::optional<RadioEvent> event = reviewBand(Band::Ais, nowS))
        news.push_back(*event);
    m_events.insert(m_events.end(), news.begin(), news.end());
}

ReceptionStatus BandAssignment::status() const
{
    ReceptionStatus status;
    status.aisWanted = m_aisWanted;
    for (const Band band : allBands) {
        const BandState &state = m_bands[band];
        BandStatus &shown = status.bands[band];
        shown.detail = state.detail.empty() ? cause::searching : state.detail;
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
