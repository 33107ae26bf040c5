#include "widgets/search/bearing_sheets.h"

#include "core/navigation/magnetic.h"
#include "core/situation/search_wording.h"
#include "core/situation/situation_wording.h"
#include "widgets/board/casualty_sheets.h"
#include "widgets/controls/button.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/records/record_model.h"
#include "widgets/records/record_table.h"
#include "widgets/search/owned_leads.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

QString ownerText(const Casualty *owner, const Situation &situation)
{
    return owner ? casualtyTitle(*owner, situation) : unclaimedText();
}

} // namespace

BearingSheet::BearingSheet(const Situation &situation)
    : FormSheet(tr("A bearing"), tr("Add")),
      m_situation(situation),
      m_openedS(situation.nowS()),
      m_magnetic(situation.units().magnetic)
{
    if (const QGeoCoordinate own = situation.ownPlace(); own.isValid())
        m_here = placeOf(own);
    form().addNumber(
        tr("Bearing, degrees"), {0, 360}, tr("Not given"), [this] { return m_degrees; },
        [this](std::optional<double> degrees) { m_degrees = degrees; });
    settleWhose();
    const bool expired = situation.units().variationExpired;
    form().addChoice(
        tr("North"), {tr("True"), expired ? tr("Magnetic (model expired)") : tr("Magnetic")},
        [this] { return m_magnetic ? 1 : 0; }, [this](int index) { m_magnetic = index == 1; });
    static const QList<double> errorsDeg{2, 5, 10, 20, 30};
    QStringList errors;
    for (const double errorDeg : errorsDeg)
        errors << QString("± %1°").arg(errorDeg);
    form().addChoice(
        tr("Doubt"), errors, [this] { return errorsDeg.indexOf(m_errorDeg); },
        [this](int index) { m_errorDeg = errorsDeg[index]; });
    form().addPlace(
        tr("Taken from"), m_here ? tr("Here") : tr("Not given"), situation.units().coordinates,
        [this] { return m_there; }, [this](std::optional<Place> place) { m_there = place; });
    form().addEntry(
        tr("Team"), tr("Its name or call sign."), tr("Ours"), Keypad::Keys::Text,
        [this] { return m_team; },
        [this](const QString &text) {
            m_team = text.left(40);
            return QString();
        });
    form().addNumber(
        tr("Minutes ago"), {0, 300}, {}, [this] { return m_minutesAgo; },
        [this](std::optional<double> minutes) { m_minutesAgo = minutes.value_or(0); });
    // Another team's bearing, or an earlier one, was not taken from here.
    require([this] {
        return m_degrees
            && (m_there
                || (m_here && m_team.isEmpty()
                    && (m_minutesAgo == 0 || m_situation.ownFix().value_or(OwnFix()).typed)));
    });
}

void BearingSheet::settleWhose()
{
    const Search &search = m_situation.search();
    if (search.count(Casualty::State::Sought) <= 1) {
        if (const Casualty *only = search.onlySought())
            m_casualtyId = only->id();
        return;
    }
    if (search.targetIsChosen() && search.target() && search.target()->isSought())
        m_casualtyId = search.targetId();
    form().addButton(
        tr("Whose"), {},
        [this] {
            return ownerText(m_situation.search().roster().casualty(m_casualtyId), m_situation);
        },
        [this] {
            (new WhoseSheet(m_situation, [this](const std::string &id) {
                m_casualtyId = id;
                form().refresh();
            }))->openOver(this);
        });
}

BearingEvent BearingSheet::bearing() const
{
    const std::optional<Place> &place = m_there ? m_there : m_here;
    const QDateTime start = m_situation.run().start;
    const double turnDeg =
        m_magnetic ? variationDeg(*place, start.isValid() ? start.date() : QDate::currentDate())
                   : 0;
    return {m_openedS - 60 * m_minutesAgo,
            m_situation.nowS(),
            place,
            wrappedDeg(*m_degrees + turnDeg),
            m_errorDeg,
            BearingSource::Typed,
            m_team.toStdString(),
            {},
            m_casualtyId};
}

BearingListSheet::BearingListSheet(Situation &situation)
    : Sheet(tr("Bearings")),
      m_situation(situation),
      m_rows(new RecordList(
          {{tr("Time"), 18}, {tr("Bearing"), 20}, {tr("Whose"), 26}, {tr("Taken from"), 36}})),
      m_result(new Label({}, 15, Face::Bold, Tone::Caution)),
      m_assign(new Button(tr("Whose…"))),
      m_remove(new Button(tr("Remove"), Icon::Cross))
{
    auto *table = new RecordTable(m_rows, tr("None yet"));
    m_remove->setObjectName("removeBearing");
    m_assign->setObjectName("assignBearing");
    heading()->addWidget(m_assign);
    heading()->addWidget(m_remove);
    body()->addWidget(table, 1);
    body()->addWidget(steady(m_result));
    connect(table, &RecordTable::rowTapped, this, [this, table](int row) {
        m_chosenId = m_ids.at(row);
        table->clearSelection();
        refresh();
    });
    connect(m_remove, &Button::clicked, this, [this] {
        m_situation.act({.kind = Action::Kind::RemoveBearing, .id = std::exchange(m_chosenId, {})});
    });
    connect(m_assign, &Button::clicked, this, [this] {
        (new WhoseSheet(m_situation, [this](const std::string &id) {
            m_situation.act({.kind = Action::Kind::AssignBearing, .id = m_chosenId, .text = id});
        }))->openOver(this);
    });
    connect(&situation, &Situation::changed, this, &BearingListSheet::refresh);
    refresh();
}

void BearingListSheet::refresh()
{
    const Units &units = m_situation.units();
    const Search &search = m_situation.search();
    const std::vector<OwnedLeads> all = leadsOf(search);
    std::vector<std::pair<const BearingEvent *, const OwnedLeads *>> rows;
    for (const OwnedLeads &owned : all) {
        for (const BearingEvent &bearing : owned.leads.bearings())
            rows.emplace_back(&bearing, &owned);
    }
    std::ranges::stable_sort(rows, {}, [](const auto &row) { return row.first->offsetS; });
    std::ranges::reverse(rows);

    const OwnedLeads inUse = leadsInUse(search);
    const OwnedLeads *summed = &inUse;
    QList<QList<CellLines>> records;
    m_ids.clear();
    for (const auto &[bearing, owned] : rows) {
        const bool chosen = bearing->id == m_chosenId;
        if (chosen)
            summed = owned;
        CellLines whose{ownerText(owned->owner, m_situation)};
        if (owned->leads.isSpent(bearing->offsetS))
            whose.append({tr("no longer used"), Face::Bold, Tone::Caution});
        m_ids.push_back(bearing->id);
        records.append(
            {{heardAtText(m_situation, bearing->offsetS)},
             {{(chosen ? "▶ " : "") + bearingText(*bearing, units), Face::Bold,
               chosen ? Tone::Alarm : Tone::Normal}},
             whose,
             {placeText(bearing->place, units), {sourceText(*bearing), Face::Plain, Tone::Dim}}});
    }
    m_rows->setRecords(records);
    const bool anyChosen = std::ranges::count(m_ids, m_chosenId) > 0;
    m_remove->setEnabled(anyChosen);
    m_assign->setEnabled(anyChosen);
    m_assign->setHidden(search.casualties().empty());
    m_result->setText(
        dotted({search.casualties().size() > 1 ? ownerText(summed->owner, m_situation) : QString(),
                crossFixText(summed->leads.crossFix(), units)}));
}

} // namespace safet::ui
