// Set SAFET_SCREENSHOTS to a folder to have every screen saved there.

#include "app/diagnosis/machine_findings.h"
#include "app/diagnosis/radio_findings.h"
#include "app/window/window_actions.h"
#include "core/situation/names.h"
#include "tests/app/window/case_rig.h"
#include "tests/support/scenery.h"
#include "tests/support/scratch.h"
#include "tests/support/story.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/controls/seek_bar.h"
#include "widgets/live/live_page.h"
#include "widgets/live/live_panel.h"
#include "widgets/map/world_chart.h"
#include "widgets/records/message_sheet.h"
#include "widgets/search/alert_sheet.h"
#include "widgets/search/table_sheet.h"
#include "widgets/sheets/diagnosis_sheet.h"

#include <QLineEdit>
#include <QMenuBar>

using namespace safet;
using namespace safet::test;

class LayoutTest : public QObject
{
    Q_OBJECT

    static bool isTouchable(QSize size) { return size.width() >= 48 && size.height() >= 48; }

    /// What is wrong with one widget, or nothing.
    static QString faultOf(const QWidget &widget)
    {
        const auto *fitting = dynamic_cast<const ui::FitsText *>(&widget);
        if (const QString cut = fitting ? fitting->cutText() : QString(); !cut.isEmpty())
            return "cuts off: " + cut;
        const bool target = qobject_cast<const QAbstractButton *>(&widget)
                         || qobject_cast<const QLineEdit *>(&widget)
                         || qobject_cast<const ui::SeekBar *>(&widget);
        if (target && !isTouchable(widget.size()))
            return "is too small to touch";
        if ((target || fitting) && !widget.parentWidget()->rect().contains(widget.geometry()))
            return "sticks out";
        if (widget.layout() && widget.layout()->minimumSize().height() > widget.height())
            return "is too low for what it holds";
        return {};
    }

    void check(const QString &screen)
    {
        for (int i = 0; i < 4; ++i) // Each pass settles one level of nested layouts.
            QCoreApplication::processEvents();
        QWidget &window = *m_rig->window;
        for (const QWidget *widget : window.findChildren<QWidget *>()) {
            const QString fault = widget->isVisible() ? faultOf(*widget) : QString();
            if (!fault.isEmpty())
                m_faults << QString("%1 %2: %3 '%4' %5")
                                .arg(m_scene, screen, widget->metaObject()->className(),
                                     widget->objectName(), fault);
        }
        if (const QString folder = qEnvironmentVariable("SAFET_SCREENSHOTS"); !folder.isEmpty())
            window.grab().save(
                QString("%1/%2-%3-%4.png").arg(folder, QTest::currentDataTag(), m_scene, screen));
    }

    void checkPages()
    {
        app::Dashboard &dashboard = m_rig->window->dashboard();
        for (const QString &page : dashboard.pages()) {
            dashboard.showPage(page);
            check(page);
        }
        dashboard.showPage("live");
        auto *live = dashboard.findChild<ui::LivePage *>();
        for (auto *part : live->findChildren<ui::LivePanel *>()) {
            live->enlarge(part);
            check(QString(part->metaObject()->className()).section(u':', -1));
        }
        live->enlarge(nullptr);
    }

    void checkMenus()
    {
        const auto *bar = m_rig->window->findChild<QMenuBar *>();
        for (QAction *title : bar->actions()) {
            auto *menu = title->menu();
            emit menu->aboutToShow();
            bool fits = isTouchable(bar->actionGeometry(title).size())
                     && bar->height() + menu->sizeHint().height() <= m_rig->window->height();
            for (QAction *item : menu->actions())
                fits =
                    fits && (!item->isVisible() || isTouchable(menu->actionGeometry(item).size()));
            if (!fits)
                m_faults << title->text() + " menu does not suit a finger";
        }
    }

    /// With a replay's controls above and a notice below, where they have the least room.
    void checkSettingsAndSheets()
    {
        app::Dashboard &dashboard = m_rig->window->dashboard();
        const auto leave = [&](const QString &screen) {
            check(screen);
            dashboard.showPage("settings");
        };
        dashboard.showPage("settings");
        int number = 0;
        for (auto *section : dashboard.findChildren<ui::Button *>("section")) {
            section->click();
            check(QString("settings%1").arg(++number));
        }
        dashboard.windowActions().save(ExportFormat::Kml, {});
        check("save");
        tap(dashboard, "keyboard");
        leave("keyboard");
        for (const char *button : {"addBearing", "bearings", "alert", "toPhone"}) {
            dashboard.showPage("homing");
            tap(dashboard, button);
            leave(button);
        }
        dashboard.windowActions().decode();
        leave("decode");
        dashboard.windowActions().diagnose();
        check("unitcheck");
        shown<ui::DiagnosisSheet>(dashboard)->showFindings(
            app::radioFindings({{"Generic RTL2832U OEM :: 00000001",
                                 {},
                                 "librtlsdr.so.0.6.0",
                                 1.024e6,
                                 0.1,
                                 0.02,
                                 0.03}},
                               {})
            << app::MachineDiagnosis::processor(3));
        leave("unitfindings");
        dashboard.windowActions().replay(m_rig->root.filePath("mystery.dat"));
        leave("ask");
        for (const std::string_view hex : {challengeHex, secondGenerationHex}) {
            (new ui::MessageSheet(sampleBurst(0, decodeHex(hex)), sampleRun(), {}))
                ->openOver(&dashboard);
            leave(QString("fields%1").arg(hex.size()));
        }
    }

    void hearOneBeacon()
    {
        m_rig->hear(sweepingHomer(1, HomerState::Present));
        for (int second = 2; second < 170; ++second) {
            HomerUpdate update = sampleUpdate(second);
            update.reading = sweepingHomer(second, HomerState::Present).reading;
            update.reading.cn0DbHz = 47 + 6 * std::sin(second / 5.0);
            m_rig->hear(update);
        }
        for (int i = 0; i < 4; ++i)
            m_rig->hear(inDistress(burstFrom(3 + 53 * i, 32.6 + i * 0.002, -117.3 + i * 0.003)));
        m_rig->radios.nowS = 170;
        m_rig->changeSettings([](app::Settings &settings) {
            settings.position.source = app::PositionSource::Typed;
            settings.position.latitudeDeg = 32.68;
            settings.position.longitudeDeg = -117.23;
        });
    }

    /// A burst too faint to read, and a homer that was none.
    void hearFaintly()
    {
        HomerEvent withdrawn = sweepingHomer(170, HomerState::Unknown);
        withdrawn.withdrawn = true;
        m_rig->hear(withdrawn);
        m_rig->hear(HeardEvent{169, 170, burstFrom(0, 0, 0).message.hexId, 406.025e6, 21.6});
    }

    /// Every kind of message, in the longest words and figures.
    void hearNineteenMore()
    {
        for (int i = 1; i < 19; ++i) {
            BurstEvent burst = burstFrom(170 + i, 32.3 + 0.05 * (i % 7), -117.9 + 0.04 * i,
                                         static_cast<Integrity>(i % 3));
            burst.message.hexId.replace(12, 2, std::to_string(10 + i));
            burst.message.purpose = static_cast<Purpose>(i % 5);
            m_rig->hear(burst);
        }
        BurstEvent last = inDistress(sampleBurst(190, decodeHex(secondGenerationHex)));
        last.message.position = Position{33.12345, -118.12345, PositionQuality::Coarse, 0.5};
        last.message.country = "Saint Vincent and the Grenadines";
        m_rig->hear(sweepingHomer(189, HomerState::Ceased));
        m_rig->hear(last);
        m_rig->settle();
        m_rig->station.situation().act({.kind = Action::Kind::Choose, .id = last.message.hexId});
        m_rig->radios.nowS = 900;
        m_rig->radios.sharing = true;
        m_rig->radios.overflows = 12;
        m_rig->radios.rateShortfall = 0.003;
        m_rig->radios.bands[Band::Homer].overloaded = true;
        m_rig->radios.warnings = {"Two radios have the serial number 00000001"};
        m_rig->changeSettings([](app::Settings &settings) {
            settings.units.coordinates = CoordinateFormat::DegreesMinutesSeconds;
            settings.theme = ui::Theme::Dark;
        });
    }

    void searchInAnExercise()
    {
        m_rig->changeSettings([](app::Settings &settings) {
            settings.exercise = app::Exercise::France;
            settings.antenna = app::Antenna::Turned;
            settings.units.coordinates = CoordinateFormat::Mgrs;
            settings.theme = ui::Theme::Day;
        });
        m_rig->hear(sweepingHomer(0, HomerState::Present));
        m_rig->hear(HomerLevel{0, 121.65e6, -104, 50, true});
        m_rig->station.situation().act({.kind = Action::Kind::SetAlert,
                                        .id = "2DCC6409A4FFBFF",
                                        .place = Place{32.62, -117.31}});
        takeBearings();
    }

    void takeBearings()
    {
        m_rig->station.addBearing({0, 0, Place{32.68, -117.23}, 215, 5});
        m_rig->station.addBearing(
            {0, 0, Place{32.58, -117.23}, 300, 10, BearingSource::Typed, "Lifeboat 2"});
    }

    /// One is aboard, one sends a position, one has an estimate and one has nothing.
    void hearACrew(int firstSerial)
    {
        Situation &situation = m_rig->station.situation();
        situation.act({.kind = Action::Kind::Finish});
        const std::array<std::optional<Place>, 4> places{Place{32.671, -117.27},
                                                         Place{32.64, -117.29}};
        const std::array names{"Pilot", "Commander", "Mission specialist 2", ""};
        for (int i = 0; i < 4; ++i) {
            const BurstEvent burst = crewBurst(firstSerial + i, situation.nowS(), places.at(i));
            situation.apply(burst);
            situation.act(
                {.kind = Action::Kind::Name, .id = burst.message.hexId, .text = names.at(i)});
        }
        takeBearings();
        const std::string third = situation.search().casualties()[2].id();
        m_rig->station.addBearing({.place = Place{32.68, -117.23},
                                   .bearingDeg = 190,
                                   .errorDeg = 3,
                                   .casualtyId = third});
        m_rig->station.addBearing(
            {.place = Place{32.63, -117.2}, .bearingDeg = 270, .errorDeg = 3, .casualtyId = third});
    }

    /// Four homers, of which the second and the third turn out to be those casualties'.
    void checkACrewsHomers()
    {
        Situation &situation = m_rig->station.situation();
        app::Dashboard &dashboard = m_rig->window->dashboard();
        const auto checkAs = [&](const QString &scene) {
            enter(scene);
            checkPages();
        };
        m_rig->radios.sharing = false;
        m_rig->radios.bands[Band::Homer].overloaded = false;
        m_rig->settle();
        while (!situation.notices().empty())
            situation.acknowledge(situation.notices().front().id);
        situation.apply(sampleCount(1, {1, 2, 3, 4}));
        enter("homers");
        dashboard.showPage("homing");
        check("together");
        tap(dashboard, "whichHomer");
        QCOMPARE(situation.followedHomer().number, 1);
        for (int i = 0; i < 8; ++i) {
            const double burstS = 10 + 25 * i;
            situation.apply(HeardEvent{burstS, 1, situation.search().casualties()[1 + i % 2].id()});
            situation.apply(HomerGap{burstS - 0.25, 1, 121.65e6, 2 + i % 2, 1});
        }
        situation.apply(sampleUpdate(200));
        checkAs("homers");
        tap(dashboard, "liveButton");
        tap(shown(dashboard, "position"));
        check("board");
        situation.apply(sampleCount(201, {1, 2, 4}));
        checkAs("stopped");
        HomerEvent covered = sweepingHomer(202, HomerState::Unknown);
        for (const Cover cover : {Cover::Signal, Cover::Noise, Cover::Overload, Cover::LowGain}) {
            covered.cover = cover;
            situation.apply(covered);
            checkAs("covered-" + qNameOf(cover));
        }
        situation.apply(sweepingHomer(202, HomerState::Ceased));
        checkAs("uncovered");
    }

    void checkACrewsSearch()
    {
        app::Dashboard &dashboard = m_rig->window->dashboard();
        const auto openBoard = [&] {
            tap(dashboard, "liveButton");
            tap(shown(dashboard, "position"));
        };
        const auto tapFirstRow = [&] { tapRow(shown<ui::RecordTable>(dashboard), 0); };
        checkPages();
        shown<ui::Button>(dashboard, "recovered")->click();
        check("recovered");
        openBoard();
        check("board");
        tapFirstRow();
        check("aboard");
        for (const char *button : {"name", "finish"}) {
            openBoard();
            tap(dashboard, button);
            check(button);
        }
        openBoard();
        tapRow(shown<ui::RecordTable>(dashboard), 2);
        check("chosen");
        for (const char *button : {"addBearing", "alert", "bearings"}) {
            dashboard.showPage("homing");
            check("homingChosen");
            tap(dashboard, button);
            check(button);
        }
        tapFirstRow();
        tap(dashboard, "assignBearing");
        check("whose");
        dashboard.showPage("homing");
        tap(dashboard, "bearings");
        tapFirstRow();
        tap(dashboard, "editBearing");
        check("edit");
        dashboard.showPage("homing");
        (new ui::TableSheet(m_rig->station.situation(),
                            readBearingTable("lat,lon,bearing\n32.6,117.2,90\n32.6,-117,east\n")))
            ->openOver(&dashboard);
        check("table");
        dashboard.showPage("history");
        tap(dashboard, "searches");
        check("searches");
        for (const Casualty &casualty : m_rig->station.situation().search().casualties())
            m_rig->station.situation().act({.kind = Action::Kind::Recover, .id = casualty.id()});
        m_scene += "-aboard";
        tap(dashboard, "liveButton");
        checkPages();
    }

    void checkACorrectedAlert()
    {
        app::Dashboard &dashboard = m_rig->window->dashboard();
        dashboard.showPage("homing");
        tap(dashboard, "alert");
        shown<ui::AlertSheet>(dashboard)->paste("HEX ID 2E1C0 10002 FFBFF");
        check("otherAlert");
    }

    void enter(const QString &scene)
    {
        m_scene = scene;
        m_rig->settle();
    }

    std::unique_ptr<CaseRig> m_rig;
    QString m_scene;
    QStringList m_faults;

private slots:
    void initTestCase() { QTRY_VERIFY_WITH_TIMEOUT(ui::WorldChart::bundled(), 60'000); }
    void cleanup() { m_rig.reset(); }

    void nothingIsCutOffOrTooSmall_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QSize>("size");
        for (const QString &language : app::Language::available()) {
            for (const QSize size : {QSize(800, 480), QSize(1280, 720), QSize(1920, 1080)})
                QTest::addRow("%s-%d", qPrintable(language), size.width()) << language << size;
        }
    }

    void nothingIsCutOffOrTooSmall()
    {
        QFETCH(QString, language);
        QFETCH(QSize, size);
        m_faults.clear();
        m_rig = std::make_unique<CaseRig>(app::SourceChoice(), language);
        m_rig->window->resize(size);
        const auto sound = m_rig->radios.bands;
        m_rig->radios.nowS = 1;
        m_rig->radios.bands.fill({false, false, 0, false, {}, "No radio found"});
        enter("noradio");
        check("live");
        m_rig->radios.bands = sound;
        enter("none");
        checkPages();
        checkMenus();
        m_rig->hear(sweepingHomer(0.5, HomerState::Carrier));
        m_rig->radios.shedding = Shedding::Samples;
        enter("slow");
        check("live");
        QVERIFY(!textOf(*m_rig->window, "banner").isEmpty());
        m_rig->radios.shedding = Shedding::Nothing;
        hearOneBeacon();
        enter("one");
        checkPages();
        hearFaintly();
        enter("faint");
        checkPages();
        m_rig->hear(sweepingHomer(171, HomerState::Present));
        hearNineteenMore();
        enter("twenty");
        QCOMPARE(m_rig->station.situation().search().roster().beacons().size(), 20U);
        checkPages();
        m_rig->radios.nowS = 0;
        m_rig->station.start({});
        enter("restarted");
        checkPages();
        searchInAnExercise();
        enter("search");
        checkPages();
        checkACorrectedAlert();
        hearACrew(1);
        enter("crew");
        checkACrewsSearch();
        hearACrew(5);
        checkACrewsHomers();

        QVERIFY(putFile(m_rig->root.filePath("mystery.dat"), QByteArray(1'000'000, '\x80')));
        m_rig->window->dashboard().windowActions().replay(m_rig->root.filePath("mystery.dat"),
                                                          {"cu8", 16e3, {}});
        m_rig->station.situation().apply(inDistress(sampleBurst(0)));
        takeBearings();
        enter("replay");
        checkPages();
        checkMenus();
        checkSettingsAndSheets();
        QCOMPARE(m_rig->window->size(), size);
        for (const QString &fault : std::as_const(m_faults))
            qWarning().noquote() << fault;
        QCOMPARE(m_faults.size(), 0);
    }
};

SAFET_TEST(LayoutTest)
#include "layout_test.moc"
