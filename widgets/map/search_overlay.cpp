#include "widgets/map/search_overlay.h"

#include "core/situation/search.h"
#include "core/situation/search_wording.h"
#include "widgets/map/graticule.h"
#include "widgets/map/viewport.h"
#include "widgets/style/icons.h"
#include "widgets/style/theme.h"

#include <QPainter>

#include <span>

namespace safet::ui {
namespace {

/// More would hide the chart.
constexpr std::size_t mostWedges = 40;
constexpr double longestWedgeM = 60e3;
/// A track's colours span at least this, so that noise is not shown as warmer and colder.
constexpr double leastTrackSpanDb = 12;

QPointF screenOf(const Place &place, const Viewport &view)
{
    return view.toScreenNearest(mercator(place.latitudeDeg, place.longitudeDeg));
}

/// Louder is warmer, and larger.
void drawOwnTrack(QPainter &painter, const Viewport &view, const std::deque<OwnPoint> &track)
{
    QPolygonF line;
    double loudestDb = -std::numeric_limits<double>::infinity();
    double faintestDb = -loudestDb;
    for (const OwnPoint &point : track) {
        line << screenOf(point.place, view);
        loudestDb = std::max(loudestDb, point.levelDb.value_or(loudestDb));
        faintestDb = std::min(faintestDb, point.levelDb.value_or(faintestDb));
    }
    painter.setPen(QPen(colours().dim, 1));
    painter.drawPolyline(line);
    painter.setPen(Qt::NoPen);
    for (qsizetype i = 0; i < line.size(); ++i) {
        if (!track[i].levelDb)
            continue;
        const double share =
            (*track[i].levelDb - faintestDb) / std::max(leastTrackSpanDb, loudestDb - faintestDb);
        painter.setBrush(colourOf(share < 0.25   ? Tone::Accent
                                  : share < 0.5  ? Tone::Good
                                  : share < 0.75 ? Tone::Caution
                                                 : Tone::Alarm));
        const double radius = px(200 + 300 * share) / 100.0;
        painter.drawEllipse(line[i], radius, radius);
    }
}

void drawWedges(QPainter &painter, const Viewport &view, const Search &search)
{
    const std::span all(search.bearings());
    const std::span shown = all.last(std::min(all.size(), mostWedges));
    const std::optional<Region> &region = search.crossFix().region;
    QColor wash = colours().caution;
    wash.setAlpha(std::clamp(120 / static_cast<int>(shown.size() + 1), 6, 50));
    for (const BearingEvent &bearing : shown) {
        if (!bearing.place)
            continue;
        const QGeoCoordinate from = coordinateOf(*bearing.place);
        const double lengthM =
            region ? 1.2 * from.distanceTo(coordinateOf(region->centre)) + region->semiMajorM
                   : longestWedgeM;
        const auto endAt = [&](double offDeg) {
            return screenOf(
                placeOf(from.atDistanceAndAzimuth(lengthM, bearing.bearingDeg + offDeg)), view);
        };
        const QPointF start = screenOf(*bearing.place, view);
        painter.setPen(Qt::NoPen);
        painter.setBrush(wash);
        painter.drawPolygon(
            QPolygonF({start, endAt(-bearing.errorDeg), endAt(0), endAt(bearing.errorDeg)}));
        if (shown.size() <= mostWedges / 4 || &bearing == &shown.back()) {
            painter.setPen(QPen(colours().caution, 1));
            painter.drawLine(start, endAt(0));
        }
    }
}

QRectF drawMark(QPainter &painter, QPointF place, Icon icon, Destination::Source source)
{
    Destination named;
    named.source = source;
    const QString text = destinationName(named);
    const QPointF corner(px(9), px(9));
    drawIcon(painter, icon, {place - corner, place + corner}, colours().ink);
    painter.setFont(fontOf(11, Face::Bold));
    QRectF box({}, tagSize(painter, text));
    box.moveCenter(place + QPointF(0, source == Destination::Source::Alert ? px(21) : -px(21)));
    drawTag(painter, box, text, colours().caution);
    return box;
}

} // namespace

QList<QRectF> drawSearch(QPainter &painter, const Viewport &view, const Search &search)
{
    QList<QRectF> covered;
    drawWedges(painter, view, search);
    drawOwnTrack(painter, view, search.ownTrack());
    if (const std::optional<Region> &region = search.crossFix().region) {
        QPolygonF outline;
        for (const Place &place : outlineOf(*region))
            outline << screenOf(place, view);
        painter.setPen(QPen(colours().ink, px(2), Qt::DotLine));
        painter.drawPolyline(outline);
        covered << drawMark(painter, screenOf(region->centre, view), Icon::Plus,
                            Destination::Source::Estimate);
    }
    if (const std::optional<Alert> &alert = search.alert(); alert && alert->place)
        covered << drawMark(painter, screenOf(*alert->place, view), Icon::Flag,
                            Destination::Source::Alert);
    return covered;
}

} // namespace safet::ui
