#pragma once

#include "widgets/records/event_model.h"

#include <QTimer>
#include <QWidget>

namespace safet {
class Situation;
}

namespace safet::ui {

class Button;
class ChoiceBar;
class RecordTable;

/// The stored runs and their events, with filters. A tap on a burst opens its fields.
class HistoryPage : public QWidget
{
    Q_OBJECT

public:
    HistoryPage(const HistoryAccess &history, const Situation &situation);

    /// The history has changed. It is read again soon, or when the page is next shown.
    void invalidate();

signals:
    /// Without a run, for all of them.
    void saveAsked(const std::optional<safet::Run> &run);
    void searchesAsked();

protected:
    void showEvent(QShowEvent *event) override;

private:
    void reload();
    void loadRuns();
    void refilter();
    HistoryFilter filter() const;
    void askForText();
    void openEvent(int row);

    HistoryAccess m_history;
    const Situation &m_situation;
    std::vector<StoredRun> m_runs;
    std::optional<Run> m_run;
    QString m_text;
    RecordList *m_runList;
    RecordTable *m_runTable;
    EventModel *m_events;
    RecordTable *m_eventTable;
    ChoiceBar *m_kinds;
    Button *m_search;
    QTimer m_reloadSoon;
};

} // namespace safet::ui
