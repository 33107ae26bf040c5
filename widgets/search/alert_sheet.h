#pragma once

#include "core/search/alert_text.h"
#include "core/search/leads.h"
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
    /// Whether the id is no longer that of the alert with which it opened.
    bool idHasChanged() const;
    void clear();
    void store();
    void takeMeaning(bool corrects);
    QString takeId(const QString &text);
    void takePosition(qsizetype index);

    Situation &m_situation;
    std::optional<Alert> m_opened;
    std::optional<bool> m_corrects; ///< A changed id: or else it is another beacon's.
    bool m_placeGiven = false;      ///< Since it opened.
    QString m_hexId;
    std::optional<Place> m_place;
    AlertText m_pasted;
    qsizetype m_position = 0; ///< Of those pasted.
    QString m_remark;
};

} // namespace safet::ui
