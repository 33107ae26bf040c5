#include "app/check/unit_check.h"

#include "app/check/machine_findings.h"
#include "app/check/radio_findings.h"
#include "app/platform/own_position.h"

namespace safet::app {
namespace {

/// A GPS that has a fix says so every second.
constexpr int gpsPatienceMs = 4000;

} // namespace

UnitCheck::UnitCheck(const Settings &settings, const QString &dataDir, const OwnPosition &position,
                     Host host)
    : m_settings(settings),
      m_dataDir(dataDir),
      m_position(position),
      m_host(std::move(host)),
      m_measuring(
          std::async(std::launch::async, measureUnit, settings.reception, m_host.radioClock())),
      m_sound(MachineCheck::sound(settings))
{
    connect(&position, &OwnPosition::timeReceived, this,
            [this](const QDateTime &utc) { m_gpsGivesTime = isPlausibleDate(utc); });
    connect(&m_poll, &QTimer::timeout, this, &UnitCheck::finishIfDone);
    m_age.start();
    m_poll.start(100);
}

void UnitCheck::finishIfDone()
{
    if (m_measuring.wait_for(std::chrono::seconds(0)) != std::future_status::ready
        || (!m_position.warning().isEmpty() && !m_age.hasExpired(gpsPatienceMs)))
        return;
    m_poll.stop();
    UnitMeasurements measured = m_measuring.get();
    UnitFindings findings = radioFindings(measured.radios, measured.searchWarnings);
    findings << MachineCheck::processor(measured.timesRealTime) << MachineCheck::power(m_host.root)
             << MachineCheck::temperature(m_host.root)
             << MachineCheck::clock(m_host.clock().set, m_gpsGivesTime)
             << MachineCheck::gps(m_settings.position.source, m_position.warning())
             << MachineCheck::disk(m_dataDir) << m_sound;
    emit finished(
        std::make_shared<const CheckReport>(CheckReport{findings, std::move(measured.radios)}));
}

} // namespace safet::app
