#include "widgets/live/outlook.h"

namespace safet::ui {

Outlook::Outlook(Situation &situation) : m_situation(situation)
{
    connect(&situation, &Situation::reset, this, &Outlook::changed);
    connect(&situation, &Situation::burstAdded, this, &Outlook::changed);
    connect(&situation, &Situation::targetChosen, this, &Outlook::changed);
    connect(&situation, &Situation::ownFixChanged, this, &Outlook::changed);
}

void Outlook::setUnits(const Units &units)
{
    m_units = units;
    emit changed();
}

} // namespace safet::ui
