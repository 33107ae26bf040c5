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
    /// Of those that come faster than any instrument measures, only the last is kept.
    void addFix(double offsetS, const nmea::ShipFix &fix);
    void addHeading(double offsetS, double trueDeg);
    /// The headings' times are known only from the sentences around them.
    void setHeadingTimesGuessed() { m_timesGuessed = true; }
    void dropBefore(double offsetS);

    /// Absent if none is near in time.
    std::optional<nmea::ShipFix> fixAt(double offsetS) const;
    std::optional<double> headingAt(double offsetS) const;
    /// The standard error of the headings' times.
    double headingTimeErrorS(double offsetS) const;
    bool hasHeadingAfter(double offsetS) const
    {
        return m_headings.lower_bound(offsetS) != m_headings.end();
    }
    bool reliesOnMagneticModel() const { return m_modelled; }
    /// With or without a fix.
    bool hasGps() const { return m_hasGps; }
    std::size_t size() const { return m_fixes.size() + m_headings.size(); }

private:
    std::map<double, nmea::ShipFix> m_fixes;
    std::map<double, double> m_headings;
    std::optional<double> m_lastTrueS; ///< Of a heading that needed no magnetic compass.
    nmea::FixChooser m_fixChooser;
    bool m_modelled = false;
    bool m_hasGps = false;
    bool m_timesGuessed = false;
};

using TimedSentence = std::function<void(double offsetS, const nmea::Sentence &)>;

/// Reads the log of a recording, and gives each sentence its time from `start`. Where the log has
/// no date, or an absurd one, it is taken to begin in the 24 hours before the recording's end.
/// Sentences with no time lie evenly between the GPS's, each type by itself. Returns whether any
/// had a time.
bool readNmeaLog(QIODevice &log, const QDateTime &start, std::optional<double> lengthS,
                 const TimedSentence &take);

} // namespace safet
