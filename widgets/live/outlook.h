#pragma once

#include "core/situation/situation.h"
#include "core/situation/units.h"

namespace safet::ui {

/// A Situation, and the units in which the operator chose to see it.
class Outlook : public QObject
{
    Q_OBJECT

public:
    explicit Outlook(Situation &situation);

    Situation &situation() const { return m_situation; }

    const Units &units() const { return m_units; }
    void setUnits(const Units &units);

signals:
    /// The beacons, the target, the own position, or the units.
    void changed();

private:
    Situation &m_situation;
    Units m_units;
};

} // namespace safet::ui
