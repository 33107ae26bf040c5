#include "widgets/map/map_view.h"

#include "core/search/destination.h"
#include "core/situation/situation.h"
#include "widgets/map/graticule.h"
#include "widgets/map/map_overlay.h"
#include "widgets/map/world_chart.h"
#include "widgets/search/owned_leads.h"
#include "widgets/style/theme.h"

#include <QAbstractButton>
#include <QGestureEvent>
#include <QPainter>
#include <QTimer>

namespace safet::ui {
namespace {

/// A lone position is shown with enough around it to recognise the coast.
constexpr double loneSpanM = 120'000;
constexpr double steeringSpanM = 600;
constexpr double directionShownM = 5000;
constexpr int chartPollMs = 100;
/// A finger in a rocking boat moves this far during a tap.
constexpr double tapSlopPx = 12;

struct Steerable
{
    std::string id;
    Place place;
    double uncertaintyM;
};

/// Where each casualty and each other beacon is, but for those who are aboard.
std::vector<Steerable> steerablesOf(const Search &search)
{
    std::vector<Steerable> all;
    for (const Casualty &casualty : search.casualties()) {
        if (const std::optional<Destination> goal = destinationOf(casualty))
            all.push_back({casualty.id(), goal->place, goal->uncertaintyM});
    }
    for (const Beacon &beacon : search.roster().bystanders()) {
        if (const auto fix = beacon.fix(); fix && !search.recoveryOf(beacon.id()))
            all.push_back(
                {beacon.id(), placeOf(coordinateOf(fix->position)), uncertaintyM(fix->position)});
    }
    return all;
}

} // namespace

MapView::MapView(const Situation &situation) : m_situation(situation)
{
    grabGesture(Qt::PinchGesture);
    connect(&situation, &Situation::changed, this, [this] { refit(false); });
    connect(&situation, &Situation::reset, this, &MapView::follow);
}

void MapView::zoom(double factor)
{
    m_view.zoom(factor, QRectF(rect()).center());
    movedByHand();
}

void MapView::follow()
{
    m_following = true;
    refit(true);
}

void MapView::setOverTiles(const std::optional<QString> &attribution)
{
    m_attribution = attribution;
    update();
}

void MapView::setChart(std::unique_ptr<ChartTiles> tiles)
{
    m_tiles = std::move(tiles);
    m_chartColours = nullptr;
    update();
}

void MapView::refit(bool always)
{
    update();
    if (!m_following)
        return;
    QList<QPointF> points;
    double leastSpanM = steeringSpanM;
    const auto include = [&](const Place &place, double doubtM) {
        const QPointF point = mercator(place.latitudeDeg, place.longitudeDeg);
        if (!points.contains(point))
            points << point;
        leastSpanM = std::max(leastSpanM, 3 * doubtM);
    };
    const Search &search = m_situation.search();
    for (const Steerable &each : steerablesOf(search)) {
        if (!search.targetIsChosen() || each.id == search.targetId())
            include(each.place, each.uncertaintyM);
    }
    const CrossFix &cross = leadsInUse(search).leads.crossFix();
    if (cross.region)
        include(cross.region->centre, 0);
    else if (const std::optional<BearingEvent> &direction = cross.direction)
        include(placeOf(coordinateOf(*direction->place)
                            .atDistanceAndAzimuth(directionShownM, direction->bearingDeg)),
                0);
    if (const auto goal = destinationOf(search))
        include(goal->place, goal->uncertaintyM);
    if (const auto &own = m_situation.ownFix())
        points << mercator(own->coordinate.latitude(), own->coordinate.longitude());
    Viewport fitted = m_view;
    const bool lone = points.size() == 1 && search.count(Casualty::State::Recovered) == 0;
    fitted.fit(points, lone ? std::max(loneSpanM, leastSpanM) : leastSpanM);
    // The zoom buttons must hide no marker.
    const int markerPx = px(12);
    if (points.size() > 1)
        fitted.pan(QPointF(-markerPx, 0));

    // A map that shifted with every fix would be hard to read.
    QRect inner = rect() - QMargins(width(), height(), width(), height()) / 6;
    inner.setRight(std::min(inner.right(), width() - touchPx() - markerPx));
    const bool inSight = std::ranges::all_of(points, [&](QPointF point) {
        return QRectF(inner).contains(m_view.toScreenNearest(point));
    });
    const double octaves = std::log2(fitted.pixelsPerDegree() / m_view.pixelsPerDegree());
    if (always || !inSight || std::abs(octaves) > 0.7) {
        m_view = fitted;
        emit moved();
    }
}

void MapView::movedByHand()
{
    m_following = false;
    update();
    emit moved();
}

void MapView::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    if (!m_attribution)
        drawChart(painter);
    if (m_attribution || m_tiles) {
        QColor veil = colours().panel; // Tiles are drawn for daylight.
        veil.setAlpha(veil.lightness() < 128 ? 170 : 0);
        painter.fillRect(rect(), veil);
    }
    const CoordinateFormat format = m_situation.units().coordinates;
    drawGraticule(painter, m_view,
                  format >= CoordinateFormat::Utm ? CoordinateFormat::Degrees : format);
    drawScaleBar(painter, m_view, m_situation.units().distance);

    QList<QRectF> covered;
    for (const auto *button : findChildren<QAbstractButton *>()) {
        if (button->isVisible())
            covered << button->geometry();
    }
    MapOverlay(painter, m_view, m_situation, covered).draw();
    if (m_attribution)
        drawAttribution(painter, *m_attribution);
    else if (m_tiles && !m_tiles->file().attribution().isEmpty())
        drawAttribution(painter, m_tiles->file().attribution());
}

void MapView::drawChart(QPainter &painter)
{
    const WorldChart *chart = WorldChart::bundled();
    if (!chart) {
        painter.fillRect(rect(), colours().window);
        QTimer::singleShot(chartPollMs, this, qOverload<>(&QWidget::update));
        return;
    }
    if (m_chartView != m_view || m_chartColours != &colours()) {
        m_chartView = m_view;
        m_chartColours = &colours();
        m_chart = QPixmap(size() * devicePixelRatioF());
        m_chart.setDevicePixelRatio(devicePixelRatioF());
        m_chart.fill(colours().water);
        QPainter onChart(&m_chart);
        chart->draw(onChart, m_view);
        if (m_tiles)
            m_tiles->draw(onChart, m_view);
    }
    painter.drawPixmap(0, 0, m_chart);
}

void MapView::drawAttribution(QPainter &painter, const QString &attribution) const
{
    painter.setFont(fontOf(11));
    const QRect room = rect().adjusted(0, 0, -touchPx() - px(8), -px(26));
    drawTag(
        painter,
        painter.boundingRect(room, Qt::AlignLeft | Qt::AlignBottom | Qt::TextWordWrap, attribution)
            .adjusted(0, 0, px(4), 0),
        attribution, colours().ink);
}

void MapView::resizeEvent(QResizeEvent *)
{
    m_view.resize(size());
    refit(true);
    emit moved();
}

bool MapView::event(QEvent *event)
{
    if (event->type() != QEvent::Gesture)
        return QWidget::event(event);
    const QGesture *gesture = static_cast<QGestureEvent *>(event)->gesture(Qt::PinchGesture);
    if (const auto *pinch = qobject_cast<const QPinchGesture *>(gesture)) {
        m_view.zoom(pinch->scaleFactor(), mapFromGlobal(pinch->centerPoint()));
        m_dragging = true;
        movedByHand();
    }
    return true;
}

void MapView::mousePressEvent(QMouseEvent *event)
{
    m_grip = event->position();
    m_dragging = false;
}

void MapView::mouseMoveEvent(QMouseEvent *event)
{
    const QPointF step = event->position() - m_grip;
    m_dragging = m_dragging || step.manhattanLength() > px(tapSlopPx);
    if (!m_dragging)
        return;
    m_grip = event->position();
    m_view.pan(step);
    movedByHand();
}

void MapView::mouseReleaseEvent(QMouseEvent *event)
{
    if (!m_dragging)
        emit tapped(idAt(event->position()));
}

void MapView::wheelEvent(QWheelEvent *event)
{
    constexpr double anglePerOctave = 240;
    m_view.zoom(std::exp2(event->angleDelta().y() / anglePerOctave), event->position());
    movedByHand();
}

std::string MapView::idAt(QPointF place) const
{
    std::string nearest;
    double reach = touchPx() / 2.0;
    for (const Steerable &each : steerablesOf(m_situation.search())) {
        const QPointF world = mercator(each.place.latitudeDeg, each.place.longitudeDeg);
        const double distance = QLineF(place, m_view.toScreenNearest(world)).length();
        if (distance <= reach) {
            reach = distance;
            nearest = each.id;
        }
    }
    return nearest;
}

} // namespace safet::ui
