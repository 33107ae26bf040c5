#pragma once

#include "core/search/leads.h"
#include "core/typed/alert_text.h"
#include "widgets/sheets/form.h"

namespace safet {
class Situation;
}

namespace safet::ui {

/// Asks for the hex id and the position that a rescue centre has given. It opens with the
/// target's alert, or else the search's own.
class AlertSheet : public FormSheet
{
    Q_OBJECT

public:
    explicit AlertSheet(Situation &situation);

    void paste(const QString &text);

private:
    void addIdRows();
    void addPlaceRows();
    void chooseFile();
    QString pastedPositionText() const;
    std::optional<double> ageS() const;
    void showRemarks();
    /// Whether the id is no longer that of the alert with which it opened.
    bool idHasChanged() const;
    void clear();
    void store();
    void takeMeaning(bool corrects);
    QString takeId(const QString &text);
    void takePlaceOf(const std::optional<Alert> &alert);
    void takePosition(qsizetype index);

    Situation &m_situation;
    std::optional<Alert> m_opened;
    std::optional<bool> m_corrects; ///< A changed id: or else it is another beacon's.
    bool m_placeGiven = false;      ///< Since it opened.
    QString m_hexId;
    std::optional<Place> m_place;
    std::optional<double> m_errorM;
    std::optional<double> m_takenS; ///< The place's time, on the run's clock.
    AlertText m_pasted;
    qsizetype m_position = -1; ///< Of those pasted; -1 once another is typed.
    Label *m_remarks;
};

} // namespace safet::ui
