#include "app/reception/playback.h"
#include "tests/app/window/case_rig.h"
#include "tests/support/sample_events.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/seek_bar.h"

#include <QDropEvent>
#include <QMimeData>

using namespace safet;
using namespace safet::test;

class WindowTest : public QObject
{
    Q_OBJECT

    static void drop(QWidget &window, const QString &path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &enter);
        QVERIFY(enter.isAccepted());
        QDropEvent release({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &release);
    }

private slots:
    void withNoRadioItSaysSoAndOffersTheDemo()
    {
        CaseRig rig;
        const QWidget &window = *rig.window;
        rig.radios.nowS = 5;
        rig.settle();
        QVERIFY(!shown(window, "banner"));
        rig.radios.bands.fill({false, false, 0, false, {}, "No radio found"});
        rig.settle();
        QVERIFY(textOf(window, "banner").startsWith("NO RADIO"));
        QCOMPARE(textOf(window, "homerState"), "NOT LISTENING");
        QCOMPARE(textOf(window, "position"), "NOT LISTENING");
        QVERIFY(shown(window, "No radio found"));
        QCOMPARE(rig.station.source().kind, Origin::Live);

        tap(window, "playDemo");
        QVERIFY(textOf(window, "banner").startsWith("DEMO"));
        rig.chooseFromMenu("toolsMenu", "Listen to the radios");
        QCOMPARE(rig.radioStarts, 2);
    }

    void exportsEachFormatAndNamesAFailure()
    {
        CaseRig rig;
        rig.hear(sampleBurst(3));
        for (const QString format : {"KML", "GPX", "CSV"}) {
            rig.chooseFromMenu("fileMenu", "Export " + format);
            rig.choosePath(rig.root.filePath("out"));
            QVERIFY(contentsOf(rig.root.filePath("out." + format.toLower())).contains("-76.84111"));
        }
        tap(*rig.window, "historyButton");
        tap(*rig.window, "saveKml");
        rig.choosePath(rig.root.filePath("absent/out.kml"));
        const QString outcome = textOf(*rig.window, "noticeText");
        QVERIFY2(outcome.contains("absent/out.kml") && !outcome.startsWith("Saved"),
                 qPrintable(outcome));
    }

    void oneTapSavesToUsbOrSaysWhyNot()
    {
        CaseRig rig;
        rig.hear(sampleBurst(3));
        tap(*rig.window, "saveToUsb");
        QTRY_VERIFY(textOf(*rig.window, "noticeText").startsWith("No USB stick"));
    }

    void warningIsShownAndStaysWithinReach()
    {
        CaseRig rig;
        QVERIFY(!shown(*rig.window, "warnings"));
        rig.radios.warnings = {"Two radios have serial 1"};
        rig.settle();
        QCOMPARE(textOf(*rig.window, "noticeText"), "Two radios have serial 1");
        acknowledge(*rig.window);
        QVERIFY(!shown(*rig.window, "Two radios have serial 1"));
        tap(*rig.window, "warnings");
        QVERIFY(shown(*rig.window, "Two radios have serial 1"));
    }

    void settingsAreChangedByTouch()
    {
        CaseRig rig;
        const QWidget &window = *rig.window;
        rig.hear(sampleBurst(3));
        tap(window, "mute");
        QVERIFY(!rig.station.settings().muted);
        tap(window, "settingsButton");
        tap(window, "Night");
        QCOMPARE(ui::colours().ink.green(), 0);
        tap(window, "Kilometres");
        tap(window, "Instruments");
        tap(window, "Typed");
        for (const auto &[field, text] :
             {std::pair{"Latitude", "39N"}, {"Longitude", "76 50 28W"}}) {
            tap(window, field);
            typeOnKeypad(window, text);
            tap(window, "accept");
        }
        tap(window, "liveButton");
        QCOMPARE(shown<ui::Readout>(window, "bearing")->value(), "180° T");
        QCOMPARE(rig.radioStarts, 1);

        tap(window, "settingsButton");
        tap(window, "Frequencies");
        tap(window, "Homers, MHz");
        typeOnKeypad(window, "121.775 243");
        tap(window, "accept");
        QCOMPARE(rig.station.settings().reception.receiver.frequenciesHz[Band::Homer],
                 std::vector({121.775e6, 243e6}));
    }

    void languageChangesWhileReceptionGoesOn()
    {
        const QString other = app::Language::available().value(1);
        if (other.isEmpty())
            QSKIP("this build has no translations");
        CaseRig rig;
        const QWidget &window = *rig.window;
        rig.hear(sampleHomer(1, HomerState::Present));
        tap(window, "settingsButton");
        tap(window, app::Language::nameOf(other));
        QTRY_VERIFY(shown<ui::Button>(window, "settingsButton")->text() != "Settings");
        QCOMPARE(rig.window->dashboard().currentPage(), "settings");
        rig.hear(sampleBurst(3));
        tap(window, "liveButton");
        QCOMPARE(textOf(window, "hexId"), "2E1C010002FFBFF");
        QVERIFY(shown(window, "noticeText"));
        QCOMPARE(rig.radioStarts, 1);
    }

    void droppedRecordingIsAskedAboutThenReplayed()
    {
        CaseRig rig;
        const QWidget &window = *rig.window;
        QVERIFY(putFile(rig.root.filePath("mystery.dat"), QByteArray(2 * 16000 * 100, '\x80')));
        drop(*rig.window, rig.root.filePath("mystery.dat"));
        QVERIFY(!shown(window, "accept")->isEnabled());
        tap(window, "cu8");
        tap(window, "Samples a second");
        typeOnKeypad(window, "16000");
        tap(window, "Done");
        QCOMPARE(rig.station.source().kind, Origin::Live);
        tap(window, "Open");
        QCOMPARE(textOf(window, "banner"), "REPLAY of mystery.dat");

        const auto *playback = dynamic_cast<app::Playback *>(rig.station.reception());
        tap(window, "pause");
        QVERIFY(playback->isPaused());
        tap(window, "speed");
        QCOMPARE(playback->speed(), 2);
        tap(shown<ui::SeekBar>(window));
        QTRY_VERIFY(std::abs(rig.station.status().nowS - 50) < 1);
    }

    void unusableRecordingLeavesTheRadiosListening()
    {
        CaseRig rig;
        QVERIFY(putFile(rig.root.filePath("empty.wav"), {}));
        rig.chooseFromMenu("fileMenu", "Open recording");
        rig.choosePath(rig.root.filePath("empty.wav"));
        QVERIFY(textOf(*rig.window, "noticeText").contains("empty.wav"));
        QCOMPARE(rig.station.source().kind, Origin::Live);
        QCOMPARE(rig.radioStarts, 1);
    }

    void recordsABandFromTheMenu()
    {
        app::SourceChoice demo;
        demo.kind = Origin::Demo;
        CaseRig rig(demo);
        QTRY_VERIFY_WITH_TIMEOUT(rig.station.status().bands[Band::Homer].listening, 60'000);
        rig.chooseFromMenu("toolsMenu", "Record the homer band");
        QTRY_VERIFY_WITH_TIMEOUT(
            rig.station.reception()->pipeline().recorder().status().recordedS > 0, 60'000);
        rig.settle();
        tap(*rig.window, "stopRecording");
        const QString outcome = textOf(*rig.window, "noticeText");
        QVERIFY2(outcome.startsWith("Saved ") && outcome.contains(".sigmf"), qPrintable(outcome));
        QTRY_VERIFY(QFileInfo(outcome.mid(6)).size() > 0);
    }
};

SAFET_TEST(WindowTest)
#include "window_test.moc"
