#pragma once

#include "core/events/search_events.h"
#include "widgets/sheets/form.h"

namespace safet {
class Situation;
}

namespace safet::ui {

/// Sets `casualtyId` to the likeliest. With several sought, it adds a row that changes it.
void addWhose(Form &form, const Situation &situation, std::string &casualtyId);

/// Asks for a bearing: the team's own, or one that another team has radioed.
class BearingSheet : public FormSheet
{
    Q_OBJECT

public:
    /// With one, to correct that.
    explicit BearingSheet(const Situation &situation, const std::optional<BearingEvent> &old = {});

    /// Once it is confirmed.
    BearingEvent bearing() const;

private:
    void addDoubt();
    void addTeam();
    /// And the north in which it gave its last bearing.
    void takeTeam(const QString &team);
    double variationDegAt(const Place &place) const;

    const Situation &m_situation;
    double m_openedS;
    BearingEvent m_bearing;
    std::optional<double> m_degrees;
    bool m_northChosen = false;
    std::optional<Place> m_here; ///< Where this receiver was when the sheet opened.
    double m_minutesAgo = 0;
};

} // namespace safet::ui
