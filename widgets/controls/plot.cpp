#include "widgets/controls/plot.h"

#include <QEvent>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

namespace safet::ui {

Plot::Plot() : m_across(new QValueAxis), m_upward(new QValueAxis)
{
    setFrameShape(QFrame::NoFrame);
    setRenderHint(QPainter::Antialiasing);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->setMargins({});
    chart()->setMinimumSize(1, 1);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addAxis(m_across, Qt::AlignBottom);
    chart()->addAxis(m_upward, Qt::AlignLeft);
}

void Plot::useDayColours()
{
    m_dayColours = true;
    restyle();
}

const Palette &Plot::plotColours() const
{
    return m_dayColours ? coloursIn(Theme::Day) : colours();
}

void Plot::setLettering(double labelPx, QMargins margins)
{
    m_labelPx = labelPx;
    m_margins = margins;
    restyle();
}

void Plot::setLines(const QList<QList<QPointF>> &lines, qsizetype limitCount)
{
    const bool otherPens =
        std::exchange(m_limitCount, limitCount) != limitCount || lines.size() > m_lines.size();
    while (m_lines.size() < lines.size()) {
        auto *series = new QLineSeries;
        chart()->addSeries(series);
        series->attachAxis(m_across);
        series->attachAxis(m_upward);
        m_lines << series;
    }
    if (otherPens)
        restyle();
    for (qsizetype i = 0; i < m_lines.size(); ++i) {
        if (i < lines.size() || m_lines[i]->count() > 0)
            m_lines[i]->replace(lines.value(i));
    }
}

void Plot::restyle()
{
    const Palette &c = plotColours();
    setBackgroundBrush(c.panel);
    QColor grid = c.line;
    grid.setAlpha(120);
    for (QValueAxis *axis : {m_across, m_upward}) {
        axis->setLabelsFont(fontOf(m_labelPx));
        axis->setLabelsColor(c.dim);
        axis->setGridLineColor(grid);
        axis->setLineVisible(false);
        axis->setTruncateLabels(false);
    }
    for (qsizetype i = 0; i < m_lines.size(); ++i)
        m_lines[i]->setPen(i < m_limitCount ? QPen(c.alarm, px(1), Qt::DashLine)
                                            : QPen(c.accent, px(2)));
    placePlot();
}

// Qt Charts' own margins would leave nothing of a low plot.
void Plot::placePlot()
{
    const QRect area = rect().adjusted(px(m_margins.left()), px(m_margins.top()),
                                       -px(m_margins.right()), -px(m_margins.bottom()));
    if (!area.isValid())
        return;
    chart()->setPlotArea(area);
    // That moves only the lines, and would leave the axes where they were.
    chart()->layout()->invalidate();
    chart()->layout()->activate();
}

void Plot::changeEvent(QEvent *event)
{
    QChartView::changeEvent(event);
    if (event->type() == QEvent::StyleChange)
        restyle();
}

void Plot::resizeEvent(QResizeEvent *event)
{
    QChartView::resizeEvent(event);
    setSceneRect(rect());
    placePlot();
}

} // namespace safet::ui
