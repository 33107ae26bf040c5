#include "app/reception/pipeline.h"
#include "app/reception/radio_reception.h"
#include "tests/fakes/rig/live_rig.h"
#include "tests/fakes/rig/scene_file.h"
#include "tests/support/paths.h"
#include "tests/support/program.h"
#include "tests/support/test_registry.h"

#include <csignal>

using namespace safet;
using namespace safet::test;

class RadioReceptionTest : public QObject
{
    Q_OBJECT

    static bool givesSpectra(app::Reception &reception, Band band)
    {
        bool given = false;
        return QTest::qWaitFor(
            [&] { return given = given || !reception.pipeline().takeSpectra(band).empty(); },
            livePatienceMs());
    }

private slots:
    void theScreenGetsBothBandsAndCanPinOne()
    {
        const SceneFile scene({"driver=fake,serial=1"});
        EventLog log;
        app::RadioReception reception({}, log.sink(), liveClock());
        for (const Band band : mainBands)
            QVERIFY(givesSpectra(reception, band));
        SAFET_EVENTUALLY(!log.bursts().empty());

        reception.setControls({.gainDb = 20, .pinned = Band::Homer});
        SAFET_EVENTUALLY(!reception.status().bands[Band::Burst].listening);
        SAFET_EVENTUALLY(reception.status().bands[Band::Homer].gainDb == 20);
    }

    void aShortPoolTestThroughDebiansLibrary()
    {
        if (!SceneFile::loadRtlSdrModule())
            QSKIP("soapysdr-module-rtlsdr is not installed");
        const SceneFile scene({"driver=rtlsdr,serial=1"},
                              "burst_db=143,homer_db=136,burst_s=4,period_s=5,stop_s=10");
        EventLog log;
        app::RadioReception reception({}, log.sink(), liveClock());
        SAFET_EVENTUALLY(!log.homers(HomerState::Ceased).empty() && log.bursts().size() >= 2);
        QCOMPARE(log.homers(HomerState::Present).size(), 1U);
        QCOMPARE(log.homers(HomerState::Present)[0].reading.channelHz, 121.65e6);
        QCOMPARE(reception.status().bands[Band::Burst].detail.english().c_str(),
                 "Generic RTL2832U OEM :: 1");
    }

    void aSlowConsumerDropsSpectraBeforeSamples()
    {
        const SceneFile scene({"driver=fake,serial=1"}, "period_s=1");
        EventLog log;
        app::RadioOptions options;
        options.controls.pinned = Band::Burst;
        std::atomic<bool> slow = true;
        const auto clock = liveClock();
        const auto consume = [&, sink = log.sink()](const Event &event) {
            sink(event);
            if (slow && std::holds_alternative<BurstEvent>(event))
                clock->sleep(1.1);
        };
        app::RadioReception reception(options, consume, clock);
        SAFET_EVENTUALLY(!log.bursts().empty());
        reception.pipeline().takeSpectra(Band::Burst);
        SAFET_EVENTUALLY(log.bursts().size() >= 4);
        slow = false;

        // Three seconds of samples have been through, which are thirty rows.
        QVERIFY(reception.pipeline().takeSpectra(Band::Burst).size() < 10);
        QVERIFY(givesSpectra(reception, Band::Burst));
    }
};

class RadioCommandTest : public QObject
{
    Q_OBJECT

private slots:
    void radiosListsLocalRadiosAndWarnsOfTwins()
    {
        const SceneFile scene(
            {"driver=fake,serial=2", "driver=fake,serial=1", "driver=fake,serial=2"});
        const ProgramResult result = runSafet({"radios"});
        QCOMPARE(result.status, 0);
        QVERIFY(result.output.startsWith("driver=fake,serial=1\tFake radio 1\n"));
        QVERIFY(!result.output.contains("remote"));
        QVERIFY(result.errors.contains("same serial number, 2"));
        QCOMPARE(runSafet({"radios", "--json"}).objects("device").at(0)["arguments"].toString(),
                 "driver=fake,serial=1");
    }

    void listenOutlivesADriversBrokenPipe()
    {
        const SceneFile scene({"driver=fake,serial=1"}, {}, 1);
        const ProgramResult result = runSafet({"listen", "--duration", "2", "--json"});
        QCOMPARE(result.status, 0);
        QCOMPARE(result.objects("radio").value(0)["state"].toString(), "listening");
    }

    void listenSaysWhenItCannotKeepUp()
    {
        const SceneFile scene({"driver=fake,serial=1,rate=64000"}, {}, 1);
        QProcess process;
        process.start(buildPath("safe-t"), {"listen", "--json"});
        while (!process.peek(1 << 20).contains("listening"))
            QVERIFY(process.waitForReadyRead(programPatienceMs));
        const auto pid = static_cast<pid_t>(process.processId());
        for (int round = 0; round < 6; ++round) {
            ::kill(pid, SIGSTOP);
            QTest::qSleep(1500);
            ::kill(pid, SIGCONT);
            QTest::qSleep(300);
        }
        process.terminate();
        const ProgramResult result = resultOf(process);
        QVERIFY2(result.errors.contains(
                     "warning: The computer cannot keep up. Off: the waterfall, second-generation"),
                 qPrintable(result.errors));
        QVERIFY(!result.output.contains("ceased"));
    }

    void listenEndsThoughTheDriverHangs()
    {
        const SceneFile scene({"driver=fake,serial=1,health=hung"}, {}, 1);
        const ProgramResult result =
            runSafet({"listen", "--radio", "driver=fake", "--duration", "4", "--json"});
        QCOMPARE(result.status, 1);
        const QJsonObject event = result.objects("radio").value(0);
        QCOMPARE(event["state"].toString(), "lost");
        QCOMPARE(event["detail"].toString(), "Fake radio 1: a call to the driver hangs");
    }
};

SAFET_TEST(RadioReceptionTest)
SAFET_TEST(RadioCommandTest)

#include "radio_reception_test.moc"
