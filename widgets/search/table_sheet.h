#pragma once

#include "core/typed/bearing_table.h"
#include "widgets/sheets/form.h"

namespace safet {
class Situation;
}

namespace safet::ui {

/// Shows what was read from a table of bearings, and what was not, before it joins the search.
class TableSheet : public FormSheet
{
    Q_OBJECT

public:
    TableSheet(const Situation &situation, const BearingTable &table);

    /// Those that the search does not have yet.
    std::vector<BearingEvent> bearings() const;

private:
    const Situation &m_situation;
    double m_openedS;
    std::vector<BearingEvent> m_bearings; ///< Their times count back from the table's newest.
    std::optional<double> m_minutesAgo;   ///< Of that.
    std::string m_casualtyId;
};

} // namespace safet::ui
