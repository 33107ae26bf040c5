#include "widgets/search/table_sheet.h"

#include "core/typed/position_text.h"
#include "widgets/search/bearing_sheet.h"
#include "widgets/search/owned_leads.h"

namespace safet::ui {
namespace {

/// A post's table grows, and is brought over again. Its bearings must not count twice.
bool isInSearch(const BearingEvent &bearing, const Search &search)
{
    const auto isSame = [&](const BearingEvent &old) {
        return old.place && old.team == bearing.team
            && std::abs(std::remainder(old.bearingDeg - bearing.bearingDeg, 360)) < 0.05
            && coordinateOf(*old.place).distanceTo(coordinateOf(*bearing.place)) < 1;
    };
    return std::ranges::any_of(leadsOf(search), [&](const OwnedLeads &owned) {
        return std::ranges::any_of(owned.leads.bearings(), isSame);
    });
}

} // namespace

TableSheet::TableSheet(const Situation &situation, const BearingTable &table)
    : FormSheet(tr("A table of bearings"), tr("Add")),
      m_situation(situation),
      m_openedS(situation.nowS()),
      m_bearings(table.bearings)
{
    constexpr std::ptrdiff_t mostTaken = 200;
    constexpr std::size_t mostRemarks = 30;
    std::ranges::stable_sort(m_bearings, {}, &BearingEvent::offsetS);
    m_bearings.erase(m_bearings.begin(),
                     m_bearings.end() - std::min(mostTaken, std::ssize(m_bearings)));
    const auto known = std::erase_if(m_bearings, [&](const BearingEvent &bearing) {
        return isInSearch(bearing, situation.search());
    });
    form().addNote(tr("New bearings: %1. Already here: %2.").arg(m_bearings.size()).arg(known));
    if (std::ssize(table.bearings) > mostTaken)
        form().addNote(tr("Only the newest %1 are taken.").arg(mostTaken));
    if (const QGeoCoordinate own = situation.ownPlace(); own.isValid() && !m_bearings.empty()) {
        const QString question =
            farPlaceQuestion(*m_bearings.back().place, placeOf(own), tr("the boat"));
        if (!question.isEmpty())
            form().addNote(question);
    }

    // A table's times are often local, so the user must say when it has no date or lies ahead.
    const Run &run = situation.run();
    if (table.newest.isValid() && run.start.isValid() && !run.clockUnset) {
        const double minutes = static_cast<double>(table.newest.secsTo(run.timeAt(m_openedS))) / 60;
        m_minutesAgo =
            minutes > -1 ? std::optional(std::max(0.0, std::round(minutes))) : std::nullopt;
    }
    form().addNumber(
        tr("Its newest, minutes ago"), {0, 1440}, tr("Not given"), [this] { return m_minutesAgo; },
        [this](std::optional<double> minutes) { m_minutesAgo = minutes; });
    addWhose(form(), situation, m_casualtyId);

    for (std::size_t i = 0; i < std::min(mostRemarks, table.remarks.size()); ++i)
        form().addNote(tr("Line %1: %2").arg(table.remarks[i].line).arg(table.remarks[i].text));
    if (table.remarks.size() > mostRemarks)
        form().addNote(tr("More remarks: %1").arg(table.remarks.size() - mostRemarks));
    require([this] { return m_minutesAgo && !m_bearings.empty(); });
}

std::vector<BearingEvent> TableSheet::bearings() const
{
    std::vector<BearingEvent> all = m_bearings;
    for (BearingEvent &bearing : all) {
        bearing.offsetS += m_openedS - 60 * m_minutesAgo.value_or(0);
        bearing.reportedS = m_situation.nowS();
        bearing.casualtyId = m_casualtyId;
    }
    return all;
}

} // namespace safet::ui
