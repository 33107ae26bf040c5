#pragma once

#include "core/events/search_events.h"
#include "widgets/sheets/form.h"

namespace safet {
class Situation;
}

namespace safet::ui {

class Label;
class RecordList;

/// Asks for a bearing: the team's own, or one that another team has radioed.
class BearingSheet : public FormSheet
{
    Q_OBJECT

public:
    explicit BearingSheet(const Situation &situation);

    /// Once it is confirmed.
    BearingEvent bearing() const;

private:
    /// With several sought, it adds a row that asks.
    void settleWhose();

    const Situation &m_situation;
    double m_openedS;
    std::string m_casualtyId;
    std::optional<double> m_degrees;
    bool m_magnetic;
    double m_errorDeg = 10;
    std::optional<Place> m_here; ///< Where this receiver was when the sheet opened.
    std::optional<Place> m_there;
    QString m_team;
    double m_minutesAgo = 0;
};

/// The bearings, newest first, to remove one or to say whose it is.
class BearingListSheet : public Sheet
{
    Q_OBJECT

public:
    explicit BearingListSheet(Situation &situation);

private:
    void refresh();

    Situation &m_situation;
    RecordList *m_rows;
    Label *m_result;
    Button *m_assign;
    Button *m_remove;
    std::vector<std::string> m_ids; ///< Of the rows.
    std::string m_chosenId;
};

} // namespace safet::ui
