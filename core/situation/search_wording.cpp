#include "core/situation/search_wording.h"

#include "core/situation/wording.h"

#include <QCoreApplication>

namespace safet {
namespace {

struct SearchWords
{
    Q_DECLARE_TR_FUNCTIONS(SearchWords)
};

QString roughPlaceText(const Place &place, double uncertaintyM, const Units &units)
{
    return "≈ " + placeText(place, units) + " ±" + formatDistance(uncertaintyM, units.distance);
}

} // namespace

QString sourceText(const BearingEvent &bearing)
{
    if (!bearing.team.empty())
        return QString::fromStdString(bearing.team);
    if (bearing.source == BearingSource::Kraken)
        return "KrakenSDR";
    return bearing.source == BearingSource::Antenna ? SearchWords::tr("turned antenna")
                                                    : SearchWords::tr("typed");
}

QString bearingText(const BearingEvent &bearing, const Units &units)
{
    return QString("%1 ± %2°")
        .arg(formatBearing(bearing.bearingDeg, units))
        .arg(std::ceil(bearing.errorDeg));
}

QString placeText(const std::optional<Place> &place, const Units &units)
{
    return place ? formatCoordinate(coordinateOf(*place), units.coordinates)
                 : SearchWords::tr("place unknown");
}

QString crossFixText(const CrossFix &fix, const Units &units)
{
    if (fix.region) {
        return SearchWords::tr("ESTIMATE %1, from %2 bearings")
            .arg(roughPlaceText(fix.region->centre, fix.region->semiMajorM, units))
            .arg(fix.bearingsUsed);
    }
    if (!fix.direction)
        return SearchWords::tr("No bearings");
    return SearchWords::tr("The bearings do not cross: only a direction, %1 from %2")
        .arg(bearingText(*fix.direction, units), placeText(fix.direction->place, units));
}

QString destinationName(const Destination &destination)
{
    if (destination.source != Destination::Source::Beacon)
        return destination.source == Destination::Source::Alert ? SearchWords::tr("ALERT")
                                                                : SearchWords::tr("ESTIMATE");
    Message message;
    message.purpose = destination.purpose;
    return purposeText(message)
         + (destination.verified ? QString() : ' ' + integrityText(Integrity::None));
}

QString destinationPlaceText(const Destination &destination, const Units &units)
{
    const bool exact = destination.source == Destination::Source::Beacon && !destination.coarse;
    return exact ? placeText(destination.place, units)
                 : roughPlaceText(destination.place, destination.uncertaintyM, units);
}

QString alertMatchText()
{
    return SearchWords::tr("MATCHES THE ALERT");
}

} // namespace safet
