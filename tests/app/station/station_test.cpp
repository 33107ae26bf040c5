#include "app/reception/playback.h"
#include "core/situation/run_summary.h"
#include "tests/app/station/station_rig.h"
#include "tests/support/fake_gps.h"
#include "tests/support/test_registry.h"

#include <QScopeGuard>
#include <QTcpServer>
#include <QTcpSocket>

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

using namespace safet;
using namespace safet::app;
using namespace safet::test;

class StationTest : public QObject
{
    Q_OBJECT

private slots:
    void storesBeforeItShows()
    {
        StationRig rig;
        rig.switchOn();
        std::size_t stored = 0;
        connect(&rig.station->situation(), &Situation::messageListed, this,
                [&] { stored = rig.onDisk().at(0).bursts.size(); });
        rig.hear(sampleBurst(3));
        QCOMPARE(stored, 1U);
        QCOMPARE(rig.station->warnings(), QStringList());
    }

    void keepsACurrentKml()
    {
        StationRig rig;
        rig.switchOn();
        rig.hear(sampleBurst(3));
        QVERIFY(rig.reaches([&] { return rig.kml().count("<Point>") == 1; }));
        rig.hear(sampleBurst(56));
        QVERIFY(rig.reaches([&] { return rig.kml().count("<Point>") == 2; }));
        QCOMPARE(rig.kmlFiles(), {"safe-t-20250603-140000Z-run1.kml"});
    }

    void homerIsUnknownWhenListeningStops()
    {
        StationRig rig;
        rig.switchOn();
        rig.hear(sampleHomer(1, HomerState::Present));
        rig.hear(sampleUpdate(8));
        QVERIFY(rig.pass(8));
        QCOMPARE(summaryOf(rig.station->situation()).homerFromPowerOnS, 21.5);
        QCOMPARE(rig.onDisk().at(0).episodes.at(0).lastHeardS, 8);

        rig.status.bands[Band::Homer].listening = false;
        rig.status.bands[Band::Homer].detail = "unplugged";
        QVERIFY(rig.pass(1));
        QCOMPARE(rig.station->situation().homer().whyNotListening, "unplugged");
        rig.station->stop();
        QCOMPARE(rig.onDisk().at(0).episodes.at(0).state, HomerState::Unknown);
    }

    void missingRecordingLeavesTheRunGoing()
    {
        StationRig rig;
        rig.switchOn();
        SourceChoice replay;
        replay.kind = Origin::Replay;
        replay.file = rig.root.filePath("none.wav");
        QVERIFY_THROWS_EXCEPTION(dsp::SourceError, rig.station->start(replay));
        rig.hear(sampleBurst(3));
        QCOMPARE(rig.onDisk().size(), 1U);
        QCOMPARE(rig.onDisk().at(0).bursts.size(), 1U);
    }

    void seekingBackBeginsAnotherRun()
    {
        StationRig rig;
        rig.switchOn();
        SourceChoice demo;
        demo.kind = Origin::Demo;
        demo.speed = 10;
        rig.station->start(demo);
        const Situation &situation = rig.station->situation();
        QVERIFY(rig.reaches([&] { return situation.burstCount() > 0 && situation.nowS() > 10; }));
        dynamic_cast<Playback &>(*rig.station->reception()).seek(0);
        QVERIFY(rig.reaches([&] { return situation.run().id == 3 && situation.burstCount() > 0; }));
        QCOMPARE(situation.run().kind, SearchKind::Demo);
        QCOMPARE(summaryOf(situation).burstsMissed, 0);
    }

    void onlyFrequenciesAndRadiosRestartTheRun()
    {
        StationRig rig;
        rig.switchOn();
        Settings settings;
        settings.reception.controls.ppm = 12;
        settings.theme = ui::Theme::Night;
        rig.station->setSettings(settings);
        QCOMPARE(rig.onDisk().size(), 1U);
        settings.reception.receiver.frequenciesHz[Band::Homer] = {121.775e6};
        rig.station->setSettings(settings);
        QCOMPARE(rig.onDisk().size(), 2U);
        QVERIFY(Station(rig.folder.path()).settings() == settings);
    }

    void systemCorrectsAnUnsetClock()
    {
        StationRig rig;
        rig.clock = {QDateTime::fromSecsSinceEpoch(20), false, 20, 0};
        rig.switchOn();
        rig.hear(sampleBurst(3));
        QVERIFY(rig.pass(60));
        QVERIFY(rig.warnsOf("clock is not set"));
        QVERIFY(rig.onDisk().at(0).run.clockUnset);

        rig.clock.utc = sampleRun().timeAt(60);
        QVERIFY(rig.pass(1));
        QVERIFY(!rig.warnsOf("clock"));
        QVERIFY(!rig.onDisk().at(0).run.clockUnset);
        QCOMPARE(rig.onDisk().at(0).run.start, sampleRun().start);
        QCOMPARE(rig.station->situation().run().start, sampleRun().start);
        QVERIFY(rig.reaches([&] {
            return rig.kmlFiles().size() == 1 && rig.kml().contains("2025-06-03T14:00:03.000Z");
        }));
    }

    void gpsCorrectsAnUnsetClock()
    {
        QTcpServer gpsd;
        QVERIFY(gpsd.listen(QHostAddress::LocalHost));
        connect(&gpsd, &QTcpServer::newConnection, this, [&] {
            QTcpSocket *client = gpsd.nextPendingConnection();
            connect(client, &QTcpSocket::readyRead, client,
                    [client] { client->write(rmcSentence("120100")); });
        });
        StationRig rig;
        rig.clock.set = false;
        rig.switchOn();
        QVERIFY(rig.pass(60));
        Settings settings;
        settings.position.source = PositionSource::Gpsd;
        settings.position.gpsdPort = gpsd.serverPort();
        rig.station->setSettings(settings);

        QTRY_VERIFY_WITH_TIMEOUT(rig.station->warnings().isEmpty(), 60'000);
        QCOMPARE(rig.onDisk().at(0).run.isoTimeAt(0), "2026-06-03T12:00:00.000Z");
        QCOMPARE(rig.station->situation().ownFix().value().coordinate.longitude(), -76.5);
    }

    void sleepBeginsAnotherRunAndMovesNoTime()
    {
        StationRig rig;
        rig.switchOn();
        rig.clock.asleepS = 3600;
        QVERIFY(rig.pass(3600));
        QCOMPARE(rig.onDisk().at(0).run.start, sampleRun().start);
        QCOMPARE(rig.onDisk().at(1).run.start, sampleRun().timeAt(3600));
    }

    void lightsTheLamps()
    {
        StationRig rig;
        const QString leds = rig.root.filePath("sys/class/leds/");
        for (const char *name : {"red", "blue"}) {
            QVERIFY(putFile(leds + name + "/brightness", "0"));
            QVERIFY(putFile(leds + name + "/max_brightness", "255\n"));
        }
        const auto lit = [&] {
            return contentsOf(leds + "red/brightness") + ' ' + contentsOf(leds + "blue/brightness");
        };
        rig.switchOn();
        Settings settings;
        settings.lamps = {"green", "red", "blue"};
        rig.station->setSettings(settings);
        rig.hear(sampleHomer(0, HomerState::Present));
        rig.hear(sampleBurst(0));
        QVERIFY(rig.pass(1));
        QCOMPARE(lit(), "255 255");
        QVERIFY(rig.warnsOf("lamp green"));
        QVERIFY(rig.pass(5));
        QCOMPARE(lit(), "255 0");
        rig.station.reset();
        QCOMPARE(lit(), "0 0");
    }

    void reassuresTheWatchdogOnlyWhileReceptionRuns()
    {
        StationRig rig;
        const QByteArray path = rig.root.filePath("notify").toLocal8Bit();
        const int manager = ::socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK, 0);
        const auto restore = qScopeGuard([manager] {
            ::close(manager);
            qunsetenv("NOTIFY_SOCKET");
            qunsetenv("WATCHDOG_USEC");
        });
        sockaddr_un address{};
        address.sun_family = AF_UNIX;
        qstrncpy(address.sun_path, path, sizeof address.sun_path);
        QCOMPARE(::bind(manager, reinterpret_cast<sockaddr *>(&address), sizeof address), 0);
        qputenv("NOTIFY_SOCKET", path);
        qputenv("WATCHDOG_USEC", "4");
        const auto received = [manager] {
            QByteArray text(64, 0);
            text.truncate(::recv(manager, text.data(), text.size(), 0));
            return text;
        };

        rig.switchOn();
        QCOMPARE(received(), "");
        QVERIFY(rig.pass(1));
        QCOMPARE(received(), "READY=1");
        QCOMPARE(received(), "WATCHDOG=1");
        QVERIFY(rig.pass(0));
        QCOMPARE(received(), "");
    }
};

SAFET_TEST(StationTest)
#include "station_test.moc"
