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
    bool ofCompass = false; ///< Otherwise the heading is a GPS's course, or was typed.
    std::size_t spectrumHash = 0;
};

/// A line for each frequency. Any that is damaged is left out.
std::vector<KrakenLine> readKrakenPage(const QByteArray &page);

/// Tells whether the heading on the page is where the array points. A GPS's course is 0 until the
/// vehicle has first passed 2 m/s, and is frozen below that.
class KrakenHeading
{
public:
    /// Give it every line.
    std::optional<double> of(const KrakenLine &line);

private:
    std::optional<KrakenLine> m_mark; ///< From which the speed is measured.
    bool m_hasMoved = false;
    std::optional<double> m_trackDeg; ///< While it is under way.
};

/// Keeps the lines that are of the homer, and makes one bearing of every few.
class KrakenBearings
{
public:
    void hear(const HomerLevel &level);
    /// `headingDeg` is that of antenna 0. The bearing has no place yet.
    std::optional<BearingEvent> add(const KrakenLine &line, double nowS,
                                    std::optional<double> headingDeg);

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
        std::map<double, std::size_t> lastSpectra; ///< Their hashes, by the line's frequency.
        std::vector<Reading> readings;
    };

    std::map<double, Channel> m_channels; ///< By frequency.
};

} // namespace safet
