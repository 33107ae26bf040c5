#include "core/export/beacon_log.h"

#include "core/situation/search_wording.h"
#include "core/situation/wording.h"

#include <algorithm>
#include <map>

#include <QCoreApplication>

namespace safet {
namespace {

struct ExportWords
{
    Q_DECLARE_TR_FUNCTIONS(ExportWords)
};

} // namespace

QString BeaconLog::name(const Run &run) const
{
    const Message &message = bursts.front().event->message;
    return markedName(QString::fromStdString(message.hexId) + ' ' + countryText(message), run,
                      beacon.verified());
}

std::vector<TrackPoint> BeaconLog::line() const
{
    const auto fine = [](const Fix &fix) { return fix.position.quality == PositionQuality::Fine; };
    const bool anyFine = std::ranges::any_of(beacon.track(), fine);
    std::vector<TrackPoint> points;
    for (const Fix &fix : beacon.track()) {
        if (anyFine && !fine(fix))
            continue;
        points.push_back({fix.position, fix.firstS});
        if (fix.offsetS > fix.firstS)
            points.push_back({fix.position, fix.offsetS});
    }
    return points;
}

std::vector<BeaconLog> beaconsOf(const RunLog &log)
{
    std::vector<BeaconLog> beacons;
    std::map<std::string_view, std::size_t> places;
    for (const BurstEvent &burst : log.bursts) {
        const auto [place, isNew] = places.try_emplace(burst.message.hexId, beacons.size());
        BeaconLog &own = isNew ? beacons.emplace_back() : beacons[place->second];
        own.bursts.push_back({&burst, own.beacon.add(burst, log.run).fixAge});
    }
    return beacons;
}

std::vector<SearchShape> searchShapesOf(const RunLog &log)
{
    using enum SearchShape::Kind;
    constexpr double usualBearingM = 15e3;
    const std::optional<safet::Region> &region = log.crossFix.region;
    std::vector<SearchShape> shapes;
    for (const BearingEvent &bearing : log.bearings) {
        if (!bearing.place)
            continue;
        const QGeoCoordinate from = coordinateOf(*bearing.place);
        const double lengthM =
            region ? 1.2 * from.distanceTo(coordinateOf(region->centre)) + region->semiMajorM
                   : usualBearingM;
        shapes.push_back(
            {Bearing,
             ExportWords::tr("Bearing %1").arg(bearingText(bearing)),
             eventText(bearing),
             {*bearing.place, placeOf(from.atDistanceAndAzimuth(lengthM, bearing.bearingDeg))},
             {bearing.offsetS}});
    }
    if (region) {
        const QString text = crossFixText(log.crossFix);
        shapes.push_back({Estimate,
                          ExportWords::tr("ESTIMATE from bearings"),
                          text,
                          {region->centre},
                          {log.crossFix.offsetS}});
        shapes.push_back({Region,
                          ExportWords::tr("ESTIMATE: 95 % region"),
                          text,
                          outlineOf(*region),
                          {log.crossFix.offsetS}});
    }
    if (log.ownTrack.size() > 1) {
        SearchShape &track =
            shapes.emplace_back(SearchShape{OwnTrack, ExportWords::tr("Own track"), {}, {}, {}});
        for (const OwnPoint &point : log.ownTrack) {
            track.places.push_back(point.place);
            track.offsetsS.push_back(point.offsetS);
        }
    }
    for (SearchShape &shape : shapes)
        shape.name = markedName(shape.name, log.run);
    return shapes;
}

QString markedName(const QString &name, const Run &run, bool verified)
{
    QStringList words;
    if (run.kind != RunKind::Live)
        words << runKindText(run.kind);
    if (!verified)
        words << integrityText(Integrity::None);
    return (words << name).join(' ');
}

QString burstName(const BurstEvent &burst, const Run &run)
{
    const Message &message = burst.message;
    QString name = QString::fromStdString(message.hexId) + ' ' + formatTime(run, burst.offsetS);
    if (message.purpose != Purpose::Distress)
        name.prepend(purposeText(message) + ' ');
    if (!message.position || message.position->quality == PositionQuality::Coarse)
        name += ", " + contentText(message);
    return markedName(name, run, message.integrity != Integrity::None);
}

QString xmlText(QString text)
{
    text.removeIf([](QChar c) { return (c < QChar(' ') && c != '\n') || c.unicode() >= 0xFFFE; });
    return text;
}

QString degreesText(double degrees)
{
    return QString::number(degrees, 'f', 6);
}

} // namespace safet
