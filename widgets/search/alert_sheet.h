#pragma once

#include "core/search/alert_text.h"
#include "widgets/sheets/form.h"

namespace safet {
class Situation;
}

namespace safet::ui {

/// Asks for the hex id and the position that a rescue centre has given. Both empty ends the alert.
class AlertSheet : public FormSheet
{
    Q_OBJECT

public:
    explicit AlertSheet(Situation &situation);

    void paste(const QString &text);

private:
    QString takeId(const QString &text);
    void takePosition(qsizetype index);

    QString m_hexId;
    std::optional<Place> m_place;
    AlertText m_pasted;
    qsizetype m_position = 0; ///< Of those pasted.
    QString m_remark;
};

} // namespace safet::ui
