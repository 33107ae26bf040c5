#pragma once

#include "core/events/search_events.h"
#include "widgets/sheets/sheet.h"

namespace safet {
class Situation;
}

namespace safet::ui {

class Button;
class Label;
class RecordList;

/// The bearings, newest first, to change one; what they give; and whether the beacon drifts.
class BearingListSheet : public Sheet
{
    Q_OBJECT

public:
    explicit BearingListSheet(Situation &situation);

signals:
    void bearingTyped(const safet::BearingEvent &bearing);
    void importAsked();

private:
    void edit();
    void refresh();

    Situation &m_situation;
    RecordList *m_rows;
    Label *m_result;
    Button *m_import;
    Button *m_edit;
    Button *m_assign;
    Button *m_remove;
    std::vector<std::string> m_ids; ///< Of the rows.
    std::string m_chosenId;
};

} // namespace safet::ui
