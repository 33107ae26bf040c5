#include "app/diagnosis/diagnosis.h"

#include "app/diagnosis/machine_findings.h"
#include "app/diagnosis/radio_findings.h"
#include "app/platform/own_position.h"

namespace safet::app {
namespace {

/// A GPS that has a fix says so every second.
constexpr int gpsPatienceMs = 4000;

} // namespace

Diagnosis::Diagnosis(const Settings &settings, const QString &dataDir, const OwnPosition &position,
                     Host host)
    : m_settings(settings),
      m_dataDir(dataDir),
      m_position(position),
      m_host(std::move(host)),
      m_measuring(
          std::async(std::launch::async, measureUnit, settings.reception, m_host.radioClock())),
      m_sound(MachineDiagnosis::sound(settings))
{
    connect(&position, &OwnPosition::timeReceived, this,
            [this](const QDateTime &utc) { m_gpsGivesTime = isPlausibleDate(utc); });
    connect(&m_poll, &QTimer::timeout, this, &Diagnosis::finishIfDone);
    m_age.start();
    m_poll.start(100);
}

void Diagnosis::finishIfDone()
{
    if (m_measuring.wait_for(std::chrono::seconds(0)) != std::future_status::ready
        || (!m_position.warning().isEmpty() && !m_age.hasExpired(gpsPatienceMs)))
        return;
    m_poll.stop();
    UnitMeasurements measured = m_measuring.get();
    UnitFindings findings = radioFindings(measured.radios, measured.searchWarnings);
    findings << MachineDiagnosis::processor(measured.timesRealTime)
             << MachineDiagnosis::power(m_host.root) << MachineDiagnosis::temperature(m_host.root)
             << MachineDiagnosis::clock(m_host.clock().set, m_gpsGivesTime)
             << MachineDiagnosis::gps(m_settings.position.source, m_position.warning())
             << MachineDiagnosis::disk(m_dataDir) << m_sound;
    emit finished(std::make_shared<const DiagnosisReport>(
        DiagnosisReport{findings, std::move(measured.radios)}));
}

} // namespace safet::app
