#include "widgets/map/map_overlay.h"

#include "core/situation/search_wording.h"
#include "core/situation/situation.h"
#include "core/situation/wording.h"
#include "widgets/map/graticule.h"
#include "widgets/map/search_overlay.h"
#include "widgets/map/viewport.h"
#include "widgets/style/message_style.h"

#include <QPainter>

namespace safet::ui {
namespace {

MessageStyle beaconStyle(const Beacon &beacon)
{
    return styleOf(beacon.latest().message);
}

QRectF squareAround(QPointF place, double reach)
{
    return {place - QPointF(reach, reach), place + QPointF(reach, reach)};
}

} // namespace

QPointF mercator(const Position &position)
{
    return mercator(position.latitudeDeg, position.longitudeDeg);
}

MapOverlay::MapOverlay(QPainter &painter, const Viewport &view, const Situation &situation,
                       QList<QRectF> covered)
    : m_painter(painter), m_view(view), m_situation(situation), m_covered(std::move(covered))
{}

void MapOverlay::draw()
{
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_covered << drawSearch(m_painter, m_view, m_situation.search());
    std::vector<std::pair<const Beacon *, QPointF>> placed;
    for (const Beacon &beacon : m_situation.beacons()) {
        const auto fix = beacon.fix();
        if (!fix)
            continue;
        drawUncertainty(fix->position, colourOf(beaconStyle(beacon).tone));
        drawTrack(beacon);
        placed.emplace(&beacon == m_situation.target() ? placed.begin() : placed.end(), &beacon,
                       m_view.toScreenNearest(mercator(fix->position)));
    }
    drawOwnPosition();
    // The target is drawn on top, and is the first to get a label.
    std::for_each(placed.rbegin(), placed.rend(),
                  [this](const auto &mark) { drawMarker(*mark.first, mark.second); });
    for (const auto &[beacon, place] : placed)
        drawLabel(*beacon, place);
}

void MapOverlay::drawTrack(const Beacon &beacon)
{
    QPolygonF line;
    double nearDeg = m_view.centre().x();
    for (auto fix = beacon.track().rbegin(); fix != beacon.track().rend(); ++fix) {
        // The step from a coarse position to a fine one is no movement.
        if (fix->position.quality != beacon.track().back().position.quality)
            continue;
        const QPointF world = mercator(fix->position);
        nearDeg = longitudeNear(world.x(), nearDeg);
        line << m_view.toScreen({nearDeg, world.y()});
    }
    const QColor colour = colourOf(beaconStyle(beacon).tone);
    m_painter.setPen(QPen(colour, px(2)));
    m_painter.drawPolyline(line);
    m_painter.setPen(QPen(colour, px(5), Qt::SolidLine, Qt::RoundCap));
    m_painter.drawPoints(line);
}

void MapOverlay::drawUncertainty(const Position &position, const QColor &colour)
{
    const double reach = position.uncertaintyDeg;
    const double longitude = longitudeNear(position.longitudeDeg, m_view.centre().x());
    const QRectF box(m_view.toScreen(mercator(position.latitudeDeg + reach, longitude - reach)),
                     m_view.toScreen(mercator(position.latitudeDeg - reach, longitude + reach)));
    QColor wash = colour;
    wash.setAlpha(30);
    m_painter.setPen(QPen(colour, 1, Qt::DashLine));
    m_painter.setBrush(wash);
    m_painter.drawRect(box & QRectF({}, m_view.size()).adjusted(-2, -2, 2, 2));
}

void MapOverlay::drawMarker(const Beacon &beacon, QPointF place)
{
    const MessageStyle look = beaconStyle(beacon);
    const QColor colour = colourOf(look.tone);
    const QRectF disc = squareAround(place, px(&beacon == m_situation.target() ? 12 : 9));
    m_painter.setPen(QPen(beacon.verified() ? colours().panel : colour, px(2)));
    m_painter.setBrush(beacon.verified() ? colour : colours().panel);
    m_painter.drawEllipse(disc);
    if (beacon.verified()) {
        drawIcon(m_painter, look.icon, squareAround(place, disc.width() * 0.29), colours().onFill);
    } else {
        m_painter.setFont(fontOf(13, Face::Bold));
        m_painter.drawText(disc, Qt::AlignCenter, "?");
    }
    m_covered << disc;
}

void MapOverlay::drawLabel(const Beacon &beacon, QPointF place)
{
    const QRectF screen({}, m_view.size());
    if (!screen.contains(place))
        return;
    QString text = QString::fromStdString(beacon.hexId());
    if (!beacon.verified())
        text += u'\n' + integrityText(Integrity::None);
    if (m_situation.matchesAlert(beacon.hexId()))
        text += u'\n' + alertMatchText();
    m_painter.setFont(fontOf(12, Face::Mono));
    QRectF box({}, tagSize(m_painter, text));
    const QPointF aside(box.width() / 2 + px(14), 0);
    const QPointF below(0, box.height() / 2 + px(14));
    for (const QPointF step : {below, -below, aside, -aside, below - aside, -below - aside}) {
        box.moveCenter(place + step);
        box.moveLeft(std::max(0.0, std::min(box.left(), screen.right() - box.width())));
        const auto overlaps = [&box](const QRectF &other) { return other.intersects(box); };
        if (screen.contains(box) && std::ranges::none_of(m_covered, overlaps)) {
            drawTag(m_painter, box, text, colours().ink);
            m_covered << box;
            return;
        }
    }
}

void MapOverlay::drawOwnPosition()
{
    const auto &own = m_situation.ownFix();
    if (!own)
        return;
    const QPointF world = mercator(own->coordinate.latitude(), own->coordinate.longitude());
    const QPointF place = m_view.toScreenNearest(world);
    if (const std::optional<Destination> goal = destinationOf(m_situation); goal && goal->course) {
        QPointF end = mercator(goal->place.latitudeDeg, goal->place.longitudeDeg);
        end.setX(longitudeNear(end.x(), longitudeNear(world.x(), m_view.centre().x())));
        m_painter.setPen(QPen(colours().ink, 1, Qt::DashLine));
        m_painter.drawLine(place, m_view.toScreen(end));
    }

    // A hull when the course is known, else a dot; hollow once the fix is stale.
    m_painter.save();
    m_painter.translate(place);
    m_painter.rotate(own->courseDeg.value_or(0));
    m_painter.scale(px(100) / 100.0, px(100) / 100.0);
    m_painter.setPen(QPen(own->stale() ? colours().ink : colours().panel, 1.5));
    m_painter.setBrush(own->stale() ? colours().panel : colours().ink);
    if (own->courseDeg)
        m_painter.drawPolygon(QPolygonF({{0, -13}, {7, -2}, {6, 10}, {-6, 10}, {-7, -2}}));
    else
        m_painter.drawEllipse(QPointF(), 6, 6);
    m_painter.restore();
    m_covered << squareAround(place, px(10));
}

} // namespace safet::ui
