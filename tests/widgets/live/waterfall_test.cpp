#include "tests/support/near.h"
#include "tests/support/test_registry.h"
#include "widgets/live/waterfall.h"
#include "widgets/style/theme.h"

#include <QTest>

using namespace safet;

class WaterfallTest : public QObject
{
    Q_OBJECT

    static constexpr ui::FrequencySpan band{406.0e6, 406.1e6, true};
    static constexpr double blipHz = 406.0251e6;

    /// Quiet but for one bin of one line, at 10 s.
    static void feed(ui::Waterfall &waterfall, int fromLine, int untilLine)
    {
        for (int line = fromLine; line < untilLine; ++line) {
            std::vector<float> levels(512, 0);
            levels[128] = line == 100 ? 60 : 0;
            waterfall.addLine(line * 0.1, band, levels);
        }
    }

    static QColor colourAt(ui::Waterfall &waterfall, double timeS, double hz, QPoint aside = {})
    {
        const QPointF place = waterfall.placeOf(timeS, hz);
        return waterfall.grab().toImage().pixelColor(
            QPoint(static_cast<int>(place.x()), static_cast<int>(place.y())) + aside);
    }

    static bool isHot(const QColor &colour)
    {
        return std::abs(colour.lightness() - ui::colours().heat.back().lightness()) < 5;
    }

private slots:
    void briefNarrowSignalShowsAtAnySize()
    {
        ui::Waterfall waterfall;
        waterfall.show();
        feed(waterfall, 0, 300);
        for (const QSize size : {QSize(280, 70), QSize(1500, 400)}) {
            waterfall.resize(size);
            QCoreApplication::processEvents();
            const int timeAxis = size.height() > 100 ? 38 : 0;
            SAFET_NEAR(waterfall.placeOf(10, blipHz).x(),
                       timeAxis + (size.width() - timeAxis) * 0.251, 0.01);
            QVERIFY(isHot(colourAt(waterfall, 10, blipHz)));
            QCOMPARE(colourAt(waterfall, 20, blipHz), ui::colours().heat.front());
        }
    }

    void timeNotHeardDiffersFromQuiet()
    {
        ui::Waterfall waterfall;
        waterfall.resize(280, 100);
        waterfall.show();
        feed(waterfall, 0, 150);
        waterfall.advanceTo(40);
        QVERIFY(colourAt(waterfall, 30, blipHz) != ui::colours().heat.front());
        QCOMPARE(colourAt(waterfall, 5, blipHz), ui::colours().heat.front());
        QVERIFY(isHot(colourAt(waterfall, 10, blipHz)));
    }

    void marksABurstAndSurvivesASeekBack()
    {
        ui::Waterfall waterfall;
        waterfall.resize(280, 100);
        waterfall.show();
        feed(waterfall, 5000, 5100);
        feed(waterfall, 0, 300);
        waterfall.markBurst(10, blipHz);
        QVERIFY(isHot(colourAt(waterfall, 10, blipHz)));
        QCOMPARE(colourAt(waterfall, 10, blipHz, {ui::px(16), 0}), ui::colours().alarm);
    }
};

SAFET_TEST(WaterfallTest)
#include "waterfall_test.moc"
