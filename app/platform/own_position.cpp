#include "app/platform/own_position.h"

#include "core/nmea/own_ship.h"

#include <QTimeZone>

namespace safet::app {

OwnPosition::OwnPosition()
{
    m_clock.start();
    m_silence.setInterval(static_cast<int>(OwnFix::staleAfterS * 1000));
    connect(&m_silence, &QTimer::timeout, &m_link, &Link::reopen);
    connect(&m_link, &Link::received, this, &OwnPosition::take);
    connect(&m_link, &Link::opened, this, [this] {
        if (m_settings.source == PositionSource::Gpsd)
            m_link.send("?WATCH={\"enable\":true,\"nmea\":true};\n");
        m_silence.start();
    });
}

void OwnPosition::use(const PositionSettings &settings)
{
    if (std::exchange(m_settings, settings) == settings)
        return;
    m_fix.reset();
    m_fixChooser = {};
    if (const std::optional<Place> place = settings.typedPlace())
        m_fix = ownFixOf({*place}, true);
    std::optional<LinkAddress> address;
    if (settings.source == PositionSource::Serial)
        address = {LinkAddress::Kind::Serial, settings.serialDevice, settings.serialBaud};
    if (settings.source == PositionSource::Gpsd)
        address = {LinkAddress::Kind::Tcp, settings.gpsdHost, settings.gpsdPort};
    m_link.use(address);
    emit fixChanged(m_fix);
}

QString OwnPosition::warning() const
{
    if (m_settings.source == PositionSource::Typed && !m_fix)
        return tr("The own position has not been typed in");
    if (!m_link.isUsed())
        return {};
    if (!m_link.fault().isEmpty())
        return tr("No GPS at %1: %2").arg(m_link.name(), m_link.fault());
    return m_fix && !m_fix->stale() ? QString() : tr("The GPS at %1 has no fix").arg(m_link.name());
}

void OwnPosition::take(const nmea::Sentence &sentence)
{
    m_silence.start();
    emit sentenceReceived(sentence);
    const std::optional<nmea::ShipFix> fix = m_fixChooser.take(sentence, m_clock.elapsed() / 1e3);
    if (fix) {
        m_fix = ownFixOf(*fix);
        emit fixChanged(m_fix);
    }
    // Without a fix, a GPS only guesses at the time. A ZDA does not say whether it has one.
    const bool hasFix = fix || (sentence.type == "ZDA" && m_fix && !m_fix->stale());
    if (const std::optional<double> timeS = nmea::timeIn(sentence); timeS && hasFix)
        emit timeReceived(
            QDateTime::fromMSecsSinceEpoch(std::llround(*timeS * 1000), QTimeZone::utc()));
}

} // namespace safet::app
