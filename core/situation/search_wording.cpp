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
    const auto given = std::ssize(fix.verdicts);
    if (fix.region) {
        const QString place = roughPlaceText(fix.region->centre, fix.region->semiMajorM, units);
        const QString count = usedCountText(fix);
        return SearchWords::tr("ESTIMATE %1, from %2 bearings")
            .arg(place, count.isEmpty() ? QString::number(fix.bearingsUsed) : count);
    }
    if (fix.direction) {
        return SearchWords::tr("The bearings do not cross: only a direction, %1 from %2. Move "
                               "across it, and take another.")
            .arg(bearingText(*fix.direction, units), placeText(fix.direction->place, units));
    }
    if (!fix.disagrees())
        return SearchWords::tr("No bearings");
    if (given == 3)
        return SearchWords::tr(
            "The three bearings disagree: a fourth is needed, from another place.");
    return SearchWords::tr("The %1 bearings disagree. Check their places, north and doubt, and "
                           "take more in the open.")
        .arg(given);
}

QString usedCountText(const CrossFix &fix)
{
    return fix.bearingsUsed < std::ssize(fix.verdicts)
             ? SearchWords::tr("%1 of %2").arg(fix.bearingsUsed).arg(fix.verdicts.size())
             : QString();
}

QString driftAssumedText(const CrossFix &fix, const Units &units)
{
    const QString speed = formatSpeed(fix.driftKn * metresPerNauticalMile / 3600, units.distance);
    const QString assumed = fix.driftKn == 0
                              ? (fix.driftChosen ? SearchWords::tr("Taken to lie still.")
                                                 : SearchWords::tr("Taken to lie still, on land."))
                              : (fix.driftChosen ? SearchWords::tr("Taken to drift at %1.")
                                                 : SearchWords::tr("Taken to drift at %1, at sea."))
                                    .arg(speed);
    return fix.moved ? assumed + u' '
                           + SearchWords::tr("It has moved: the earlier bearings cross elsewhere.")
                     : assumed;
}

QString verdictText(const BearingVerdict &verdict)
{
    if (verdict.use != BearingVerdict::Use::Rejected)
        return verdict.use == BearingVerdict::Use::Used ? QString() : SearchWords::tr("REVERSED");
    return verdict.residualDeg
             ? SearchWords::tr("REJECTED, %1° off").arg(std::lround(std::abs(*verdict.residualDeg)))
             : SearchWords::tr("NOT USED");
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
