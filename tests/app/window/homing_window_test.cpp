#include "app/window/window_actions.h"
#include "core/navigation/magnetic.h"
#include "tests/app/window/case_rig.h"
#include "tests/support/chart_file.h"
#include "tests/support/near.h"
#include "tests/support/program.h"
#include "tests/support/scenery.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/map/map_view.h"
#include "widgets/map/world_chart.h"
#include "widgets/sheets/file_sheet.h"

#include <QClipboard>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTest>

using namespace safet;
using namespace safet::test;

class HomingWindowTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<CaseRig> m_rig;

    QWidget &window() const { return *m_rig->window; }
    const Search &search() const { return m_rig->station.situation().search(); }
    const Leads &leads() const { return search().unclaimed(); }

    void enter(const QString &caption, const QString &text) const
    {
        shown<ui::Button>(window(), caption)->click();
        shown<QLineEdit>(window())->setText(text);
        tap(window(), "accept");
    }

    void addBearing(const QString &degrees, const QString &from, bool magnetic) const
    {
        tap(window(), "addBearing");
        tap(window(), magnetic ? "Magnetic" : "True");
        QVERIFY(!shown<ui::Button>(window(), "accept")->isEnabled());
        enter("Bearing, degrees", degrees);
        if (!from.isEmpty())
            enter("Taken from", from);
        tap(window(), "accept");
    }

private slots:
    void init()
    {
        m_rig = std::make_unique<CaseRig>();
        m_rig->changeSettings([](app::Settings &settings) {
            settings.position.source = app::PositionSource::Typed;
            settings.position.latitudeDeg = 39;
            settings.position.longitudeDeg = -76.9;
        });
        tap(window(), "homingButton");
    }
    void cleanup() { m_rig.reset(); }

    void typedBearingsGiveAnEstimateThatAPhoneCanRead()
    {
        addBearing("90", {}, false);
        QVERIFY(textOf(window(), "steerTo").contains("do not cross"));
        addBearing("11", "38 58 N 76 51 W", true);
        SAFET_NEAR(std::remainder(leads().bearings().at(1).bearingDeg, 360),
                   11 + variationDeg({39, -76.85}, QDate::currentDate()), 0.1);
        QVERIFY(textOf(window(), "steerTo").startsWith("ESTIMATE · 090° T 2.3"));

        tap(window(), "toPhone");
        QVERIFY(window().grab().save(m_rig->root.filePath("code.png")));
        QProcess reader;
        reader.start("zbarimg", {"--quiet", "--raw", "--nodbus", m_rig->root.filePath("code.png")});
        const QString link = resultOf(reader).output.trimmed();
        QVERIFY2(link.startsWith("geo:3") && link.contains(",-76.8") && link.endsWith("(ESTIMATE)"),
                 qPrintable(link));

        tap(window(), "liveButton");
        QVERIFY(textOf(window(), "position").startsWith("ESTIMATE ≈"));
        tap(window(), "homingButton");
        tap(window(), "bearings");
        tapRow(shown<ui::RecordTable>(window()), 1);
        tap(window(), "removeBearing");
        QCOMPARE(leads().bearings().size(), 1U);
        QVERIFY(leads().bearings()[0].place->latitudeDeg < 39 && !leads().crossFix().region);
    }

    void aTeamsNorthIsRememberedAndABearingCanBeCorrected()
    {
        tap(window(), "addBearing");
        enter("Bearing, degrees", "191 M");
        enter("Taken from", "39 02 N 76 51 W");
        enter("Team", "Ridge");
        tap(window(), "accept");

        tap(window(), "addBearing");
        tap(window(), "Ridge");
        enter("Bearing, degrees", "201");
        enter("Taken from", "39 00 N 76 54 W");
        tap(window(), "accept");
        QVERIFY(leads().bearings().at(1).givenMagnetic && leads().bearings()[1].team == "Ridge");

        tap(window(), "bearings");
        auto *list = shown<ui::RecordTable>(window());
        tapRow(list, 0);
        tap(window(), "editBearing");
        enter("Bearing, degrees", "101");
        tap(window(), "accept");
        QCOMPARE(leads().bearings().size(), 2U);
        QVERIFY(holds(leads().crossFix().region.value(), {39, -76.85}));
        QVERIFY(textOf(window(), "bearingsResult").endsWith("Taken to lie still, on land."));
        tap(window(), "Drifts 0.8 kn");
        QVERIFY(textOf(window(), "bearingsResult").endsWith("Taken to drift at 0.8 kn."));
    }

    void aTableIsImportedOnce()
    {
        const QString path = m_rig->root.filePath("post.csv");
        QFile file(path);
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(
            "latitude,longitude,bearing,error\n39,-76.9,90,3\n38.96,-76.85,0,3\n39,-76.8,270,3\n"
            "39.04,-76.85,230,3\n39,-76.8,east,3\n");
        file.close();
        tap(window(), "bearings");
        for (const bool again : {false, true}) {
            tap(window(), "importBearings");
            QTRY_VERIFY(shown<ui::FileSheet>(window()));
            auto *files = shown<ui::FileSheet>(window());
            files->dismiss();
            emit files->chosen(path);
            enter("Its newest, minutes ago", "5");
            QCOMPARE(shown<ui::Button>(window(), "accept")->isEnabled(), !again);
            tap(window(), again ? "back" : "accept");
        }
        QCOMPARE(leads().bearings().size(), 4U);
        QVERIFY(textOf(window(), "bearingsResult").contains("from 3 of 4 bearings"));
        QVERIFY(rowText(*shown<ui::RecordTable>(window()), 0).contains("REJECTED, 50° off"));
    }

    void aPastedAlertIsSteeredToAndItsBeaconMarked()
    {
        QGuiApplication::clipboard()->setText("HEX ID 2E1C0 10002 FFBFF\nDOPPLER A - 39 10.0 N 076 "
                                              "54.0 W\nDOPPLER B - 38 50.0 N 076 54.0 W");
        tap(window(), "alert");
        shown<ui::Button>(window(), "Paste")->click();
        shown<ui::Button>(window(), "It gives several")->click();
        tap(window(), "accept");
        QVERIFY(textOf(window(), "steerTo").startsWith("ALERT · 180° T 10.0 NM"));
        m_rig->hear(inDistress(sampleBurst(1)));
        tap(window(), "liveButton");
        QCOMPARE(textOf(window(), "beaconKind"), "DISTRESS · MATCHES THE ALERT");
    }

    void theLevelHasAToneAndAWordForSaturation()
    {
        m_rig->changeSettings([](app::Settings &settings) { settings.muted = false; });
        const ui::Speaker &speaker = m_rig->window->speaker();
        m_rig->hear(sweepingHomer(0, HomerState::Present));
        m_rig->hear(HomerLevel{1, 121.65e6, -60, 50, true});
        QVERIFY(!speaker.tone());
        tap(window(), "Tone");
        const double louderHz = speaker.tone().value();
        m_rig->hear(HomerLevel{1.2, 121.65e6, -70, 40, true});
        QCoreApplication::processEvents();
        QVERIFY(speaker.tone().value() < 0.8 * louderHz);
        QCOMPARE(textOf(window(), "homingLevel") + textOf(window(), "homingPeak"),
                 "−70 dBPeak −60 dB");
        for (const double offsetS : {1.5, 2.0, 2.6})
            m_rig->hear(HomerLevel{offsetS, 121.65e6, 0, 90, true, true});
        QCOMPARE(textOf(window(), "homingState"), "SATURATED: take the antenna off");
        m_rig->radios.nowS = 10;
        m_rig->settle();
        QVERIFY(!speaker.tone());
    }

    void anExerciseIsOneTapAndSaysSo()
    {
        m_rig->hear(inDistress(sampleBurst(1)));
        tap(window(), "settingsButton");
        tap(window(), "Frequencies");
        tap(window(), "North America");
        m_rig->settle();
        QCOMPARE(m_rig->station.settings().radioOptions().receiver.frequenciesHz[Band::Homer],
                 std::vector{121.775e6});
        QCOMPARE(textOf(window(), "banner"),
                 "EXERCISE. The real distress frequencies are not watched.");
        QVERIFY(search().roster().beacons().empty());
        tap(window(), "End exercise");
        QCOMPARE(m_rig->station.settings().radioOptions(), dsp::RadioOptions());
        QCOMPARE(m_rig->radioStarts, 3);
    }

    void aChartIsTakenOffAStick()
    {
        const QString stick = m_rig->root.filePath("media/stick/");
        QDir().mkpath(stick);
        writeChart(stick + "bay.mbtiles");
        writeChart(stick + "vector.mbtiles", "pbf");
        putFile(stick + "cut.mbtiles", contentsOf(stick + "bay.mbtiles").left(6000));
        app::WindowActions &actions = m_rig->window->dashboard().windowActions();
        const QSignalSpy outcomes(&actions, &app::WindowActions::done);
        for (const auto &[name, words] :
             {std::pair{"vector.mbtiles", "vector.mbtiles has vector tiles"},
              {"cut.mbtiles", "cut.mbtiles is damaged"},
              {"bay.mbtiles", "has been copied"}}) {
            const qsizetype before = outcomes.size();
            actions.chooseChart();
            QTRY_VERIFY_WITH_TIMEOUT(shown<ui::FileSheet>(window()), programPatienceMs);
            m_rig->choosePath(stick + name);
            QTRY_VERIFY_WITH_TIMEOUT(outcomes.size() > before, programPatienceMs);
            QVERIFY2(outcomes.last()[0].toString().contains(words),
                     qPrintable(outcomes.last()[0].toString()));
        }
        QVERIFY(QDir(stick).removeRecursively());
        m_rig->settle();
        tap(window(), "liveButton");
        auto *map = shown<ui::MapView>(window());
        map->zoom(0.25);
        QTRY_VERIFY_WITH_TIMEOUT(ui::WorldChart::bundled(), programPatienceMs);
        QCOMPARE(map->grab().toImage().pixelColor(map->width() / 3, map->height() / 3),
                 QColor(Qt::magenta));
        QCOMPARE(map->chart()->file().attribution(), "Survey");
    }
};

SAFET_TEST(HomingWindowTest)
#include "homing_window_test.moc"
