#include "app/reception/pipeline.h"
#include "app/reception/radio_reception.h"
#include "tests/fakes/rig/live_rig.h"
#include "tests/fakes/rig/scene_file.h"
#include "tests/support/program.h"
#include "tests/support/test_registry.h"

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
        for (const Band band : dsp::bothBands)
            QVERIFY(givesSpectra(reception, band));
        SAFET_EVENTUALLY(!log.bursts().empty());

        reception.setControls({.gainDb = 20, .pinned = Band::Homer});
        SAFET_EVENTUALLY(!reception.status().of(Band::Burst).listening);
        SAFET_EVENTUALLY(reception.status().of(Band::Homer).gainDb == 20);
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
