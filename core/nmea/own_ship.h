#pragma once

// What a GPS and a compass say.

#include "core/events/search_events.h"
#include "core/nmea/sentence.h"

namespace safet::nmea {

struct ShipFix
{
    Place place;
    std::optional<double> courseDeg{};
    std::optional<double> speedMps{};
};

struct Heading
{
    double degrees = 0;
    bool ofCompass = false;      ///< A magnetic compass gave it.
    bool lacksVariation = false; ///< It is still magnetic.
};

/// Of an RMC, in seconds since 1970, with or without a fix.
std::optional<double> timeIn(const Sentence &sentence);
/// Of an RMC that is not marked as void.
std::optional<ShipFix> fixIn(const Sentence &sentence);
/// Of an HDT, THS, HDG or HDM.
std::optional<Heading> headingIn(const Sentence &sentence);

} // namespace safet::nmea
