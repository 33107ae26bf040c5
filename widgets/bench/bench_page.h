#pragma once

#include "core/check/check_result.h"

#include <QTimer>
#include <QWidget>

namespace safet {
class Situation;
}

namespace safet::ui {

class BenchPlot;
class Button;
class ChoiceBar;
class Label;
class RecordList;

/// A burst or the homer beside its limits. It follows the latest burst until an earlier one is
/// chosen.
class BenchPage : public QWidget
{
    Q_OBJECT

public:
    explicit BenchPage(const Situation &situation);

    /// How far the radio's clock may be off.
    void setClockPpm(double clockPpm);

signals:
    void reportAsked();

protected:
    void showEvent(QShowEvent *event) override;

private:
    Band band() const;
    int shownBurst() const;
    void step(int bursts);
    std::optional<CheckResult> checked() const;
    void refresh();

    const Situation &m_situation;
    double m_clockPpm = defaultClockPpm;
    std::optional<int> m_heldBurst; ///< Counted from 0 in the run.
    bool m_bandChosen = false;
    QTimer m_refreshSoon;
    ChoiceBar *m_bands;
    Button *m_earlier;
    Button *m_later;
    Button *m_report;
    Label *m_heading;
    Label *m_tally;
    RecordList *m_rows;
    QList<BenchPlot *> m_plots; ///< One of each kind, in their order.
};

} // namespace safet::ui
