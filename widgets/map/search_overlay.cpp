#include "widgets/map/search_overlay.h"

#include "core/situation/search_wording.h"
#include "core/situation/situation_wording.h"
#include "widgets/map/graticule.h"
#include "widgets/map/viewport.h"
#include "widgets/search/owned_leads.h"
#include "widgets/style/icons.h"
#include "widgets/style/message_style.h"
#include "widgets/style/theme.h"

#include <QPainter>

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

QRectF drawTagAt(QPainter &painter, QPointF centre, const QString &text, const QColor &ink)
{
    painter.setFont(fontOf(11, Face::Bold));
    QRectF box({}, tagSize(painter, text));
    box.moveCenter(centre);
    drawTag(painter, box, text, ink);
    return box;
}

/// Those that lead somewhere, and no more than can be told apart.
std::vector<const BearingEvent *> wedgesOf(const Leads &leads)
{
    std::vector<const BearingEvent *> shown;
    for (const BearingEvent &bearing : leads.bearings()) {
        if (bearing.place && !leads.isSpent(bearing.offsetS))
            shown.push_back(&bearing);
    }
    if (shown.size() > mostWedges)
        shown.erase(shown.begin(), shown.end() - mostWedges);
    return shown;
}

void drawWedges(QPainter &painter, const Viewport &view, const Leads &leads, const QPen &pen)
{
    const std::vector<const BearingEvent *> shown = wedgesOf(leads);
    const std::optional<Region> &region = leads.crossFix().region;
    QColor wash = pen.color();
    wash.setAlpha(std::clamp(120 / static_cast<int>(shown.size() + 1), 6, 50));
    for (const BearingEvent *bearing : shown) {
        const QGeoCoordinate from = coordinateOf(*bearing->place);
        const double lengthM =
            region ? 1.2 * from.distanceTo(coordinateOf(region->centre)) + region->semiMajorM
                   : longestWedgeM;
        const auto endAt = [&](double offDeg) {
            return screenOf(
                placeOf(from.atDistanceAndAzimuth(lengthM, bearing->bearingDeg + offDeg)), view);
        };
        const QPointF start = screenOf(*bearing->place, view);
        const BearingVerdict *verdict = leads.crossFix().verdictOn(bearing->id);
        if (const QString doubt = verdict && region ? verdictText(*verdict) : QString();
            !doubt.isEmpty()) {
            // As it was given, with no wedge.
            painter.setPen(QPen(colours().dim, 1, Qt::DashLine));
            painter.drawLine(start, endAt(0));
            if (shown.size() <= mostWedges / 4 || bearing == shown.back())
                drawTagAt(painter, start + QPointF(0, px(10)), doubt, colours().dim);
            continue;
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(wash);
        painter.drawPolygon(
            QPolygonF({start, endAt(-bearing->errorDeg), endAt(0), endAt(bearing->errorDeg)}));
        if (shown.size() <= mostWedges / 4 || bearing == shown.back()) {
            painter.setPen(pen);
            painter.drawLine(start, endAt(0));
        }
    }
}

/// `whose` goes before each label. Returns what they cover.
QList<QRectF> drawLeads(QPainter &painter, const Viewport &view, const Leads &leads,
                        const QString &whose, const QPen &pen)
{
    QList<QRectF> covered;
    const auto mark = [&](const Place &place, Icon icon, Destination::Source source,
                          const QString &remark = {}) {
        const QPointF at = screenOf(place, view);
        const QPointF corner(px(9), px(9));
        drawIcon(painter, icon, {at - corner, at + corner}, colours().ink);
        covered << drawTagAt(
            painter, at + QPointF(0, source == Destination::Source::Alert ? px(21) : -px(21)),
            dotted({whose, destinationName({.source = source, .place = place}), remark}),
            pen.color());
    };
    drawWedges(painter, view, leads, pen);
    const CrossFix &fix = leads.crossFix();
    if (fix.region) {
        QPolygonF outline;
        for (const Place &place : outlineOf(*fix.region))
            outline << screenOf(place, view);
        painter.setPen(QPen(colours().ink, px(2), Qt::DotLine));
        painter.drawPolyline(outline);
        mark(fix.region->centre, Icon::Plus, Destination::Source::Estimate, usedCountText(fix));
    } else if (fix.direction && fix.direction->place && !whose.isEmpty()) {
        const QLineF along = QLineF::fromPolar(px(56), 90 - fix.direction->bearingDeg);
        covered << drawTagAt(painter, screenOf(*fix.direction->place, view) + along.p2(), whose,
                             pen.color());
    }
    if (const std::optional<Alert> &alert = leads.alert();
        alert && alert->place && !leads.isSpent(alert->offsetS))
        mark(*alert->place, Icon::Flag, Destination::Source::Alert);
    return covered;
}

} // namespace

QList<QRectF> drawSearch(QPainter &painter, const Viewport &view, const Situation &situation)
{
    const Search &search = situation.search();
    const bool several = search.casualties().size() > 1;
    drawOwnTrack(painter, view, search.ownTrack());
    QList<QRectF> covered;
    for (const auto &[leads, owner] : leadsOf(search)) {
        if (owner && owner->recovery)
            continue;
        if (several && !owner)
            covered << drawLeads(painter, view, leads, unclaimedText(),
                                 QPen(colours().dim, px(2), Qt::DashDotLine));
        else
            covered << drawLeads(painter, view, leads,
                                 several ? QString::number(owner->number) : QString(),
                                 QPen(colours().caution, 1));
    }
    return covered;
}

} // namespace safet::ui
