// GPX 1.1, for chart plotters. Its schema puts all waypoints before the first track.

#include "core/export/beacon_log.h"
#include "core/export/writers.h"
#include "core/situation/wording.h"

#include <QXmlStreamWriter>

#include <map>

namespace safet {
namespace {

void beginGpxPoint(QXmlStreamWriter &xml, const QString &element, const auto &position,
                   double offsetS, const Run &run)
{
    // GPX allows −180 but not +180.
    const double longitudeDeg = position.longitudeDeg;
    xml.writeStartElement(element);
    xml.writeAttribute("lat", degreesText(position.latitudeDeg));
    xml.writeAttribute("lon", degreesText(longitudeDeg >= 180 ? longitudeDeg - 360 : longitudeDeg));
    if (run.start.isValid())
        xml.writeTextElement("time", run.isoTimeAt(offsetS));
}

void writeWaypoints(QXmlStreamWriter &xml, const RunLog &log)
{
    std::map<std::string, Beacon> beacons;
    for (const Transmission *heard : log.messages()) {
        const Transmission &burst = *heard;
        const std::optional<FixAge> fixAge =
            beacons[burst.message.sender()].add(burst, log.run).fixAge;
        if (!burst.message.position)
            continue;
        beginGpxPoint(xml, "wpt", *burst.message.position, burst.offsetS, log.run);
        xml.writeTextElement("name", xmlText(burstName(burst, log.run)));
        xml.writeTextElement("desc", xmlText(burstLines(burst, log.run, {}, fixAge).join('\n')));
        xml.writeTextElement("src", xmlText(runText(log.run)));
        xml.writeEndElement();
    }
}

void writeTracks(QXmlStreamWriter &xml, const RunLog &log)
{
    for (const BeaconLog &beacon : beaconsOf(log)) {
        const std::vector<TrackPoint> points = beacon.line();
        if (points.empty())
            continue;
        xml.writeStartElement("trk");
        xml.writeTextElement("name", xmlText(beacon.name(log.run)));
        xml.writeTextElement("src", xmlText(runText(log.run)));
        xml.writeStartElement("trkseg");
        for (const TrackPoint &point : points) {
            beginGpxPoint(xml, "trkpt", point.position, point.offsetS, log.run);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }
}

void writeSearch(QXmlStreamWriter &xml, const RunLog &log, bool waypoints)
{
    for (const SearchShape &shape : searchShapesOf(log)) {
        if (waypoints != shape.isPoint() || shape.places.empty())
            continue;
        if (waypoints)
            beginGpxPoint(xml, "wpt", shape.places[0], shape.offsetsS[0], log.run);
        else
            xml.writeStartElement("trk");
        xml.writeTextElement("name", xmlText(shape.name));
        xml.writeTextElement("desc", xmlText(shape.description));
        xml.writeTextElement("src", xmlText(runText(log.run)));
        if (!waypoints) {
            xml.writeStartElement("trkseg");
            for (std::size_t i = 0; i < shape.places.size(); ++i) {
                beginGpxPoint(xml, "trkpt", shape.places[i],
                              shape.offsetsS[i % shape.offsetsS.size()], log.run);
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}

} // namespace

void writeGpx(const std::vector<RunLog> &runs, QIODevice &device)
{
    QXmlStreamWriter xml(&device);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("gpx");
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
    xml.writeAttribute("version", "1.1");
    xml.writeAttribute("creator", "SAFE-T");
    for (const RunLog &log : runs) {
        writeWaypoints(xml, log);
        writeSearch(xml, log, true);
    }
    for (const RunLog &log : runs) {
        writeTracks(xml, log);
        writeSearch(xml, log, false);
    }
    xml.writeEndDocument();
}

} // namespace safet
