#pragma once

#include "app/links/ais_input.h"
#include "app/links/kraken_client.h"
#include "app/platform/own_position.h"
#include "app/station/input.h"
#include "core/bearings/direction_finder.h"

namespace safet::app {

/// Brings the GPS, the compass, the boat's AIS receiver and a KrakenSDR onto the run's clock, and
/// finds the bearings and the own track with them. A demo or a replay has its own log, and takes
/// nothing from these.
class Instruments : public QObject
{
    Q_OBJECT

public:
    explicit Instruments(const OwnPosition &position);

    void use(const Settings &settings);
    void begin(const Input &input);
    /// The same input is played again.
    void restart();

    void follow(const FollowedHomer &homer) { m_finder.follow(homer); }
    /// With what is found from them put among them.
    std::vector<Event> complete(std::span<const Event> events);
    /// These return what has been found meanwhile.
    std::vector<Event> advanceTo(double nowS);
    std::vector<Event> finish();

    std::optional<OwnFix> ownFixAt(double offsetS) const;
    std::optional<double> headingAt(double offsetS) const { return m_log.headingAt(offsetS); }
    /// Null for a fixed one.
    const TurnedAntenna *antenna() const
    {
        return antennaIsTurned() ? &m_finder.antenna() : nullptr;
    }
    bool reliesOnMagneticModel() const { return m_log.reliesOnMagneticModel(); }
    bool listensToAis() const;
    QStringList warnings() const;

private:
    bool antennaIsTurned() const
    {
        return m_origin == Origin::Demo ? m_log.hasHeadingAfter(0) : m_turned;
    }
    double liveNowS() const { return m_clockOffsetS + m_clock.nsecsElapsed() * 1e-9; }
    void take(const nmea::Sentence &sentence);
    void takeAis(const nmea::Sentence &sentence);
    void addWaitingUntil(double offsetS, std::vector<Event> &events);
    void prepareFinder();

    const OwnPosition &m_position;
    Link m_compass{Link::Direction::In};
    Link m_aisLink{Link::Direction::In};
    const Link *m_aisCable = nullptr; ///< Its own, or one that it shares. Null if none is set.
    AisInput m_aisInput;
    std::deque<Event> m_waiting; ///< A log's events, or else AIS messages not yet handed on.
    std::size_t m_passed = 0;
    KrakenClient m_kraken;
    bool m_turned = false;
    std::optional<Place> m_typedPlace;
    bool m_krakenLacksHeading = false;
    Origin m_origin = Origin::Live;
    bool m_logged = false; ///< The log came with the input.
    bool m_logLacksFix = false;
    OwnLog m_log;
    DirectionFinder m_finder{m_log};
    QElapsedTimer m_clock;
    double m_clockOffsetS = 0;
    double m_nowS = 0;
};

} // namespace safet::app
