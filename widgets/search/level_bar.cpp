#include "widgets/search/level_bar.h"

#include "widgets/style/theme.h"

#include <QPainter>

#include <cmath>

namespace safet::ui {
namespace {

constexpr double barSpanDb = 40;
constexpr double barStepDb = 10;

} // namespace

void LevelBar::setLevel(std::optional<double> levelDb, std::optional<double> peakDb)
{
    m_levelDb = levelDb;
    m_peakDb = peakDb;
    if (peakDb && (*peakDb > m_topDb || *peakDb < m_topDb - 2 * barStepDb))
        m_topDb = barStepDb * std::ceil(*peakDb / barStepDb + 0.3);
    update();
}

void LevelBar::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    const QRectF bar = QRectF(rect()).adjusted(px(16), 1, -px(16), -px(18));
    const auto xOf = [&](double db) {
        return bar.right() + bar.width() * std::clamp((db - m_topDb) / barSpanDb, -1.0, 0.0);
    };
    painter.setPen(colours().dim);
    painter.drawRect(bar);
    if (!m_levelDb || !m_peakDb)
        return;
    painter.fillRect(QRectF(bar.topLeft(), QPointF(xOf(*m_levelDb), bar.bottom())),
                     colours().accent);
    painter.fillRect(QRectF(xOf(*m_peakDb) - px(2), bar.top(), px(5), bar.height()), colours().ink);
    painter.setFont(fontOf(12));
    for (int step = 0; step * barStepDb <= barSpanDb; ++step) {
        const double db = m_topDb - step * barStepDb;
        painter.drawText(QRectF(xOf(db) - px(20), bar.bottom(), px(40), px(18)), Qt::AlignCenter,
                         QString::number(qRound(db)).replace('-', "−"));
    }
}

} // namespace safet::ui
