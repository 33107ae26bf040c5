#include "widgets/search/bearing_list_sheet.h"

#include "core/bearings/cross_fix.h"
#include "core/situation/search_wording.h"
#include "core/situation/situation_wording.h"
#include "widgets/board/casualty_sheets.h"
#include "widgets/controls/button.h"
#include "widgets/controls/choice_bar.h"
#include "widgets/controls/label.h"
#include "widgets/controls/layouts.h"
#include "widgets/records/record_model.h"
#include "widgets/records/record_table.h"
#include "widgets/search/bearing_sheet.h"
#include "widgets/search/owned_leads.h"
#include "widgets/style/message_style.h"

namespace safet::ui {
namespace {

/// As the chart says; still; a raft; one that a gale or a tide race carries.
constexpr std::array<std::optional<double>, 4> driftChoicesKn{std::nullopt, 0, usualDriftKn, 2.5};

ChoiceBar *makeDriftChoice(Situation &situation)
{
    QStringList choices{BearingListSheet::tr("By land or sea"),
                        BearingListSheet::tr("It lies still")};
    for (const std::optional<double> knots : std::span(driftChoicesKn).subspan(2))
        choices << BearingListSheet::tr("Drifts %1")
                       .arg(formatSpeed(*knots * metresPerNauticalMile / 3600,
                                        situation.units().distance));
    const auto *const chosen = std::ranges::find(driftChoicesKn, situation.search().driftKn());
    auto *bar = new ChoiceBar(choices, static_cast<int>(chosen - driftChoicesKn.begin()));
    QObject::connect(bar, &ChoiceBar::chosen, &situation, [&situation](int index) {
        const std::optional<double> knots = driftChoicesKn.at(index);
        situation.act({.kind = Action::Kind::SetDrift,
                       .text = knots ? QString::number(*knots).toStdString() : std::string()});
    });
    return bar;
}

} // namespace

BearingListSheet::BearingListSheet(Situation &situation)
    : Sheet(tr("Bearings")),
      m_situation(situation),
      m_rows(new RecordList(
          {{tr("Time"), 18}, {tr("Bearing"), 24}, {tr("Whose"), 22}, {tr("Taken from"), 36}})),
      m_result(new Label({}, 15, Face::Bold, Tone::Caution)),
      m_import(new Button(tr("Import…"))),
      m_edit(new Button(tr("Edit…"))),
      m_assign(new Button(tr("Whose…"))),
      m_remove(new Button(tr("Remove"), Icon::Cross))
{
    auto *table = new RecordTable(m_rows, tr("None yet"));
    m_remove->setObjectName("removeBearing");
    m_assign->setObjectName("assignBearing");
    m_import->setObjectName("importBearings");
    m_edit->setObjectName("editBearing");
    m_result->setObjectName("bearingsResult");
    for (Button *button : {m_import, m_edit, m_assign, m_remove})
        heading()->addWidget(button);
    body()->addWidget(table, 1);
    m_result->setMinimumHeight(px(36));
    body()->addWidget(steady(m_result));
    body()->addWidget(steady(makeDriftChoice(situation)));
    connect(m_import, &Button::clicked, this, &BearingListSheet::importAsked);
    connect(m_edit, &Button::clicked, this, &BearingListSheet::edit);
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

void BearingListSheet::edit()
{
    for (const OwnedLeads &owned : leadsOf(m_situation.search())) {
        const auto old = std::ranges::find(owned.leads.bearings(), m_chosenId, &BearingEvent::id);
        if (old == owned.leads.bearings().end())
            continue;
        BearingEvent bearing = *old;
        bearing.casualtyId = owned.owner ? owned.owner->id() : std::string();
        auto *sheet = new BearingSheet(m_situation, bearing);
        connect(sheet, &BearingSheet::confirmed, this, [this, sheet] {
            // In this order, a power cut between the two loses nothing.
            emit bearingTyped(sheet->bearing());
            m_situation.act(
                {.kind = Action::Kind::RemoveBearing, .id = std::exchange(m_chosenId, {})});
        });
        sheet->openOver(this);
        return;
    }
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
        CellLines angle{{(chosen ? "▶ " : "") + bearingText(*bearing, units), Face::Bold,
                         chosen ? Tone::Alarm : Tone::Normal}};
        const BearingVerdict *verdict = owned->leads.crossFix().verdictOn(bearing->id);
        if (verdict && verdict->use != BearingVerdict::Use::Used)
            angle.append({verdictText(*verdict), Face::Bold, Tone::Caution});
        m_ids.push_back(bearing->id);
        records.append(
            {{heardAtText(m_situation, bearing->offsetS)},
             angle,
             whose,
             {placeText(bearing->place, units), {sourceText(*bearing), Face::Plain, Tone::Dim}}});
    }
    m_rows->setRecords(records);
    const bool anyChosen = std::ranges::count(m_ids, m_chosenId) > 0;
    m_remove->setEnabled(anyChosen);
    m_edit->setEnabled(anyChosen);
    m_assign->setEnabled(anyChosen);
    m_assign->setHidden(search.casualties().empty());
    const CrossFix &fix = summed->leads.crossFix();
    m_result->setText(
        dotted({search.casualties().size() > 1 ? ownerText(summed->owner, m_situation) : QString(),
                crossFixText(fix, units), fix.region ? driftAssumedText(fix, units) : QString()}));
}

} // namespace safet::ui
