#include "widgets/records/searches_sheet.h"

#include "core/situation/wording.h"
#include "widgets/controls/button.h"
#include "widgets/records/record_model.h"
#include "widgets/records/record_table.h"

#include <QBoxLayout>

namespace safet::ui {
namespace {

QList<CellLines> searchRecord(const StoredSearch &search, bool chosen)
{
    constexpr int idsShown = 4;
    const auto when = [](const QDateTime &time) {
        return time.isValid() ? time.toUTC().toString("yyyy-MM-dd HH:mm") + " UTC" : "–";
    };
    QString ids = search.ids.mid(0, idsShown).join(u' ');
    if (search.ids.size() > idsShown)
        ids += QString(" +%1").arg(search.ids.size() - idsShown);
    return {{{(chosen ? "▶ " : "") + SearchesSheet::tr("Search %1").arg(search.id), Face::Bold},
             {searchKindText(search.kind), Face::Plain,
              search.kind == SearchKind::Real ? Tone::Dim : Tone::Caution}},
            {when(search.began), when(search.last)},
            {search.finished ? SearchesSheet::tr("finished") : SearchesSheet::tr("under way")},
            {{ids, Face::Mono}}};
}

} // namespace

SearchesSheet::SearchesSheet(std::vector<StoredSearch> searches,
                             std::function<bool(const StoredSearch &)> canReopen)
    : Sheet(tr("Searches")),
      m_searches(std::move(searches)),
      m_canReopen(std::move(canReopen)),
      m_rows(new RecordList(
          {{tr("Number"), 18}, {tr("From, until"), 23}, {tr("State"), 13}, {tr("Beacons"), 46}})),
      m_reopen(new Button(tr("Open again"), Icon::None, Button::Look::Primary))
{
    auto *table = new RecordTable(m_rows, tr("None yet"));
    table->setObjectName("searchTable");
    m_reopen->setObjectName("reopen");
    heading()->addWidget(m_reopen);
    body()->addWidget(table, 1);
    connect(table, &RecordTable::rowTapped, this, &SearchesSheet::choose);
    connect(m_reopen, &Button::clicked, this, [this] { emit reopenAsked(m_chosenId); });
    choose(-1);
}

void SearchesSheet::choose(int row)
{
    m_chosenId = row < 0 ? 0 : m_searches.at(row).id;
    m_reopen->setEnabled(row >= 0 && m_canReopen(m_searches.at(row)));
    QList<QList<CellLines>> records;
    for (const StoredSearch &search : m_searches)
        records.append(searchRecord(search, records.size() == row));
    m_rows->setRecords(records);
}

} // namespace safet::ui
