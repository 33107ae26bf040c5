#pragma once

#include "core/nmea/own_ship.h"

#include <QDateTime>

#include <map>

class QIODevice;

namespace safet {

/// Where the boat was and where the compass pointed, on the run's clock.
class OwnLog
{
public:
    /// The place and the date turn a magnetic heading into a true one, if the sentence cannot.
    void add(double offsetS, const nmea::Sentence &sentence, const std::optional<Place> &place,
             QDate date);
    void addFix(double offsetS, const nmea::ShipFix &fix) { m_fixes[offsetS] = fix; }
    void addHeading(double offsetS, double trueDeg) { m_headings[offsetS] = trueDeg; }
    void dropBefore(double offsetS);

    /// Absent if none is near in time.
    std::optional<nmea::ShipFix> fixAt(double offsetS) const;
    std::optional<double> headingAt(double offsetS) const;
    bool hasHeadingAfter(double offsetS) const
    {
        return m_headings.lower_bound(offsetS) != m_headings.end();
    }
    bool reliesOnMagneticModel() const { return m_modelled; }

private:
    std::map<double, nmea::ShipFix> m_fixes;
    std::map<double, double> m_headings;
    std::optional<double> m_lastTrueS; ///< Of a heading that needed no magnetic compass.
    bool m_modelled = false;
};

using TimedSentence = std::function<void(double offsetS, const nmea::Sentence &)>;

/// Reads a log, and gives each sentence its time from `start`. Those between two RMCs lie evenly
/// between them, each type by itself. Returns whether there was any RMC to go by.
bool readNmeaLog(QIODevice &log, const QDateTime &start, const TimedSentence &take);

} // namespace safet
