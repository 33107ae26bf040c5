#include "widgets/live/waterfall.h"

#include "widgets/style/theme.h"
#include "widgets/style/ticks.h"

#include <QPainter>

#include <cmath>
#include <cstring>

namespace safet::ui {
namespace {

constexpr float faintestDb = 4;
constexpr float strongestDb = 32;
constexpr float notHeardDb = -500;
constexpr double linePeriodS = 0.1;
/// Lines reach the screen a little after their time.
constexpr double lineDelayS = 1;

/// Shade 0 is for what was not heard.
uchar shadeOf(float levelDb, float topDb)
{
    if (levelDb < notHeardDb)
        return 0;
    const float share = std::clamp((levelDb - faintestDb) / (topDb - faintestDb), 0.F, 1.F);
    return static_cast<uchar>(1 + 254 * share);
}

QList<QRgb> shadeColours()
{
    const auto &stops = colours().heat;
    QList<QRgb> table{qRgba(0, 0, 0, 0)};
    for (int shade = 0; shade < 255; ++shade) {
        const auto [stop, rest] = std::div(shade * 3, 255);
        const auto mix = [&, stop = stop, rest = rest](int (QColor::*part)() const) {
            return ((stops.at(stop).*part)() * (255 - rest) + (stops.at(stop + 1).*part)() * rest)
                 / 255;
        };
        table << qRgb(mix(&QColor::red), mix(&QColor::green), mix(&QColor::blue));
    }
    return table;
}

} // namespace

Waterfall::Waterfall()
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void Waterfall::addLine(double timeS, const FrequencySpan &span, std::span<const float> levelsDb)
{
    if (levelsDb.empty())
        return;
    const bool wentBack = !m_lines.empty() && timeS < m_lines.back().timeS;
    if (span != m_span || wentBack) {
        m_lines.clear();
        m_span = span;
        m_topS = timeS;
        rebuild();
    }
    Line &line = m_lines.emplace_back(Line{timeS, std::vector<uchar>(levelsDb.size())});
    // A strong signal's skirts would otherwise whiten the whole line.
    const float topDb = std::max(strongestDb, std::ranges::max(levelsDb));
    std::ranges::transform(levelsDb, line.shades.begin(),
                           [topDb](float levelDb) { return shadeOf(levelDb, topDb); });
    scrollTo(timeS);
    blend(line);
    while (m_lines.front().timeS < timeS - 2 * spanS)
        m_lines.pop_front();
    update();
}

void Waterfall::advanceTo(double nowS)
{
    scrollTo(nowS - lineDelayS);
}

void Waterfall::markBurst(double timeS, std::optional<double> frequencyHz)
{
    std::erase_if(m_marks,
                  [&](const Mark &mark) { return std::abs(mark.timeS - timeS) > 2 * spanS; });
    m_marks.push_back({timeS, frequencyHz});
    update();
}

void Waterfall::clear()
{
    m_lines.clear();
    m_marks.clear();
    m_span = {};
    m_topS = 0;
    rebuild();
    update();
}

QPointF Waterfall::placeOf(double timeS, double frequencyHz) const
{
    const QRectF area = plotArea();
    const double across = (frequencyHz - m_span.lowHz) / (m_span.highHz - m_span.lowHz);
    const double down =
        (static_cast<double>(slotOf(m_topS) - slotOf(timeS)) + 0.5) / std::max(1, m_image.height());
    return {area.left() + across * area.width(), area.top() + down * area.height()};
}

QRect Waterfall::plotArea() const
{
    const bool roomForTimes = height() >= px(120);
    return rect().adjusted(roomForTimes ? px(38) : 0, 0, 0, -px(16));
}

qint64 Waterfall::slotOf(double timeS) const
{
    return static_cast<qint64>(std::floor((timeS + linePeriodS / 2) / m_slotS));
}

void Waterfall::rebuild()
{
    const QSize size = plotArea().size().expandedTo({1, 1});
    m_slotS = std::ceil(spanS / linePeriodS / size.height()) * linePeriodS;
    m_image = QImage(size.width(), static_cast<int>(spanS / m_slotS), QImage::Format_Indexed8);
    m_image.fill(0U);
    for (const Line &line : m_lines)
        blend(line);
}

void Waterfall::scrollTo(double timeS)
{
    const qint64 steps = std::min<qint64>(slotOf(timeS) - slotOf(m_topS), m_image.height());
    m_topS = std::max(m_topS, timeS);
    if (steps <= 0)
        return;
    const qsizetype bytes = steps * m_image.bytesPerLine();
    std::memmove(m_image.bits() + bytes, m_image.bits(), m_image.sizeInBytes() - bytes);
    std::memset(m_image.bits(), 0, bytes);
    update();
}

void Waterfall::blend(const Line &line)
{
    const qint64 y = slotOf(m_topS) - slotOf(line.timeS);
    if (y < 0 || y >= m_image.height())
        return;
    uchar *pixels = m_image.scanLine(static_cast<int>(y));
    const std::size_t bins = line.shades.size();
    const std::size_t columns = m_image.width();
    const std::size_t steps = std::max(bins, columns);
    for (std::size_t i = 0; i < steps; ++i) {
        uchar &pixel = pixels[i * columns / steps];
        pixel = std::max(pixel, line.shades[i * bins / steps]);
    }
}

void Waterfall::resizeEvent(QResizeEvent *)
{
    rebuild();
}

void Waterfall::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    m_image.setColorTable(shadeColours());
    // What was not heard is left clear, and must not look like quiet.
    painter.fillRect(plotArea(), QBrush(colours().line, Qt::BDiagPattern));
    painter.drawImage(plotArea(), m_image);
    if (m_span.highHz <= m_span.lowHz)
        return;
    drawAxis(painter);
    if (plotArea().left() > 0)
        drawTimes(painter);
    drawMarks(painter);
}

void Waterfall::drawAxis(QPainter &painter) const
{
    painter.setFont(fontOf(11));
    painter.setPen(colours().dim);
    const int top = plotArea().bottom() + 1;
    painter.drawLine(plotArea().left(), top, width(), top);

    const double unitHz = m_span.absolute ? 1e6 : 1e3;
    const QString unit = m_span.absolute ? "MHz" : "kHz";
    const QRect labels(0, top + px(2), width(), px(14));
    painter.drawText(labels, Qt::AlignRight, unit);
    const int room = width() - painter.fontMetrics().horizontalAdvance(unit + u' ');

    const double stepHz = roundStep((m_span.highHz - m_span.lowHz) * px(52) / plotArea().width());
    const int decimals =
        std::max(0, static_cast<int>(std::ceil(-std::log10(stepHz / unitHz) - 1e-9)));
    for (const double hz : ticksBetween(m_span.lowHz, m_span.highHz, stepHz)) {
        const int x = qRound(placeOf(0, hz).x());
        painter.drawLine(x, top, x, top + px(3));
        const QString text = QString::number(hz / unitHz, 'f', decimals);
        const int half = painter.fontMetrics().horizontalAdvance(text) / 2;
        if (x >= half && x + half <= room)
            painter.drawText(labels.translated(x - half, 0), Qt::AlignLeft, text);
    }
}

void Waterfall::drawTimes(QPainter &painter) const
{
    const QRect area = plotArea();
    const int lineHeight = painter.fontMetrics().height();
    for (const double agoS :
         ticksBetween(0, spanS - 1, roundStep(spanS * px(22) / area.height()))) {
        const int y = qRound(placeOf(m_topS - agoS, 0).y());
        painter.drawLine(area.left() - px(3), y, area.left() - 1, y);
        painter.drawText(QRect(0, std::max(0, y - lineHeight / 2), area.left() - px(4), lineHeight),
                         Qt::AlignRight, agoS == 0 ? "0 s" : QString("−%1 s").arg(agoS));
    }
}

// Arrowheads on both sides, which leave the burst itself in sight.
void Waterfall::drawMarks(QPainter &painter) const
{
    painter.setClipRect(plotArea());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colours().panel);
    painter.setBrush(colours().alarm);
    for (const Mark &mark : m_marks) {
        const QPointF place =
            placeOf(mark.timeS, mark.frequencyHz.value_or((m_span.lowHz + m_span.highHz) / 2));
        for (const double side : {-1.0, 1.0}) {
            const QPointF tip = place + QPointF(side * px(9), 0);
            painter.drawPolygon(QPolygonF(
                {tip, tip + QPointF(side * px(10), -px(6)), tip + QPointF(side * px(10), px(6))}));
        }
    }
}

} // namespace safet::ui
