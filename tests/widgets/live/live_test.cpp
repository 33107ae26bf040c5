#include "core/situation/situation.h"
#include "tests/support/scenery.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/controls/readout.h"
#include "widgets/live/beacon_panel.h"
#include "widgets/live/homer_panel.h"
#include "widgets/live/level_plot.h"
#include "widgets/live/live_page.h"
#include "widgets/live/notice_bar.h"
#include "widgets/live/spectrum_panel.h"
#include "widgets/map/map_panel.h"
#include "widgets/map/map_view.h"
#include "widgets/records/message_sheet.h"

#include <QLineSeries>

using namespace safet;
using namespace safet::test;

class LiveTest : public QObject
{
    Q_OBJECT

    struct Screen
    {
        explicit Screen(ui::Theme theme = ui::Theme::Day) : stage(page, theme)
        {
            stage.layout()->addWidget(notices);
            situation.begin(sampleRun());
            situation.setHomerListening(true);
        }

        QString figure(const QString &name) const
        {
            return shown<ui::Readout>(stage, name)->value();
        }

        Situation situation;
        ui::LivePage *page = new ui::LivePage(situation);
        ui::NoticeBar *notices = new ui::NoticeBar(situation);
        Stage stage;
    };

private slots:
    void homerStatesAreToldInWords()
    {
        Screen screen;
        QCOMPARE(textOf(screen.stage, "homerState"), "LISTENING");
        screen.situation.apply(sweepingHomer(2, HomerState::Carrier));
        QCOMPARE(textOf(screen.stage, "homerState"), "CARRIER ONLY");
        screen.situation.apply(sweepingHomer(5, HomerState::Present));
        QCOMPARE(textOf(screen.stage, "homerState"), "PRESENT");
        QVERIFY(shown(screen.stage, "since 14:00:05 UTC"));
        QVERIFY(shown(screen.stage, "45 dB-Hz"));
        QVERIFY(textOf(screen.stage, "sweep").contains("300–1600 Hz down"));
        QVERIFY(textOf(screen.stage, "sweep").contains("+1.20"));
        screen.situation.apply(sweepingHomer(425, HomerState::Ceased));
        QCOMPARE(textOf(screen.stage, "homerState"), "CEASED");
        QVERIFY(shown(screen.stage, "at 14:07:05 UTC, lasted 7 min 00 s"));
        screen.situation.setHomerListening(false, "The radio was unplugged");
        QCOMPARE(textOf(screen.stage, "homerState"), "NOT LISTENING");
        QVERIFY(shown(screen.stage, "The radio was unplugged"));
    }

    void levelPlotBreaksWhereNothingWasHeard()
    {
        Screen screen;
        screen.situation.apply(sweepingHomer(0, HomerState::Present));
        for (const double timeS : {1, 2, 20, 21}) {
            HomerUpdate update{timeS, sweepingHomer(0, HomerState::Present).reading, false};
            update.reading.cn0DbHz = 40 + timeS;
            screen.situation.apply(update);
        }
        screen.situation.advanceTo(22);
        const auto lines = shown<ui::LevelPlot>(screen.stage)->chart()->series();
        QCOMPARE(lines.size(), 2);
        QCOMPARE(qobject_cast<QLineSeries *>(lines[1])->points(),
                 QList<QPointF>({{-2, 60}, {-1, 61}}));
    }

    void aPlotsAxesFollowItsSize()
    {
        auto *plot = new ui::LevelPlot;
        Stage stage(plot);
        stage.resize(500, 200);
        QTRY_COMPARE(plot->height(), 200);
        std::optional<double> lowestLabelY;
        for (QGraphicsItem *item : plot->items()) {
            const auto *label = qgraphicsitem_cast<QGraphicsTextItem *>(item);
            if (label && label->toPlainText() == "30")
                lowestLabelY = label->sceneBoundingRect().center().y();
        }
        QCOMPARE_LT(std::abs(lowestLabelY.value_or(0) - plot->chart()->plotArea().bottom()), 2);
    }

    void noticeCountsDownAndSaysWhereToSteer()
    {
        Screen screen;
        screen.situation.apply(sampleBurst(3));
        screen.situation.apply(sampleBurst(56));
        screen.situation.advanceTo(66);
        QCOMPARE(screen.figure("burstCount"), "2");
        QCOMPARE(screen.figure("nextBurst"), "43 s");
        QCOMPARE(screen.figure("range"), "–");

        OwnFix own;
        own.coordinate = {38.99889 - 1.0 / 60, -76.84111};
        screen.situation.setOwnFix(own);
        QCOMPARE(screen.figure("range"), "1.00 NM");
        QCOMPARE(screen.figure("bearing"), "000° T");
        screen.situation.setUnits({CoordinateFormat::DegreesMinutes, DistanceUnit::Kilometres});
        QCOMPARE(screen.figure("range"), "1.85 km");
        QVERIFY(textOf(screen.stage, "position").startsWith("38°59.933′ N"));
    }

    void targetIsChosenByATap()
    {
        Screen screen;
        screen.situation.apply(sampleBurst(3));
        screen.situation.apply(inDistress(secondGenerationBurst(4)));
        QCOMPARE(textOf(screen.stage, "hexId").size(), 23);
        tap(shown(screen.stage, "position"));
        tapRow(shown<ui::RecordTable>(screen.stage, "board"), 0);
        screen.situation.apply(inDistress(secondGenerationBurst(9)));
        QCOMPARE(textOf(screen.stage, "hexId"), "2E1C010002FFBFF");
        tap(screen.stage, "Automatic");
        QCOMPARE(textOf(screen.stage, "hexId").size(), 23);
    }

    void distressStaysAndGrowsOld()
    {
        Screen screen;
        screen.situation.apply(inDistress(sampleBurst(0)));
        screen.situation.apply(inDistress(sampleBurst(50)));
        BurstEvent selfTest = sampleBurst(60);
        selfTest.message.purpose = Purpose::SelfTest;
        selfTest.message.position.reset();
        screen.situation.apply(selfTest);
        screen.situation.advanceTo(350);
        QCOMPARE(textOf(screen.stage, "beaconKind"), "DISTRESS · SILENT");
        QCOMPARE(textOf(screen.stage, "beaconRemark"), "SILENT for 5 min 00 s");
        QCOMPARE(textOf(screen.stage, "position"), "38.99889° N 76.84111° W");
        QCOMPARE(shown<ui::Readout>(screen.stage, "fixAge")->caption(), "Unchanged for");
        QCOMPARE(screen.figure("fixAge"), "5 min 50 s");
        screen.notices->report("Saved", ui::Tone::Good);
        QVERIFY(textOf(screen.stage, "noticeText").startsWith("DISTRESS"));
        screen.situation.setListening(Band::Burst, false);
        QCOMPARE(textOf(screen.stage, "beaconRemark"), "NOT LISTENING");
    }

    void aLaptopGetsColumnsAndMoreRows()
    {
        Screen screen;
        for (int i = 0; i < 30; ++i)
            screen.situation.apply(sampleBurst(50 * i));
        screen.stage.resize(1280, 670);
        const auto *table = shown<ui::RecordTable>(screen.stage, "burstTable");
        QTRY_VERIFY(table->rowAt(table->viewport()->height() - 1) >= 13);
        QStringList titles;
        for (int column = 0; column < table->model()->columnCount(); ++column) {
            if (!table->isColumnHidden(column))
                titles << table->model()->headerData(column, Qt::Horizontal).toString();
        }
        QCOMPARE(titles.join(u','), "Time,Hex id,Country,Purpose,Position,Frequency,Level");
    }

    void unverifiedIsMarkedInNoticeAndTable()
    {
        Screen screen;
        BurstEvent burst = sampleBurst(3);
        burst.message.integrity = Integrity::None;
        screen.situation.apply(burst);
        QVERIFY(shown(screen.stage, "UNVERIFIED · TEST"));
        const auto *table = shown<ui::RecordTable>(screen.stage, "burstTable");
        QVERIFY(table->model()->index(0, 0).data().toString().contains("UNVERIFIED"));
    }

    void tapEnlargesEachPart()
    {
        Screen screen;
        screen.situation.apply(sampleBurst(3));
        acknowledge(screen.stage);
        for (auto *part : screen.page->findChildren<ui::LivePanel *>()) {
            tap(part);
            QVERIFY2(part->width() > 700 && part->height() > 400, part->metaObject()->className());
            tap(screen.stage, "showEverything");
            QVERIFY(screen.page->map().isVisible() && screen.page->homer().isVisible());
        }
        auto *table = shown<ui::RecordTable>(screen.stage, "burstTable");
        tapRow(table, 0);
        tapAt(*table->viewport(), {20, 20});
        QVERIFY(shown<ui::MessageSheet>(screen.stage));
    }

    void sharedRadioShowsItsStateAndCanBePinned()
    {
        Screen screen;
        ReceptionStatus radio;
        radio.bands = {{{{true, true, 0.7, false, 30, "RTL"}, {true, false, 0.2, true, 0, "RTL"}}}};
        radio.sharing = true;
        radio.overflows = 3;
        radio.rateShortfall = 0.003;
        ui::SpectrumPanel &spectrum = screen.page->spectrum();
        spectrum.setRadio(radio, {});
        QCOMPARE(textOf(screen.stage, "burstBand"), "70 % of the time");
        QCOMPARE(textOf(screen.stage, "homerBand"), "OVERLOAD");
        QCOMPARE(textOf(screen.stage, "losses"), "Overflows: 3 · 0.3 % lost");

        std::optional<Band> pinned;
        connect(&spectrum, &ui::SpectrumPanel::pinChosen, [&](auto band) { pinned = band; });
        tap(&spectrum);
        tap(screen.stage, "Homer only");
        QVERIFY(pinned == Band::Homer);
    }

    void noticesStayUntilAcknowledged()
    {
        Screen screen;
        QVERIFY(!screen.notices->isVisible());
        screen.notices->setWarnings({"The disk is full"});
        screen.situation.apply(sweepingHomer(5, HomerState::Present));
        screen.notices->report("Saved", ui::Tone::Good);
        QCOMPARE(textOf(screen.stage, "noticeText"), "Saved");
        screen.situation.apply(inDistress(sampleBurst(6)));
        screen.situation.advanceTo(9000);
        for (const char *expected :
             {"DISTRESS", "SILENT", "Homer 121.650 MHz started", "Saved", "The disk"}) {
            QVERIFY2(textOf(screen.stage, "noticeText").startsWith(expected), expected);
            acknowledge(screen.stage);
        }
        screen.notices->setWarnings({"The disk is full"});
        QVERIFY(!screen.notices->isVisible());
        QVERIFY(screen.situation.notices().empty());
    }

    void nightHasOnlyRedLight()
    {
        Screen screen(ui::Theme::Night);
        screen.situation.apply(sweepingHomer(5, HomerState::Present));
        screen.situation.apply(inDistress(sampleBurst(6)));
        QCoreApplication::processEvents();
        const QImage image = screen.stage.grab(screen.page->geometry()).toImage();
        int lit = 0;
        for (int i = 0; i < image.width() * image.height(); ++i)
            lit += (image.pixel(i % image.width(), i / image.width()) & 0xf0f0) != 0 ? 1 : 0;
        QCOMPARE(lit, 0);
    }
};

SAFET_TEST(LiveTest)
#include "live_test.moc"
