#include "widgets/records/history_page.h"

#include "core/situation/situation.h"
#include "core/situation/wording.h"
#include "widgets/controls/button.h"
#include "widgets/controls/choice_bar.h"
#include "widgets/controls/layouts.h"
#include "widgets/records/message_sheet.h"
#include "widgets/records/record_table.h"
#include "widgets/sheets/entry_sheet.h"

#include <QScrollBar>

namespace safet::ui {
namespace {

constexpr int historyReloadMs = 500;

/// In the order of their buttons.
enum class EventKinds { All, Bursts, Distress, Located, Homer };

CellLines runCell(const StoredRun &stored)
{
    const Run &run = stored.run;
    const QDateTime began = run.start.isValid() ? run.start : run.opened;
    QString kind = searchKindText(run.kind);
    if (run.clockUnset)
        kind += ", " + HistoryPage::tr("clock not set");
    return {
        {began.toString("yyyy-MM-dd HH:mm") + " UTC", Face::Bold},
        {kind, Face::Plain, run.kind == SearchKind::Real ? Tone::Normal : Tone::Caution},
        {HistoryPage::tr("Bursts: %1, homers: %2").arg(stored.burstCount).arg(stored.episodeCount),
         Face::Plain, Tone::Dim}};
}

} // namespace

HistoryPage::HistoryPage(const HistoryAccess &history, const Situation &situation)
    : m_history(history),
      m_situation(situation),
      m_runList(new RecordList({{tr("Runs")}})),
      m_runTable(new RecordTable(m_runList)),
      m_events(new EventModel(history)),
      m_eventTable(new RecordTable(m_events)),
      m_kinds(new ChoiceBar(
          {tr("All"), tr("Bursts"), tr("Distress"), tr("With position"), tr("Homer")})),
      m_search(new Button(tr("Filter")))
{
    auto *save = new Button(tr("Save KML"), Icon::None, Button::Look::Primary);
    save->setObjectName("saveKml");
    auto *searches = new Button(tr("Searches"));
    searches->setObjectName("searches");
    m_search->setObjectName("search");
    m_runTable->setObjectName("runTable");
    m_eventTable->setObjectName("eventTable");
    m_runTable->setSelectionMode(QAbstractItemView::SingleSelection);
    setLayout(padded(row(
        {{column({row({steady(searches), steady(save)}), {m_runTable, 1}}), 26},
         {column({row({{steady(m_kinds), 9}, {steady(m_search), 2}}), {m_eventTable, 1}}), 74}})));

    m_reloadSoon.setSingleShot(true);
    m_reloadSoon.setInterval(historyReloadMs);
    connect(&m_reloadSoon, &QTimer::timeout, this, &HistoryPage::reload);
    connect(m_kinds, &ChoiceBar::chosen, this, &HistoryPage::refilter);
    connect(m_search, &Button::clicked, this, &HistoryPage::askForText);
    connect(searches, &Button::clicked, this, &HistoryPage::searchesAsked);
    connect(save, &Button::clicked, this, [this] { emit saveAsked(m_run); });
    connect(m_eventTable, &RecordTable::rowTapped, this, &HistoryPage::openEvent);
    connect(m_runTable, &RecordTable::rowTapped, this, [this](int index) {
        m_run = index == 0 ? std::nullopt : std::optional(m_runs.at(index - 1).run);
        refilter();
    });
}

void HistoryPage::invalidate()
{
    if (isVisible() && !m_reloadSoon.isActive())
        m_reloadSoon.start();
}

void HistoryPage::showEvent(QShowEvent *)
{
    reload();
}

void HistoryPage::reload()
{
    QScrollBar *bar = m_eventTable->verticalScrollBar();
    const int scrolled = bar->value();
    const int rowsBefore = m_events->rowCount();
    try {
        loadRuns();
        m_events->load(filter(), m_situation.units());
        m_eventTable->setEmptyText(tr("No such events are stored."));
    } catch (const HistoryError &error) {
        m_eventTable->setEmptyText(QString::fromUtf8(error.what()));
    }
    // New events come in above: what the operator has scrolled to stays where it is.
    m_eventTable->doItemsLayout();
    if (scrolled > 0)
        bar->setValue(scrolled + (m_events->rowCount() - rowsBefore) * touchPx());
}

void HistoryPage::loadRuns()
{
    m_runs = m_history().runs();
    QList<QList<CellLines>> records;
    records.append(QList<CellLines>{{{tr("All runs"), Face::Bold}}});
    int chosen = 0;
    for (const StoredRun &stored : m_runs) {
        if (m_run && m_run->id == stored.run.id)
            chosen = static_cast<int>(records.size());
        records.append(QList<CellLines>{runCell(stored)});
    }
    if (chosen == 0)
        m_run.reset();
    m_runList->setRecords(records);
    m_runTable->selectionModel()->select(m_runList->index(chosen, 0),
                                         QItemSelectionModel::ClearAndSelect);
}

void HistoryPage::refilter()
{
    m_eventTable->scrollToTop();
    reload();
}

HistoryFilter HistoryPage::filter() const
{
    const auto kinds = static_cast<EventKinds>(m_kinds->current());
    HistoryFilter chosen;
    chosen.runId = m_run ? std::optional(m_run->id) : std::nullopt;
    chosen.bursts = kinds != EventKinds::Homer;
    chosen.homers = kinds == EventKinds::All || kinds == EventKinds::Homer;
    chosen.radios = kinds == EventKinds::All;
    chosen.purpose =
        kinds == EventKinds::Distress ? std::optional(Purpose::Distress) : std::nullopt;
    chosen.withPosition = kinds == EventKinds::Located;
    chosen.text = m_text;
    return chosen;
}

void HistoryPage::askForText()
{
    const auto take = [this](const QString &text) {
        m_text = text;
        m_search->setText(text.isEmpty() ? tr("Filter") : QString("“%1”").arg(text));
        m_search->setFill(text.isEmpty() ? Tone::Normal : Tone::Accent);
        refilter();
        return QString();
    };
    (new EntrySheet(tr("Filter"),
                    tr("Part of a hex id, a country or an identity. Empty shows all."), m_text,
                    Keypad::Keys::Text, take))
        ->openOver(this);
}

void HistoryPage::openEvent(int row)
{
    const auto stored = m_events->eventAt(row);
    if (!stored)
        return;
    if (const Transmission *heard = transmissionIn(stored->event))
        (new MessageSheet(*heard, stored->run, m_situation.units(),
                          std::get_if<BurstEvent>(&stored->event)))
            ->openOver(this);
    else
        (new TextSheet(tr("Event"), {m_events->index(row, 0).data().toString(),
                                     eventText(stored->event, m_situation.units())}))
            ->openOver(this);
}

} // namespace safet::ui
