#pragma once

#include "app/settings/settings.h"
#include "core/diagnosis/unit_finding.h"

#include <QCoreApplication>

namespace safet::app {

/// The diagnosis of all but its radios. `root` is where /sys lies.
class MachineDiagnosis
{
    Q_DECLARE_TR_FUNCTIONS(MachineDiagnosis)

public:
    static UnitFinding processor(double timesRealTime);
    static UnitFinding power(const QString &root);
    static UnitFinding temperature(const QString &root);
    static UnitFinding clock(bool set, bool fromGps);
    static UnitFinding gps(PositionSource source, const QString &warning);
    static UnitFinding disk(const QString &dataDir);
    static UnitFinding sound(const Settings &settings);
};

} // namespace safet::app
