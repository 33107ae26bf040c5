#include "core/situation/situation_wording.h"
#include "tests/app/window/case_rig.h"
#include "tests/support/program.h"
#include "tests/support/scenery.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/controls/readout.h"
#include "widgets/map/map_view.h"

#include <QClipboard>
#include <QLineEdit>

using namespace safet;
using namespace safet::test;

/// A search for several, worked by taps. The boat begins at 39 N 76.9 W.
class CrewWindowTest : public QObject
{
    Q_OBJECT

    static constexpr Place first{39.01, -76.9};
    static constexpr Place second{39.02, -76.87};

    std::unique_ptr<CaseRig> m_rig;

    QWidget &window() const { return *m_rig->window; }
    const Search &search() const { return m_rig->station.situation().search(); }
    QString text(const QString &name) const { return textOf(window(), name); }
    QString figure(const QString &name) const
    {
        return shown<ui::Readout>(window(), name)->value();
    }
    ui::RecordTable *board() const { return shown<ui::RecordTable>(window(), "board"); }
    static QString idOf(int number)
    {
        return QString::fromStdString(crewBurst(number, 0).message.hexId);
    }

    void moveTo(const Place &place) const
    {
        m_rig->changeSettings([&](app::Settings &settings) {
            settings.position.source = app::PositionSource::Typed;
            settings.position.latitudeDeg = place.latitudeDeg;
            settings.position.longitudeDeg = place.longitudeDeg;
        });
    }

    void passTo(double nowS) const
    {
        m_rig->radios.nowS = nowS;
        m_rig->settle();
    }

    /// The last two send no position.
    void hearFour() const
    {
        m_rig->hear(crewBurst(1, 1, first));
        m_rig->hear(crewBurst(2, 2, second));
        m_rig->hear(crewBurst(3, 3));
        m_rig->hear(crewBurst(4, 4));
        passTo(10);
    }

    void openBoard() const
    {
        tap(window(), "liveButton");
        tap(shown(window(), "position"));
        QVERIFY(board());
    }

    void enter(const QString &caption, const QString &value) const
    {
        shown<ui::Button>(window(), caption)->click();
        shown<QLineEdit>(window())->setText(value);
        tap(window(), "accept");
    }

    /// They cross near 39 N 76.85 W.
    void addTwoBearings() const
    {
        tap(window(), "homingButton");
        for (const auto &[degrees, from] :
             {std::pair{"90", "39 00 N 76 54 W"}, {"0", "38 58 N 76 51 W"}}) {
            tap(window(), "addBearing");
            enter("Bearing, degrees", degrees);
            enter("Taken from", from);
            tap(window(), "accept");
        }
    }

    void pasteAlert(int number, const QString &position) const
    {
        QGuiApplication::clipboard()->setText("HEX ID " + idOf(number) + "\nDOPPLER A - "
                                              + position);
        tap(window(), "homingButton");
        tap(window(), "alert");
        shown<ui::Button>(window(), "Paste")->click();
        tap(window(), "accept");
    }

private slots:
    void init()
    {
        m_rig = std::make_unique<CaseRig>();
        moveTo({39, -76.9});
    }
    void cleanup() { m_rig.reset(); }

    void aCrewIsFoundOneByOne()
    {
        hearFour();
        for (int i = 0; i < 4; ++i)
            acknowledge(window());
        QCOMPARE(text("boardText"), "4 sought, 2 with no position");
        QCOMPARE(text("beaconKind"), "Casualty 1 · DISTRESS");
        openBoard();
        tapRow(board(), 1);
        tap(window(), "name");
        typeOnKeypad(window(), "chen");
        tap(window(), "accept");
        tap(window(), "Automatic");
        QVERIFY(rowText(*board(), 1).contains("2 chen\n" + idOf(2) + "\nSOUGHT\nDISTRESS\n1.8"));
        QVERIFY(rowText(*board(), 2).endsWith("no position"));

        tap(window(), "liveButton");
        moveTo(first);
        tapAgain(window(), "recovered");
        QCOMPARE(text("boardText"), "Casualty 1 is aboard\nNext: 2 chen");
        QCOMPARE(text("hexId"), idOf(2));
        m_rig->hear(crewBurst(1, 51, first));
        QVERIFY(!shown(window(), "noticeText"));
        moveTo(second);
        tapAgain(window(), "recovered");

        for (const int number : {3, 4}) {
            passTo(20.0 * number);
            openBoard();
            tapRow(board(), number - 1);
            addTwoBearings();
            QVERIFY2(text("steerTo").startsWith(QString("Casualty %1 · ESTIMATE").arg(number)),
                     qPrintable(text("steerTo")));
            tapAgain(window(), "recovered");
        }
        tap(window(), "liveButton");
        QCOMPARE(text("beaconKind"), "4 aboard");
        QCOMPARE(figure("range"), "–");
        openBoard();
        tap(window(), "finish");
        QVERIFY(!search().hasBegun());
        QVERIFY(text("noticeText").startsWith("The search is finished"));
    }

    void oneCasualtyLeavesLivePlain()
    {
        m_rig->hear(crewBurst(1, 1, first));
        QCOMPARE(text("beaconKind"), "DISTRESS");
        QVERIFY(!shown(window(), "recovered") && !shown(window(), "boardText"));
        tap(window(), "homingButton");
        tap(window(), "addBearing");
        QVERIFY(!shown(window(), "Whose"));
        enter("Bearing, degrees", "5");
        tap(window(), "accept");
        QCOMPARE(search().target()->leads.bearings().at(0).casualtyId, search().targetId());
    }

    void aSecondTapRecoversNobodyAndUndoesNothing()
    {
        hearFour();
        auto *recovered = shown<ui::Button>(window(), "recovered");
        tap(recovered);
        tap(recovered);
        tap(window(), "undoRecovery");
        QCOMPARE(search().count(Casualty::State::Recovered), 1);
        QVERIFY(!board());
        tapAgain(window(), "undoRecovery");
        tap(recovered);
        QCOMPARE(search().count(Casualty::State::Recovered), 0);
        QCOMPARE(text("hexId"), idOf(1));
    }

    void oneWhoIsAboardIsNotSteeredToUntilThatIsUndone()
    {
        m_rig->hear(crewBurst(1, 1, Place{38, -76.9}));
        m_rig->hear(crewBurst(2, 2, second));
        moveTo({38, -76.9});
        tap(window(), "recovered");
        moveTo({39, -76.9});
        passTo(600);
        QCOMPARE(text("hexId"), idOf(2));
        QVERIFY(
            !shown<ui::MapView>(window())->viewport().visible().contains(ui::mercator(38, -76.9)));
        openBoard();
        QVERIFY(rowText(*board(), 0).contains("ABOARD"));
        tapRow(board(), 0);
        enter("Name", "A name that is far too long");
        QCOMPARE(text("note"), "At most 20 characters.");
        shown<QLineEdit>(window())->setText("<b>%1 %2</b>");
        tap(window(), "accept");
        tapAgain(window(), "seekAgain");
        QVERIFY(rowText(*board(), 0).contains("1 <b>%1 %2</b>\n" + idOf(1) + "\nSOUGHT"));
    }

    void anEstimateStaysWithItsCasualty()
    {
        hearFour();
        openBoard();
        tapRow(board(), 2);
        addTwoBearings();
        openBoard();
        QVERIFY(text("position").startsWith("ESTIMATE ≈"));
        QVERIFY(rowText(*board(), 2).contains("≈2.3") && rowText(*board(), 2).contains("ESTIMATE"));
        tapRow(board(), 3);
        QCOMPARE(text("hexId"), idOf(4));
        QCOMPARE(text("position"), "no position");
        QCOMPARE(figure("range"), "–");
        tap(window(), "Automatic");
        QCOMPARE(text("hexId"), idOf(1));
    }

    void bearingsThatAreNobodysSaySoUntilTheyAreGiven()
    {
        m_rig->hear(crewBurst(1, 1));
        m_rig->hear(crewBurst(2, 2));
        passTo(10);
        addTwoBearings();
        QVERIFY(text("steerTo").startsWith(unclaimedText() + " · ESTIMATE"));
        tap(window(), "liveButton");
        QCOMPARE(text("hexId"), unclaimedText());
        openBoard();
        tapRow(board(), 1);
        QCOMPARE(text("hexId") + text("position"), idOf(2) + "no position");
        tap(window(), "homingButton");
        QVERIFY(text("steerTo").startsWith(unclaimedText() + " · ESTIMATE"));

        tap(window(), "bearings");
        auto *list = shown<ui::RecordTable>(window());
        for (int given = 0; given < 2; ++given) {
            tapRow(list, rowText(*list, 0).contains(unclaimedText()) ? 0 : 1);
            tap(window(), "assignBearing");
            auto *whose = shown<ui::RecordTable>(window(), "whose");
            tapRow(whose, 1); // A bounce.
            QTest::qWait(600);
            tapRow(whose, 2);
            tapRow(whose, 1);
            QTRY_VERIFY(list->isVisible());
        }
        tap(window(), "liveButton");
        QCOMPARE(text("hexId"), idOf(2));
        QVERIFY(text("position").startsWith("ESTIMATE"));
    }

    void aRecoverySpendsTheBearingsThatWereNobodys()
    {
        hearFour();
        addTwoBearings();
        tap(window(), "recovered");
        tap(window(), "bearings");
        QVERIFY(rowText(*shown<ui::RecordTable>(window()), 0).contains("no longer used"));
    }

    void anAlertStaysWithItsCasualty()
    {
        m_rig->hear(crewBurst(1, 1));
        pasteAlert(2, "39 10.0 N 076 54.0 W");
        pasteAlert(3, "38 50.0 N 076 54.0 W");
        openBoard();
        QCOMPARE(text("boardText"), "3 sought, 1 with no position");
        tapRow(board(), 0);
        QCOMPARE(text("position"), "no position");
        tapRow(board(), 1);
        QCOMPARE(text("beaconKind"), "Casualty 2 · ALERT · not heard yet · chosen");
        QCOMPARE(text("hexId") + figure("bearing"), idOf(2) + "≈000° T");

        tap(window(), "homingButton");
        tap(window(), "alert");
        tap(window(), "Clear");
        QCOMPARE(search().casualties().size(), 2U);
        QVERIFY(search().roster().casualty(idOf(3).toStdString()));
    }

    void aChangedAlertIdIsACorrectionOrAnotherBeacon()
    {
        pasteAlert(1, "39 10.0 N 076 54.0 W");
        tap(window(), "alert");
        enter("Hex id", idOf(2));
        QVERIFY(!shown<ui::Button>(window(), "accept")->isEnabled());
        tap(window(), "A correction");
        tap(window(), "accept");
        QCOMPARE(search().casualties().size(), 1U);
        QCOMPARE(destinationOf(search()).value().id, idOf(2).toStdString());

        tap(window(), "alert");
        enter("Hex id", idOf(3));
        tap(window(), "Another beacon");
        tap(window(), "accept");
        QCOMPARE(text("boardText"), "2 sought, 1 with no position");
        QCOMPARE(destinationOf(search()).value().id, idOf(2).toStdString());
    }

    void finishAsksFirstAndCanBeTakenBack()
    {
        hearFour();
        const qint64 id = search().id();
        openBoard();
        tap(window(), "finish");
        tap(window(), "accept");
        for (int number = 1; number <= 4; ++number)
            QVERIFY(text("stillSought").contains(idOf(number)));
        tapAgain(window(), "accept");
        QVERIFY(search().casualties().empty());

        m_rig->hear(crewBurst(5, 20));
        tap(window(), "historyButton");
        tap(window(), "searches");
        auto *searches = shown<ui::RecordTable>(window(), "searchTable");
        tapRow(searches, 0);
        QVERIFY(!shown(window(), "reopen")->isEnabled());
        tapRow(searches, 1);
        tap(window(), "reopen");
        QVERIFY(text("stillSought").contains(idOf(5)));
        tapAgain(window(), "accept");
        QCOMPARE(search().id(), id);
        QCOMPARE(text("boardText"), "4 sought, 2 with no position");
    }

    void onlyAnAlarmThatWasOnShowIsAcknowledged()
    {
        hearFour();
        const Situation &situation = m_rig->station.situation();
        QCOMPARE(text("noticeCount"), "1 of 4");
        acknowledge(window());
        tap(window(), "acknowledge");
        QCOMPARE(text("noticeCount"), "1 of 3");

        // One that comes as the finger falls.
        QTest::qWait(600);
        m_rig->hear(crewBurst(5, 11));
        tap(window(), "acknowledge");
        QCOMPARE(situation.notices().size(), 4U);
        QVERIFY(text("noticeText").contains(idOf(5)));
    }

    void aFirstPositionAndASilenceAreNoticed()
    {
        m_rig->hear(crewBurst(1, 1));
        acknowledge(window());
        m_rig->hear(crewBurst(1, 51, first));
        tap(window(), "saveToUsb");
        QVERIFY(text("noticeText").startsWith("FIRST POSITION"));
        passTo(400);
        QVERIFY(text("noticeText").startsWith("SILENT"));
    }

    void aNewDistressGoesBeforeOneThatIsLongSilent()
    {
        m_rig->hear(crewBurst(1, 1, first));
        passTo(5 * 3600);
        m_rig->hear(crewBurst(2, 5 * 3600, second));
        QCOMPARE(text("hexId"), idOf(2));
    }

    void aSelfTestIsListedWithNoNumberAndTakesNoSteering()
    {
        addTwoBearings();
        BurstEvent selfTest = crewBurst(1, 1, first);
        selfTest.message.purpose = Purpose::SelfTest;
        m_rig->hear(selfTest);
        openBoard();
        QVERIFY(text("position").startsWith("ESTIMATE") && text("hexId").isEmpty());
        QVERIFY(rowText(*board(), 0).startsWith(idOf(1) + "\nSELF-TEST"));
    }

    void anExerciseIsMarkedAndEndsWithItsCasualties()
    {
        m_rig->changeSettings(
            [](app::Settings &settings) { settings.exercise = app::Exercise::France; });
        m_rig->hear(crewBurst(1, 1, first));
        tap(window(), "summaryButton");
        QVERIFY(text("summaryRun").startsWith("EXERCISE"));
        tap(window(), "End exercise");
        tap(window(), "liveButton");
        QCOMPARE(text("position"), "No burst heard yet");
        tap(window(), "historyButton");
        tap(window(), "Distress");
        QVERIFY(rowText(*shown<ui::RecordTable>(window(), "eventTable"), 0).contains("EXERCISE"));
    }

    void theCrewsDemoIsInTheMenu()
    {
        m_rig->chooseFromMenu("toolsMenu", "Play the demo of a crew");
        QCOMPARE(m_rig->station.source().scenario, app::Scenario::Crew);
        tap(window(), "summaryButton");
        QTRY_VERIFY_WITH_TIMEOUT(figure("firstHomer").endsWith(" s"), programPatienceMs);
    }
};

SAFET_TEST(CrewWindowTest)
#include "crew_window_test.moc"
