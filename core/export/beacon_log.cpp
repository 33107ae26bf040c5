#include "core/export/beacon_log.h"

#include "core/situation/wording.h"

#include <algorithm>
#include <map>

namespace safet {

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
        name += ", " + positionText(message.position);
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
