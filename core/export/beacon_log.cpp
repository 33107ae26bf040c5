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

QString withOwner(const QString &name, const std::string &id)
{
    return joinedWords({name, QString::fromStdString(id)});
}

/// Past the estimate that it went into, as far as that can be told.
double drawnLengthM(const BearingEvent &bearing, const std::vector<CrossFix> &estimates)
{
    constexpr double usualM = 15e3;
    auto fix = std::ranges::find(estimates, bearing.casualtyId, &CrossFix::casualtyId);
    if (estimates.size() == 1 && bearing.casualtyId.empty())
        fix = estimates.begin();
    if (fix == estimates.end() || !fix->region || !bearing.place)
        return usualM;
    return 1.2 * coordinateOf(*bearing.place).distanceTo(coordinateOf(fix->region->centre))
         + fix->region->semiMajorM;
}

} // namespace

QString BeaconLog::name(const Run &run) const
{
    const Message &message = bursts.front().event->message;
    return markedName(QString::fromStdString(message.sender()) + ' ' + countryText(message), run,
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
    std::map<std::string, std::size_t> places;
    for (const Transmission *heard : log.messages()) {
        const auto [place, isNew] = places.try_emplace(heard->message.sender(), beacons.size());
        BeaconLog &own = isNew ? beacons.emplace_back() : beacons[place->second];
        own.bursts.push_back({heard, own.beacon.add(*heard, log.run).fixAge});
    }
    return beacons;
}

std::vector<SearchShape> searchShapesOf(const RunLog &log)
{
    using enum SearchShape::Kind;
    std::vector<SearchShape> shapes;
    for (const BearingEvent &bearing : log.bearings) {
        if (!bearing.place)
            continue;
        const QGeoCoordinate from = coordinateOf(*bearing.place);
        const double lengthM = drawnLengthM(bearing, log.estimates);
        QString verdict;
        for (const CrossFix &fix : log.estimates) {
            if (const BearingVerdict *found = fix.verdictOn(bearing.id))
                verdict = verdictText(*found);
        }
        shapes.push_back(
            {Bearing,
             joinedWords({withOwner(ExportWords::tr("Bearing %1").arg(bearingText(bearing)),
                                    bearing.casualtyId),
                          verdict}),
             eventText(bearing),
             {*bearing.place, placeOf(from.atDistanceAndAzimuth(lengthM, bearing.bearingDeg))},
             {bearing.offsetS}});
    }
    for (const CrossFix &fix : log.estimates) {
        if (!fix.region)
            continue;
        const QString text = crossFixText(fix) + ". " + driftAssumedText(fix);
        shapes.push_back({Estimate,
                          withOwner(ExportWords::tr("ESTIMATE from bearings"), fix.casualtyId),
                          text,
                          {fix.region->centre},
                          {fix.offsetS}});
        shapes.push_back({Region,
                          withOwner(ExportWords::tr("ESTIMATE: 95 % region"), fix.casualtyId),
                          text,
                          outlineOf(*fix.region),
                          {fix.offsetS}});
    }
    for (const Action &recovery : log.recoveries) {
        shapes.push_back(
            {Recovery,
             withOwner(ExportWords::tr("RECOVERED"), recovery.id),
             joinedWords({formatDateTime(log.run, recovery.offsetS), placeText(recovery.place)}),
             recovery.place ? std::vector{*recovery.place} : std::vector<Place>(),
             {recovery.offsetS}});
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
    if (run.kind != SearchKind::Real)
        words << searchKindText(run.kind);
    if (!verified)
        words << integrityText(Integrity::None);
    return (words << name).join(' ');
}

QString burstName(const Transmission &burst, const Run &run)
{
    const Message &message = burst.message;
    QString name = QString::fromStdString(message.sender()) + ' ' + formatTime(run, burst.offsetS);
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
