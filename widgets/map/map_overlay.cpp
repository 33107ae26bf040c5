#include "widgets/map/map_overlay.h"

#include "core/situation/search_wording.h"
#include "core/situation/situation_wording.h"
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
    m_covered << drawSearch(m_painter, m_view, m_situation);
    const Search &search = m_situation.search();
    std::vector<Mark> marks;
    for (const Beacon *beacon : search.roster().beacons()) {
        const auto fix = beacon->fix();
        if (!fix || search.recoveryOf(beacon->id()))
            continue;
        drawUncertainty(fix->position, colourOf(beaconStyle(*beacon).tone));
        drawTrack(*beacon);
        const bool isTarget = beacon == search.targetBeacon();
        marks.insert(isTarget ? marks.begin() : marks.end(),
                     {beacon, search.roster().casualty(beacon->id()),
                      m_view.toScreenNearest(mercator(fix->position)), isTarget});
    }
    for (const Casualty &casualty : search.casualties()) {
        if (const auto place = casualty.recovery ? casualty.recovery->place : std::nullopt)
            marks.push_back(
                {nullptr, &casualty,
                 m_view.toScreenNearest(mercator(place->latitudeDeg, place->longitudeDeg)), false});
    }
    // The boat lies over the places of its recoveries. The target is drawn on top, and is the first
    // to get a label.
    for (const Mark &mark : marks) {
        if (!mark.beacon)
            drawMarker(mark);
    }
    drawOwnPosition();
    std::for_each(marks.rbegin(), marks.rend(), [this](const Mark &mark) {
        if (mark.beacon)
            drawMarker(mark);
    });
    for (const Mark &mark : marks)
        drawLabel(mark);
}

QString MapOverlay::numberOf(const Mark &mark) const
{
    const bool numbered = mark.casualty && m_situation.search().casualties().size() > 1;
    return numbered ? QString::number(mark.casualty->number) : QString();
}

QString MapOverlay::labelOf(const Mark &mark) const
{
    const QString name = mark.casualty ? casualtyName(*mark.casualty, m_situation) : QString();
    if (!mark.beacon)
        return dotted({numberOf(mark), casualtyStateText(Casualty::State::Recovered)});
    const bool numbered = !numberOf(mark).isEmpty();
    QStringList lines{name.isEmpty() && !numbered ? QString::fromStdString(mark.beacon->id())
                                                  : name};
    // A number takes the place of the icon that tells the purpose.
    if (numbered && mark.beacon->purpose() != Purpose::Distress)
        lines << purposeText(mark.beacon->latest().message);
    if (!mark.beacon->verified())
        lines << integrityText(Integrity::None);
    if (mark.casualty && mark.casualty->leads.alert())
        lines << alertMatchText();
    lines.removeAll(QString());
    return lines.join(u'\n');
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

// Filled if it is verified and still out there. A numbered one is round only in distress.
void MapOverlay::drawMarker(const Mark &mark)
{
    const MessageStyle look =
        mark.beacon ? beaconStyle(*mark.beacon) : MessageStyle{Tone::Good, Icon::Tick, {}};
    const QColor colour = colourOf(look.tone);
    const bool filled = mark.beacon && mark.beacon->verified();
    QString text = mark.beacon ? numberOf(mark) : QString();
    const QRectF disc =
        squareAround(mark.place, px((mark.isTarget ? 12 : 9) + (text.isEmpty() ? 0 : 2)));
    m_painter.setPen(QPen(filled ? colours().panel : colour, px(2)));
    m_painter.setBrush(filled ? colour : colours().panel);
    if (!mark.beacon || (!text.isEmpty() && mark.beacon->purpose() != Purpose::Distress))
        m_painter.drawRect(disc);
    else
        m_painter.drawEllipse(disc);
    if (mark.beacon && !filled)
        text += u'?';
    const QColor ink = filled ? colours().onFill : colour;
    if (text.isEmpty()) {
        drawIcon(m_painter, look.icon, squareAround(mark.place, disc.width() * 0.29), ink);
    } else {
        m_painter.setPen(ink);
        m_painter.setFont(fontOf(text.size() > 1 ? 11 : mark.isTarget ? 17 : 14, Face::Bold));
        m_painter.drawText(disc, Qt::AlignCenter | Qt::TextDontClip, text);
    }
    m_covered << disc;
}

void MapOverlay::drawLabel(const Mark &mark)
{
    const QRectF screen({}, m_view.size());
    const QPointF place = mark.place;
    const QString text = labelOf(mark);
    if (!screen.contains(place) || text.isEmpty())
        return;
    m_painter.setFont(fontOf(12, Face::Mono));
    QRectF box({}, tagSize(m_painter, text));
    const QPointF aside(box.width() / 2 + px(15), 0);
    const QPointF below(0, box.height() / 2 + px(15));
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
    if (const std::optional<Destination> goal = destinationOf(m_situation.search());
        goal && courseTo(goal->place, m_situation)) {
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
