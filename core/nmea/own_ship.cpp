#include "core/nmea/own_ship.h"

#include <chrono>
#include <cmath>

namespace safet::nmea {
namespace {

/// A number, and in the next field the letter that gives its sign.
std::optional<double> signedNumber(const Sentence &sentence, std::size_t place, double highest,
                                   std::string_view letters)
{
    const std::optional<double> size = sentence.number(place, 0, highest);
    const std::string_view side = sentence[place + 1];
    if (!size || side.size() != 1 || letters.find(side) == std::string_view::npos)
        return std::nullopt;
    return side[0] == letters[0] ? *size : -*size;
}

/// From ddmm.mmm.
std::optional<double> angleAt(const Sentence &sentence, std::size_t place, double limitDeg,
                              std::string_view letters)
{
    const std::optional<double> packed = signedNumber(sentence, place, 100 * limitDeg, letters);
    const double minutes = std::fmod(packed.value_or(0), 100);
    if (!packed || std::abs(minutes) > 60)
        return std::nullopt;
    return (*packed - minutes) / 100 + minutes / 60;
}

} // namespace

std::optional<double> timeIn(const Sentence &sentence)
{
    using namespace std::chrono;
    const std::optional<double> time = sentence.number(1, 0, 235961);
    const std::optional<double> date = sentence.number(9, 10100, 311299);
    if (sentence.type != "RMC" || !time || !date)
        return std::nullopt;
    const auto packed = static_cast<int>(*date);
    const year_month_day today{year(2000 + packed % 100), month(packed / 100 % 100),
                               day(packed / 10000)};
    const auto minute = static_cast<int>(*time) / 100;
    if (!today.ok())
        return std::nullopt;
    const sys_seconds start = sys_days(today) + hours(minute / 100) + minutes(minute % 100);
    return start.time_since_epoch().count() + std::fmod(*time, 100);
}

std::optional<ShipFix> fixIn(const Sentence &sentence)
{
    const std::optional<double> latitude = angleAt(sentence, 3, 90, "NS");
    const std::optional<double> longitude = angleAt(sentence, 5, 180, "EW");
    if (sentence.type != "RMC" || sentence[2] != "A" || sentence[12] == "N" || !latitude
        || !longitude)
        return std::nullopt;
    const std::optional<double> knots = sentence.number(7, 0, 2000);
    return ShipFix{{*latitude, *longitude},
                   sentence.number(8, 0, 360),
                   knots ? std::optional(*knots * metresPerNauticalMile / 3600) : std::nullopt};
}

std::optional<Heading> headingIn(const Sentence &sentence)
{
    const std::optional<double> degrees = sentence.number(1, 0, 360);
    if (!degrees)
        return std::nullopt;
    if (sentence.type == "HDT"
        || (sentence.type == "THS" && (sentence[2] == "A" || sentence[2] == "E")))
        return Heading{*degrees};
    if (sentence.type != "HDG" && sentence.type != "HDM")
        return std::nullopt;
    const std::optional<double> variation = signedNumber(sentence, 4, 180, "EW");
    return Heading{*degrees + signedNumber(sentence, 2, 180, "EW").value_or(0)
                       + variation.value_or(0),
                   true, !variation};
}

} // namespace safet::nmea
