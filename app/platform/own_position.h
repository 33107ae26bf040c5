#pragma once

#include "app/links/link.h"
#include "app/settings/settings.h"
#include "core/navigation/navigation.h"

#include <QObject>
#include <QTimer>

namespace safet::app {

/// Where this receiver is: typed in, or from NMEA sentences on a serial port or through gpsd.
/// A GPS that is missing or lost is tried again until it is there.
class OwnPosition : public QObject
{
    Q_OBJECT

public:
    OwnPosition();

    void use(const PositionSettings &settings);
    const std::optional<OwnFix> &fix() const { return m_fix; }
    const Link &link() const { return m_link; }
    /// Empty while there is a current fix, or none is wanted.
    QString warning() const;

signals:
    void fixChanged(const std::optional<safet::OwnFix> &fix);
    void timeReceived(const QDateTime &utc);
    /// Of any kind. For a direct connection only.
    void sentenceReceived(const safet::nmea::Sentence &sentence);

private:
    void take(const nmea::Sentence &sentence);

    PositionSettings m_settings;
    Link m_link{Link::Direction::In};
    nmea::FixChooser m_fixChooser;
    QElapsedTimer m_clock;
    std::optional<OwnFix> m_fix;
    QTimer m_silence; ///< A connection can die unnoticed.
};

} // namespace safet::app
