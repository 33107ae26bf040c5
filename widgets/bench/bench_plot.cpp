#include "widgets/bench/bench_plot.h"

#include "core/check/mask.h"
#include "widgets/controls/fitted_text.h"

#include <QValueAxis>

namespace safet::ui {
namespace {

constexpr int captionPx = 18;
constexpr double lowestDbc = -80;
constexpr double shownSweepS = 2;

void setScale(QValueAxis &axis, double low, double high, double step)
{
    axis.setRange(low, high);
    axis.setTickType(QValueAxis::TicksDynamic);
    axis.setTickAnchor(0);
    axis.setTickInterval(step);
    axis.setLabelFormat("%g");
}

QList<QPointF> pointsOf(const Trace &trace, double unit)
{
    QList<QPointF> points;
    for (std::size_t i = 0; i < trace.values.size(); ++i)
        points.append({trace.placeOf(i) / unit, trace.values[i]});
    return points;
}

QList<QList<QPointF>> levelLines(const QValueAxis &axis, std::initializer_list<double> levels)
{
    QList<QList<QPointF>> lines;
    for (const double level : levels)
        lines.append({{axis.min(), level}, {axis.max(), level}});
    return lines;
}

double shownSpectrumKhz(int generation)
{
    return generation == 1 ? 30 : 60;
}

QList<QPointF> maskOutline(int generation)
{
    const std::span<const MaskCorner> mask = emissionMask(generation);
    QList<QPointF> outline;
    const auto add = [&](double khz, double dbc) {
        outline.append({khz, dbc});
        outline.prepend({-khz, dbc});
    };
    if (mask.front().offsetHz > 0)
        add(mask.front().offsetHz / 1e3, 0);
    for (const MaskCorner &corner : mask)
        add(corner.offsetHz / 1e3, corner.dbc);
    add(shownSpectrumKhz(generation), mask.back().dbc);
    return outline;
}

} // namespace

BenchPlot::BenchPlot(Kind kind) : m_kind(kind)
{
    setLettering(11, {kind == Kind::Sweep ? 46 : 38, captionPx + 6, 14, 24});
    plot({});
}

QList<BenchPlot::Kind> BenchPlot::kindsFor(const CheckResult &checked)
{
    if (checked.band == Band::Homer)
        return {Kind::Sweep};
    return checked.generation == 1 ? QList{Kind::Phase, Kind::Spectrum} : QList{Kind::Spectrum};
}

void BenchPlot::plot(const CheckResult &checked)
{
    const QList<QPointF> points =
        m_kind == Kind::Phase ? plotPhase(checked.traces.phaseRad)
        : m_kind == Kind::Spectrum
            ? plotSpectrum(checked.traces.spectrumDbc, shownSpectrumKhz(checked.generation))
            : plotSweep(checked.tones);
    QList<QList<QPointF>> lines = m_kind == Kind::Phase ? levelLines(across(), {-1.2, -1, 1, 1.2})
                                : m_kind == Kind::Spectrum
                                    ? QList<QList<QPointF>>{maskOutline(checked.generation)}
                                    : levelLines(across(), {300, 1600});
    const qsizetype limitCount = lines.size();
    lines.append(points);
    setLines(lines, limitCount);
    m_empty = points.isEmpty();
    viewport()->update();
}

QList<QPointF> BenchPlot::plotPhase(const Trace &phaseRad)
{
    double reachRad = 1.5;
    for (const float value : phaseRad.values)
        reachRad = std::max(reachRad, std::abs(value) + 0.1);
    setScale(across(), -2, 8, 2);
    setScale(upward(), -reachRad, reachRad, 1);
    return pointsOf(phaseRad, 1e-3);
}

QList<QPointF> BenchPlot::plotSpectrum(const Trace &spectrumDbc, double reachKhz)
{
    setScale(across(), -reachKhz, reachKhz, reachKhz / 3);
    setScale(upward(), lowestDbc, 2, 20);
    QList<QPointF> points = pointsOf(spectrumDbc, 1e3);
    for (QPointF &point : points)
        point.setY(std::max(point.y(), lowestDbc));
    return points;
}

QList<QPointF> BenchPlot::plotSweep(const std::vector<TonePoint> &tones)
{
    QList<QPointF> points;
    double highestHz = 1700;
    for (const TonePoint &tone : tones) {
        points.append({tone.offsetS - tones.back().offsetS, tone.toneHz});
        highestHz = std::max(highestHz, tone.toneHz);
    }
    setScale(across(), -shownSweepS, 0, 0.5);
    setScale(upward(), 0, highestHz + 100, 400);
    return points;
}

QString BenchPlot::caption() const
{
    const QString text = m_kind == Kind::Phase    ? tr("Phase, rad, over ms")
                       : m_kind == Kind::Spectrum ? tr("Spectrum, dBc, over kHz")
                                                  : tr("Tone, Hz, over seconds");
    return m_empty ? tr("%1: not measured").arg(text) : text;
}

void BenchPlot::paintEvent(QPaintEvent *event)
{
    Plot::paintEvent(event);
    QPainter painter(viewport());
    const QRect box(px(8), px(2), width() - px(16), px(captionPx));
    FittedText(caption(), 13, Face::Bold, box.size())
        .draw(painter, box, Qt::AlignLeft | Qt::AlignVCenter, plotColours().ink);
}

} // namespace safet::ui
