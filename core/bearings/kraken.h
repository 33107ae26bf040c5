#pragma once

// The bearings of a KrakenSDR, from the page that it serves.

#include "core/events/search_events.h"

#include <QByteArray>

#include <map>
#include <vector>

namespace safet {

struct KrakenLine
{
    double timeMs = 0;     ///< By its own clock.
    double bearingDeg = 0; ///< Clockwise from its antenna 0.
    double frequencyHz = 0;
    double latencyS = 0;
    std::optional<Place> place; ///< Absent unless it has been told where it is.
    double headingDeg = 0;
};

/// A line for each frequency. Any that is damaged is left out.
std::vector<KrakenLine> readKrakenPage(const QByteArray &page);

/// Keeps the lines that are of the homer, and makes one bearing of every few.
class KrakenBearings
{
public:
    void hear(const HomerLevel &level);
    /// `headingDeg` is that of antenna 0. The bearing has no place yet.
    std::optional<BearingEvent> add(const KrakenLine &line, double nowS, double headingDeg);

private:
    struct Reading
    {
        double offsetS;
        double bearingDeg;
    };
    struct Channel
    {
        double heardFromS = 0; ///< Without a break.
        double heardUntilS = -1;
        std::optional<double> lastTimeMs;
        std::vector<Reading> readings;
    };

    std::map<double, Channel> m_channels; ///< By frequency.
};

} // namespace safet
