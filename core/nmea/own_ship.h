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

/// Of an RMC, GGA, GNS, GLL or ZDA, in seconds since midnight UTC, with or without a fix.
std::optional<double> timeOfDayIn(const Sentence &sentence);
/// Of an RMC or ZDA, in seconds since 1970. Its date may be years off.
std::optional<double> timeIn(const Sentence &sentence);
/// Of an RMC, GGA, GNS or GLL that is not marked as void.
std::optional<ShipFix> fixIn(const Sentence &sentence);
/// Of an HDT, THS, HDG or HDM.
std::optional<Heading> headingIn(const Sentence &sentence);

/// A GPS gives each fix in several sentences, of which only RMC has the course and the speed. So
/// the others count only while there is no RMC.
class FixChooser
{
public:
    std::optional<ShipFix> take(const Sentence &sentence, double nowS);

private:
    std::optional<double> m_lastRmcS;
};

/// A GPS counts 1,024 weeks and begins again, so an old one's date is early by this much.
inline constexpr double weekRolloverS = 1024 * 7 * 86400.0;

} // namespace safet::nmea
