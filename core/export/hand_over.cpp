#include "core/export/hand_over.h"

#include "core/export/beacon_log.h"
#include "core/nmea/sentence.h"
#include "core/situation/situation.h"

#include <QUrl>
#include <QXmlStreamWriter>

namespace safet {
namespace {

/// The marker fades unless it is sent again.
constexpr int markerLastsS = 60;

/// ddmm.mmm and its hemisphere.
QString nmeaAngle(double degrees, int degreeDigits, const char *letters)
{
    const auto [whole, thousandths] = std::lldiv(std::llround(std::abs(degrees) * 60'000), 60'000);
    return QString::asprintf("%0*lld%02lld.%03lld,%c", degreeDigits, whole, thousandths / 1000,
                             thousandths % 1000, letters[degrees < 0 ? 1 : 0]);
}

QByteArray nmeaLine(const QStringList &fields)
{
    return QByteArray::fromStdString(nmea::withChecksum(fields.join(',').toStdString())) + "\r\n";
}

} // namespace

std::optional<HandOver> HandOver::of(const Situation &situation, bool exercise)
{
    const Run &run = situation.run();
    const std::optional<Destination> destination = destinationOf(situation);
    if (run.kind != RunKind::Live || !destination || !destination->verified
        || destination->purpose == Purpose::Cancellation)
        return std::nullopt;
    const bool timed = !run.clockUnset && destination->age;
    return HandOver{*destination, exercise,
                    timed ? run.timeAt(destination->offsetS).toUTC() : QDateTime()};
}

QString HandOver::name() const
{
    const bool test =
        (exercise && !destination.heardByAis) || destination.purpose != Purpose::Distress;
    if (destination.source != Destination::Source::Beacon)
        return QString(test ? "TEST " : "")
             + (destination.source == Destination::Source::Alert ? "ALERT" : "ESTIMATE");
    // A plotter shows no uncertainty.
    return (test ? "TEST " : "SOS ")
         + (destination.coarse ? "COARSE" : QString::fromStdString(destination.hexId).left(15));
}

QByteArray HandOver::nmea() const
{
    const QString place = nmeaAngle(destination.place.latitudeDeg, 2, "NS") + ','
                        + nmeaAngle(destination.place.longitudeDeg, 3, "EW");
    const QByteArray target =
        nmeaLine({"$IITLL", "99", place, name(), taken.toString("HHmmss.zzz").left(9),
                  withdrawn ? "L" : "T", ""});
    return withdrawn ? target : target + nmeaLine({"$GPWPL", place, name()});
}

QByteArray HandOver::cursorOnTarget(const QDateTime &now) const
{
    const auto timeText = [](const QDateTime &time) {
        return time.toUTC().toString(Qt::ISODateWithMs);
    };
    const bool sent = destination.source == Destination::Source::Beacon;
    const QString hexId = QString::fromStdString(destination.hexId);
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.writeStartDocument();
    xml.writeStartElement("event");
    xml.writeAttribute("version", "2.0");
    xml.writeAttribute("uid", "SAFE-T-" + (sent ? hexId : name().section(' ', -1)));
    xml.writeAttribute("type", "b-m-p-s-m");
    // From a GPS, entered by hand, or fused by a machine.
    xml.writeAttribute("how", sent                                               ? "m-g"
                              : destination.source == Destination::Source::Alert ? "h-e"
                                                                                 : "m-f");
    xml.writeAttribute("time", timeText(now));
    xml.writeAttribute("start", timeText(taken.isValid() ? std::min(taken, now) : now));
    xml.writeAttribute("stale", timeText(now.addSecs(withdrawn ? 0 : markerLastsS)));
    xml.writeEmptyElement("point");
    xml.writeAttribute("lat", degreesText(destination.place.latitudeDeg));
    xml.writeAttribute("lon", degreesText(destination.place.longitudeDeg));
    xml.writeAttribute("hae", "9999999");
    xml.writeAttribute("ce", QString::number(std::ceil(destination.uncertaintyM), 'f', 0));
    xml.writeAttribute("le", "9999999");
    xml.writeStartElement("detail");
    xml.writeEmptyElement("contact");
    xml.writeAttribute("callsign", name());
    xml.writeTextElement("remarks",
                         QString("SAFE-T %1, position of %2")
                             .arg(hexId, taken.isValid() ? timeText(taken) : "unknown age")
                             .simplified());
    xml.writeEndDocument();
    return bytes;
}

QString HandOver::geoLink() const
{
    const QString place = degreesText(destination.place.latitudeDeg) + ','
                        + degreesText(destination.place.longitudeDeg);
    return "geo:" + place + "?q=" + place + '(' + QUrl::toPercentEncoding(name()) + ')';
}

} // namespace safet
