#pragma once

#include "app/settings/settings.h"
#include "core/situation/navigation.h"

#include <QObject>
#include <QTimer>

#include <memory>

class QGeoPositionInfo;
class QIODevice;

namespace safet::app {

/// Where this receiver is: typed in, or from NMEA sentences on a serial port or through gpsd.
/// A GPS that is missing or lost is tried again until it is there.
class OwnPosition : public QObject
{
    Q_OBJECT

public:
    OwnPosition();
    ~OwnPosition() override;

    void use(const PositionSettings &settings);
    const std::optional<OwnFix> &fix() const { return m_fix; }
    /// Empty while there is a current fix, or none is wanted.
    QString warning() const;

signals:
    void fixChanged(const std::optional<safet::OwnFix> &fix);
    void timeReceived(const QDateTime &utc);

private:
    void reconnectIfNeeded();
    void openSerial();
    void openGpsd();
    void readNmea();
    void take(const QGeoPositionInfo &info);

    PositionSettings m_settings;
    std::unique_ptr<QIODevice> m_device;
    QString m_fault; ///< Why m_device is of no use.
    std::optional<OwnFix> m_fix;
    QElapsedTimer m_quiet; ///< Since the last fix, or since the device was opened.
    QTimer m_retry;
};

} // namespace safet::app
