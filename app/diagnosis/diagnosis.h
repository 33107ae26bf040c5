#pragma once

#include "app/diagnosis/diagnosis_report.h"
#include "app/diagnosis/measurements.h"
#include "app/settings/settings.h"
#include "app/station/host.h"

#include <QElapsedTimer>
#include <QTimer>

#include <future>

namespace safet::app {

class OwnPosition;

/// The unit's diagnosis of itself. It begins when it is made, and needs the radios to itself.
class Diagnosis : public QObject
{
    Q_OBJECT

public:
    Diagnosis(const Settings &settings, const QString &dataDir, const OwnPosition &position,
              Host host);

signals:
    void finished(const std::shared_ptr<const safet::app::DiagnosisReport> &report);

private:
    void finishIfDone();

    Settings m_settings;
    QString m_dataDir;
    const OwnPosition &m_position;
    Host m_host;
    std::future<UnitMeasurements> m_measuring;
    UnitFinding m_sound;
    bool m_gpsGivesTime = false;
    QElapsedTimer m_age;
    QTimer m_poll;
};

} // namespace safet::app
