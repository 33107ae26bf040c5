#pragma once

#include "widgets/controls/panel.h"

namespace safet {
class Situation;
}

namespace safet::ui {

class Button;
class Label;

/// Shows notices, the outcome of what the operator asked for, and warnings, one at a time, each
/// until it is acknowledged. A tap counts only for one that has been on show for a moment. It hides
/// while there is none.
class NoticeBar : public Panel
{
    Q_OBJECT

public:
    explicit NoticeBar(Situation &situation);

    /// Replaces the last outcome. It stands in front of all notices but those about a distress,
    /// until a new one is raised.
    void report(const QString &outcome, Tone tone);
    /// Each is shown once while it lasts, after all the notices.
    void setWarnings(const QStringList &warnings);

private:
    struct Entry
    {
        QString text;
        Tone tone;
        std::function<void()> acknowledge;
        int noticeId = 0;
    };

    /// The foremost first.
    std::vector<Entry> entries();
    void acknowledge();
    void refresh();

    Situation &m_situation;
    Label *m_text;
    Label *m_count;
    Button *m_acknowledge;
    int m_shownId = 0;
    QString m_outcome;
    Tone m_outcomeTone = Tone::Good;
    bool m_outcomeInFront = false;
    QStringList m_warnings;
    QStringList m_seenWarnings;
};

} // namespace safet::ui
