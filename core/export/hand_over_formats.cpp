#include "core/export/hand_over_formats.h"

#include "core/export/beacon_log.h"
#include "core/nmea/sentence.h"

#include <QUrl>
#include <QXmlStreamWriter>

namespace safet {
namespace {

/// For readers that heed `stale`. ATAK keeps a marker of this type until it is deleted.
constexpr int eventLastsS = 60;
constexpr const char *markerType = "b-m-p-s-m";
constexpr const char *unknownM = "9999999";

/// ddmm.mmm and its hemisphere.
QString nmeaAngle(double degrees, int degreeDigits, const char *letters)
{
    const auto [whole, thousandths] = std::lldiv(std::llround(std::abs(degrees) * 60'000), 60'000);
    return QString::asprintf("%0*lld%02lld.%03lld,%c", degreeDigits, whole, thousandths / 1000,
                             thousandths % 1000, letters[degrees < 0 ? 1 : 0]);
}

QString nmeaPlace(const Place &place)
{
    return nmeaAngle(place.latitudeDeg, 2, "NS") + ',' + nmeaAngle(place.longitudeDeg, 3, "EW");
}

QByteArray nmeaLine(const QStringList &fields)
{
    return QByteArray::fromStdString(nmea::withChecksum(fields.join(',').toStdString())) + "\r\n";
}

QByteArray tllLine(const RemoteMark &mark, const QDateTime &taken, const char *status)
{
    return nmeaLine({"$IITLL", QString::number(mark.targetNumber), nmeaPlace(mark.place), mark.name,
                     taken.toString("HHmmss.zzz").left(9), status, ""});
}

QString cotTime(const QDateTime &time)
{
    return time.toUTC().toString(Qt::ISODateWithMs);
}

struct CotHead
{
    QString type;
    QString how;
    QDateTime start;
    QString errorM;
};

/// Leaves the element `detail` open.
void beginCotEvent(QXmlStreamWriter &xml, const RemoteMark &mark, const CotHead &head,
                   const QDateTime &now)
{
    xml.writeStartDocument();
    xml.writeStartElement("event");
    xml.writeAttribute("version", "2.0");
    xml.writeAttribute("uid", mark.uid);
    xml.writeAttribute("type", head.type);
    xml.writeAttribute("how", head.how);
    xml.writeAttribute("time", cotTime(now));
    xml.writeAttribute("start", cotTime(head.start));
    xml.writeAttribute("stale", cotTime(now.addSecs(eventLastsS)));
    xml.writeEmptyElement("point");
    xml.writeAttribute("lat", degreesText(mark.place.latitudeDeg));
    xml.writeAttribute("lon", degreesText(mark.place.longitudeDeg));
    xml.writeAttribute("hae", unknownM);
    xml.writeAttribute("ce", head.errorM);
    xml.writeAttribute("le", unknownM);
    xml.writeStartElement("detail");
}

} // namespace

QByteArray targetSentence(const HandOver &handOver)
{
    return tllLine(handOver.mark(), handOver.taken, "T");
}

QByteArray lostTargetSentence(const RemoteMark &mark)
{
    return tllLine(mark, {}, "L");
}

QByteArray waypointSentence(const QString &name, const Place &place)
{
    return nmeaLine({"$GPWPL", nmeaPlace(place), name});
}

QByteArray markerEvent(const HandOver &handOver, const QDateTime &now)
{
    const Destination::Source source = handOver.destination.source;
    const QDateTime &taken = handOver.taken;
    // From a GPS, entered by hand, or fused by a machine.
    const char *how = source == Destination::Source::Beacon ? "m-g"
                    : source == Destination::Source::Alert  ? "h-e"
                                                            : "m-f";
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    beginCotEvent(xml, handOver.mark(),
                  {markerType, how, taken.isValid() ? std::min(taken, now) : now,
                   QString::number(std::ceil(handOver.errorM()), 'f', 0)},
                  now);
    xml.writeEmptyElement("contact");
    xml.writeAttribute("callsign", handOver.longName());
    xml.writeTextElement("remarks", QString("SAFE-T %1, position of %2")
                                        .arg(QString::fromStdString(handOver.destination.id),
                                             taken.isValid() ? cotTime(taken) : "unknown age")
                                        .simplified());
    xml.writeEndDocument();
    return bytes;
}

QByteArray deletionEvent(const RemoteMark &mark, const QDateTime &now)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    beginCotEvent(xml, mark, {"t-x-d-d", "m-g", now, unknownM}, now);
    // ATAK wants all three attributes, and without the last element only greys the marker out.
    xml.writeEmptyElement("link");
    xml.writeAttribute("uid", mark.uid);
    xml.writeAttribute("relation", "none");
    xml.writeAttribute("type", markerType);
    xml.writeEmptyElement("__forcedelete");
    xml.writeTextElement("remarks", mark.name + " withdrawn");
    xml.writeEndDocument();
    return bytes;
}

QString geoLink(const HandOver &handOver)
{
    const Place &place = handOver.destination.place;
    const QString text = degreesText(place.latitudeDeg) + ',' + degreesText(place.longitudeDeg);
    return "geo:" + text + "?q=" + text + '(' + QUrl::toPercentEncoding(handOver.name()) + ')';
}

} // namespace safet
