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

std::optional<Place> placeAt(const Sentence &sentence, std::size_t place)
{
    const std::optional<double> latitude = angleAt(sentence, place, 90, "NS");
    const std::optional<double> longitude = angleAt(sentence, place + 2, 180, "EW");
    return latitude && longitude ? std::optional(Place{*latitude, *longitude}) : std::nullopt;
}

std::optional<std::chrono::year_month_day> dateIn(const Sentence &sentence)
{
    using namespace std::chrono;
    const auto whole = [&](std::size_t place, double highest) {
        return static_cast<int>(sentence.number(place, 0, highest).value_or(0));
    };
    // GPS began in 1980.
    const auto yearOf = [](int said) {
        return year(said + (said < 80 ? 2000 : said < 100 ? 1900 : 0));
    };
    const int packed = whole(9, 311299);
    const year_month_day date = sentence.type == "RMC"
                                  ? yearOf(packed % 100) / (packed / 100 % 100) / (packed / 10000)
                                  : yearOf(whole(4, 9999)) / whole(3, 12) / whole(2, 31);
    return (sentence.type == "RMC" || sentence.type == "ZDA") && date.ok() ? std::optional(date)
                                                                           : std::nullopt;
}

} // namespace

std::optional<double> timeOfDayIn(const Sentence &sentence)
{
    const std::string_view type = sentence.type;
    if (type != "RMC" && type != "GGA" && type != "GNS" && type != "GLL" && type != "ZDA")
        return std::nullopt;
    const std::optional<double> packed = sentence.number(type == "GLL" ? 5 : 1, 0, 235961);
    if (!packed)
        return std::nullopt;
    const int hourAndMinute = static_cast<int>(*packed) / 100;
    const int minutes = hourAndMinute / 100 * 60 + hourAndMinute % 100;
    return minutes * 60 + std::fmod(*packed, 100);
}

std::optional<double> timeIn(const Sentence &sentence)
{
    using namespace std::chrono;
    const std::optional<double> timeS = timeOfDayIn(sentence);
    const std::optional<year_month_day> date = timeS ? dateIn(sentence) : std::nullopt;
    if (!date)
        return std::nullopt;
    return sys_seconds(sys_days(*date)).time_since_epoch().count() + *timeS;
}

std::optional<ShipFix> fixIn(const Sentence &sentence)
{
    const std::string_view type = sentence.type;
    std::optional<Place> place;
    if (type == "RMC" && sentence[2] == "A" && sentence[12] != "N")
        place = placeAt(sentence, 3);
    else if ((type == "GGA" && sentence.number(6, 1, 9))
             || (type == "GNS" && sentence[6].find_first_not_of('N') != std::string_view::npos))
        place = placeAt(sentence, 2);
    else if (type == "GLL" && sentence[6] != "V" && sentence[7] != "N")
        place = placeAt(sentence, 1);
    if (!place)
        return std::nullopt;
    if (type != "RMC")
        return ShipFix{*place};
    const std::optional<double> knots = sentence.number(7, 0, 2000);
    return ShipFix{*place, sentence.number(8, 0, 360),
                   knots ? std::optional(*knots * metresPerNauticalMile / 3600) : std::nullopt};
}

std::optional<ShipFix> FixChooser::take(const Sentence &sentence, double nowS)
{
    constexpr double longestRmcGapS = 5.5;
    const std::optional<ShipFix> fix = fixIn(sentence);
    if (fix && sentence.type == "RMC")
        m_lastRmcS = nowS;
    else if (m_lastRmcS && std::abs(nowS - *m_lastRmcS) < longestRmcGapS)
        return std::nullopt;
    return fix;
}

std::optional<Heading> headingIn(const Sentence &sentence)
{
    const std::optional<double> degrees = sentence.number(1, 0, 360);
    if (!degrees)
        return std::nullopt;
    if (sentence.type == "HDT" && sentence[2] == "M")
        return Heading{*degrees, true, true};
    if (sentence.type == "HDT"
        || (sentence.type == "THS" && (sentence[2] == "A" || sentence[2] == "E")))
        return Heading{*degrees};
    if (sentence.type != "HDG" && sentence.type != "HDM")
        return std::nullopt;
    // Many compasses send a variation of 0.0 when they know none.
    const double variationDeg = signedNumber(sentence, 4, 180, "EW").value_or(0);
    return Heading{*degrees + signedNumber(sentence, 2, 180, "EW").value_or(0) + variationDeg, true,
                   variationDeg == 0};
}

} // namespace safet::nmea
