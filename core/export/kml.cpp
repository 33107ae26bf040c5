// KML 2.2. Its schema fixes the order of a feature's elements: name, description, time, style,
// geometry.

#include "core/export/beacon_log.h"
#include "core/export/writers.h"
#include "core/situation/wording.h"

#include <QCoreApplication>
#include <QXmlStreamWriter>

namespace safet {
namespace {

class KmlWriter
{
    Q_DECLARE_TR_FUNCTIONS(KmlWriter)

public:
    explicit KmlWriter(QIODevice &device) : m_xml(&device) { m_xml.setAutoFormatting(true); }

    void write(const std::vector<RunLog> &runs)
    {
        m_xml.writeStartDocument();
        m_xml.writeStartElement("kml");
        m_xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
        const bool single = runs.size() == 1;
        beginFeature("Document", single ? "SAFE-T: " + runText(runs.front().run) : "SAFE-T");
        // Colours are alpha, blue, green, red.
        writeStyle("distress", "ff2020ff");
        writeStyle("other", "ffffb030");
        writeStyle("doubtful", "ffb0b0b0");
        if (std::ranges::any_of(runs,
                                [](const RunLog &log) { return !searchShapesOf(log).empty(); })) {
            writeStyle("search", "ff00d0ff", "4000d0ff");
            writeStyle("own", "ffffffff");
        }
        for (const RunLog &log : runs) {
            if (single) {
                writeRun(log);
            } else if (!log.isEmpty()) {
                beginFeature("Folder", runText(log.run));
                writeRun(log);
                m_xml.writeEndElement();
            }
        }
        m_xml.writeEndDocument();
    }

private:
    static QString styleOf(const Message &message)
    {
        const bool fine = message.position && message.position->quality == PositionQuality::Fine;
        if (!fine || message.integrity == Integrity::None)
            return "#doubtful";
        return message.purpose == Purpose::Distress ? "#distress" : "#other";
    }

    static QString tupleOf(const auto &position)
    {
        return degreesText(position.longitudeDeg) + ',' + degreesText(position.latitudeDeg) + ",0";
    }

    void beginFeature(const QString &element, const QString &name)
    {
        m_xml.writeStartElement(element);
        m_xml.writeTextElement("name", xmlText(name));
    }

    /// A description is HTML within XML, so its text is escaped for both.
    void writeDescription(QStringList lines, const Run &run)
    {
        if (run.kind != SearchKind::Real || run.clockUnset)
            lines.prepend(runText(run));
        for (QString &line : lines)
            line = xmlText(line).toHtmlEscaped();
        m_xml.writeTextElement("description", lines.join("<br/>\n"));
    }

    void writeStyle(const QString &id, const QString &colour, const QString &fill = {})
    {
        m_xml.writeStartElement("Style");
        m_xml.writeAttribute("id", id);
        m_xml.writeStartElement("IconStyle");
        m_xml.writeTextElement("color", colour);
        m_xml.writeEndElement();
        m_xml.writeStartElement("LineStyle");
        m_xml.writeTextElement("color", colour);
        m_xml.writeTextElement("width", "3");
        m_xml.writeEndElement();
        if (!fill.isEmpty()) {
            m_xml.writeStartElement("PolyStyle");
            m_xml.writeTextElement("color", fill);
            m_xml.writeEndElement();
        }
        m_xml.writeEndElement();
    }

    void writeRun(const RunLog &log)
    {
        for (const BeaconLog &beacon : beaconsOf(log)) {
            beginFeature("Folder", beacon.name(log.run));
            for (const auto &[burst, fixAge] : beacon.bursts)
                writeBurst(*burst, fixAge, log.run);
            writeTrack(beacon, log.run);
            m_xml.writeEndElement();
        }
        if (const std::vector<SearchShape> shapes = searchShapesOf(log); !shapes.empty()) {
            beginFeature("Folder", markedName(tr("Search"), log.run));
            for (const SearchShape &shape : shapes)
                writeShape(shape, log.run);
            m_xml.writeEndElement();
        }
        if (log.episodes.empty())
            return;
        beginFeature("Folder", markedName(tr("Homer"), log.run));
        for (const HomerEpisode &episode : log.episodes)
            writeEpisode(episode, log.run);
        m_xml.writeEndElement();
    }

    void writeTime(double offsetS, const Run &run)
    {
        if (!run.start.isValid())
            return;
        m_xml.writeStartElement("TimeStamp");
        m_xml.writeTextElement("when", run.isoTimeAt(offsetS));
        m_xml.writeEndElement();
    }

    void writeShape(const SearchShape &shape, const Run &run)
    {
        using enum SearchShape::Kind;
        beginFeature("Placemark", shape.name);
        writeDescription({shape.description}, run);
        if (shape.kind != OwnTrack)
            writeTime(shape.offsetsS.front(), run);
        m_xml.writeTextElement("styleUrl", shape.kind == OwnTrack ? "#own" : "#search");
        if (!shape.places.empty())
            writeGeometry(shape);
        m_xml.writeEndElement();
    }

    void writeGeometry(const SearchShape &shape)
    {
        using enum SearchShape::Kind;
        const QStringList elements = shape.isPoint() ? QStringList{"Point"}
                                   : shape.kind == Region
                                       ? QStringList{"Polygon", "outerBoundaryIs", "LinearRing"}
                                       : QStringList{"LineString"};
        for (const QString &element : elements)
            m_xml.writeStartElement(element);
        if (shape.kind == Bearing || shape.kind == OwnTrack)
            m_xml.writeTextElement("tessellate", "1");
        QStringList tuples;
        for (const Place &place : shape.places)
            tuples << tupleOf(place);
        m_xml.writeTextElement("coordinates", tuples.join(' '));
        for (int open = 0; open < elements.size(); ++open)
            m_xml.writeEndElement();
    }

    void writeBurst(const Transmission &burst, const std::optional<FixAge> &fixAge, const Run &run)
    {
        beginFeature("Placemark", burstName(burst, run));
        writeDescription(burstLines(burst, run, {}, fixAge), run);
        writeTime(burst.offsetS, run);
        m_xml.writeTextElement("styleUrl", styleOf(burst.message));
        if (burst.message.position) {
            m_xml.writeStartElement("Point");
            m_xml.writeTextElement("coordinates", tupleOf(*burst.message.position));
            m_xml.writeEndElement();
        }
        m_xml.writeEndElement();
    }

    void writeTrack(const BeaconLog &beacon, const Run &run)
    {
        QStringList tuples;
        for (const TrackPoint &point : beacon.line())
            tuples << tupleOf(point.position);
        if (tuples.size() < 2)
            return;
        beginFeature("Placemark", markedName(tr("Track"), run, beacon.beacon.verified()));
        m_xml.writeTextElement("styleUrl", beacon.beacon.verified() ? "#other" : "#doubtful");
        m_xml.writeStartElement("LineString");
        m_xml.writeTextElement("tessellate", "1");
        m_xml.writeTextElement("coordinates", tuples.join(' '));
        m_xml.writeEndElement();
        m_xml.writeEndElement();
    }

    void writeEpisode(const HomerEpisode &episode, const Run &run)
    {
        const QStringList lines = episodeLines(episode, run);
        beginFeature("Placemark", markedName(lines.first(), run));
        writeDescription(lines, run);
        if (run.start.isValid()) {
            m_xml.writeStartElement("TimeSpan");
            m_xml.writeTextElement("begin", run.isoTimeAt(episode.firstHeardS));
            m_xml.writeTextElement("end", run.isoTimeAt(episode.lastHeardS));
            m_xml.writeEndElement();
        }
        m_xml.writeEndElement();
    }

    QXmlStreamWriter m_xml;
};

} // namespace

void writeKml(const std::vector<RunLog> &runs, QIODevice &device)
{
    KmlWriter(device).write(runs);
}

} // namespace safet
