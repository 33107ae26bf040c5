#include "core/bearings/kraken.h"

#include "core/navigation/navigation.h"

#include <QHash>
#include <QList>

#include <utility>

namespace safet {
namespace {

enum KrakenField {
    TimeMs,
    Bearing,
    Confidence,
    Power,
    Frequency,
    Array,
    LatencyMs,
    Station,
    Latitude,
    Longitude,
    Heading,
    CompassHeading,
    HeadingSource,
    FirstOfSpectrum = 17,
    LastOfSpectrum = FirstOfSpectrum + 359
};

/// Half of an aircraft channel.
constexpr double sameChannelHz = 12.5e3;
/// The homer must have been heard for this long before the line's samples, which are that long.
constexpr double heardBeforeS = 1.5;
/// Longer than a shared radio is away between looks.
constexpr double longestBreakS = 0.6;
constexpr double collectedS = 10;
constexpr std::size_t fewestReadings = 3;
/// Of a small array on a vehicle, however steady its readings are.
constexpr double leastKrakenErrorDeg = 5;

} // namespace

std::vector<KrakenLine> readKrakenPage(const QByteArray &page)
{
    std::vector<KrakenLine> lines;
    for (const QByteArray &text : page.split('\n')) {
        const QList<QByteArray> fields = text.split(',');
        // A page that is read while it is being written may end anywhere, even within a number.
        bool sound = fields.size() > LastOfSpectrum;
        if (!sound)
            continue;
        const bool ofCompass = fields[HeadingSource].trimmed() == "Compass";
        const auto number = [&](KrakenField field, double lowest, double highest) {
            bool isNumber = false;
            const double value = fields.value(field).trimmed().toDouble(&isNumber);
            sound = sound && isNumber && value >= lowest && value <= highest;
            return value;
        };
        const Place place{number(Latitude, -90, 90), number(Longitude, -180, 180)};
        const KrakenLine line{number(TimeMs, 0, 1e15),
                              number(Bearing, 0, 360),
                              number(Frequency, 0, 1e10),
                              number(LatencyMs, -1e4, 1e4) / 1e3,
                              place == Place() ? std::nullopt : std::optional(place),
                              number(ofCompass ? CompassHeading : Heading, -360, 360),
                              ofCompass,
                              qHash(fields.mid(FirstOfSpectrum, LastOfSpectrum - FirstOfSpectrum))};
        if (sound)
            lines.push_back(line);
    }
    return lines;
}

std::optional<double> KrakenHeading::of(const KrakenLine &line)
{
    constexpr double leastSpeedMps = 2;
    constexpr double speedOverS = 3;
    constexpr double northWithinDeg = 10;
    if (line.ofCompass)
        return line.headingDeg;
    if (!line.place)
        return std::nullopt;
    if (!m_mark)
        m_mark = line;
    m_hasMoved = m_hasMoved || line.place != m_mark->place;
    if (const double passedS = (line.timeMs - m_mark->timeMs) / 1e3;
        std::abs(passedS) >= speedOverS) {
        const Course made = courseBetween(coordinateOf(*m_mark->place), coordinateOf(*line.place));
        const bool underWay =
            passedS > 0 && passedS < 4 * speedOverS && made.rangeM >= leastSpeedMps * passedS;
        m_trackDeg = underWay ? std::optional(made.bearingDeg) : std::nullopt;
        m_mark = line;
    }
    // A place that never changes by a digit was typed, and so was the heading, unless that is 0.
    const bool holds =
        line.headingDeg != 0
            ? m_trackDeg || !m_hasMoved
            : m_trackDeg && std::abs(std::remainder(*m_trackDeg, 360)) < northWithinDeg;
    return holds ? std::optional(line.headingDeg) : std::nullopt;
}

void KrakenBearings::hear(const HomerLevel &level)
{
    if (!level.channelHz || !level.sweepHeard)
        return;
    Channel &channel = m_channels[*level.channelHz];
    if (level.offsetS > channel.heardUntilS + longestBreakS)
        channel.heardFromS = level.offsetS;
    channel.heardUntilS = level.offsetS;
}

std::optional<BearingEvent> KrakenBearings::add(const KrakenLine &line, double nowS,
                                                std::optional<double> headingDeg)
{
    constexpr std::size_t mostFrequencies = 16;
    const auto found = m_channels.lower_bound(line.frequencyHz - sameChannelHz);
    if (found == m_channels.end() || found->first > line.frequencyHz + sameChannelHz)
        return std::nullopt;
    Channel &channel = found->second;
    // The page keeps its last reading for ever, and the newer software stamps it with the time of
    // each request: only a changed spectrum is news.
    if (channel.lastSpectra.size() > mostFrequencies)
        channel.lastSpectra.clear();
    std::size_t &last =
        channel.lastSpectra.try_emplace(line.frequencyHz, line.spectrumHash).first->second;
    const bool fresh = std::exchange(last, line.spectrumHash) != line.spectrumHash;
    const double takenS = nowS - std::max(0.0, line.latencyS);
    if (!fresh || !headingDeg || channel.heardFromS > takenS - heardBeforeS
        || channel.heardUntilS < nowS - longestBreakS)
        return std::nullopt;
    std::vector<Reading> &readings = channel.readings;
    std::erase_if(readings,
                  [&](const Reading &old) { return old.offsetS < takenS - 2 * collectedS; });
    readings.push_back({takenS, line.bearingDeg + *headingDeg});
    if (readings.size() < fewestReadings || takenS < readings.front().offsetS + collectedS)
        return std::nullopt;

    const auto meanOffDeg = [&](const Reading &from) {
        double sum = 0;
        for (const Reading &other : readings)
            sum += std::abs(std::remainder(other.bearingDeg - from.bearingDeg, 360));
        return sum / readings.size();
    };
    const Reading median = std::ranges::min(readings, {}, meanOffDeg);
    const double errorDeg = std::hypot(leastKrakenErrorDeg, meanOffDeg(median));
    readings.clear();
    return BearingEvent{median.offsetS,       nowS, {}, wrappedDeg(median.bearingDeg), errorDeg,
                        BearingSource::Kraken};
}

} // namespace safet
