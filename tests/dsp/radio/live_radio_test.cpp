// The real threads and SoapySDR, with the fake driver, in real time or, under a
// sanitizer, in slow motion.

#include "tests/fakes/rig/live_rig.h"
#include "tests/fakes/rig/scene_file.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::test;

class LiveRadioTest : public QObject
{
    Q_OBJECT

private slots:
    void aRadioPluggedInLateServesBothBands()
    {
        SceneFile scene({});
        const LiveRig rig;
        SAFET_EVENTUALLY(rig.saidLost("No radio found")); // Not even the one on the network.
        QCOMPARE(rig.status().bands[Band::Homer].detail.english().c_str(), "No radio found");

        scene.setRadios({"driver=fake,serial=1"});
        SAFET_EVENTUALLY(rig.heardBoth());
        const ReceptionStatus status = rig.status();
        const double aheadS = scene.nowS() - rig.nowS();
        QVERIFY(status.sharing);
        QVERIFY(status.bands[Band::Burst].timeShare > 0 && status.bands[Band::Homer].timeShare > 0);
        const BurstEvent burst = rig.log().bursts().at(0);
        SAFET_NEAR(burst.frequencyHz.value_or(0), 406.025e6, 50);
        SAFET_NEAR(std::remainder(burst.offsetS + aheadS - 1, 3), 0, 0.5);
    }

    void twoRadiosTakeABandEachAndStandInForEachOther()
    {
        const QStringList both = {"driver=fake,serial=1", "driver=fake,serial=2"};
        SceneFile scene(both);
        const LiveRig rig({"driver=fake,serial=2", "driver=fake,serial=1"});
        const auto apart = [&] {
            return rig.hears(Band::Burst, "radio 2") && rig.hears(Band::Homer, "radio 1");
        };
        SAFET_EVENTUALLY(apart() && rig.heardBoth());
        QVERIFY(!rig.status().sharing);

        scene.setRadios({both[0]});
        SAFET_EVENTUALLY(rig.hears(Band::Burst, "radio 1") && rig.saidLost("radio 2: no samples"));
        QVERIFY(rig.status().sharing && rig.warns("radio 2"));
        const std::size_t heard = rig.log().bursts().size();
        SAFET_EVENTUALLY(rig.log().bursts().size() > heard);

        scene.setRadios(both);
        SAFET_EVENTUALLY(apart() && !rig.warns("radio 2"));
        QVERIFY(rig.log().homers(HomerState::Ceased).empty());
    }

    void aisGetsAThirdRadioOrWhatItIsGiven()
    {
        const QStringList three = {"driver=fake,serial=1", "driver=fake,serial=2",
                                   "driver=fake,serial=3"};
        SceneFile scene(three.first(2), "ais=1");
        LiveRig rig;
        const auto aisCount = [&] { return std::ssize(rig.log().all<AisEvent>()); };
        SAFET_EVENTUALLY(rig.hears(Band::Homer, "radio 2") && rig.heardBoth());
        QVERIFY(!rig.status().aisWanted && !rig.hears(Band::Ais) && aisCount() == 0);
        QVERIFY(std::ranges::none_of(rig.log().all<RadioEvent>(), [](const RadioEvent &event) {
            return event.band == Band::Ais;
        }));

        scene.setRadios(three);
        SAFET_EVENTUALLY(rig.hears(Band::Ais, "radio 3") && aisCount() > 0);
        scene.setRadios(three.first(2));
        SAFET_EVENTUALLY(rig.status().aisWanted && !rig.hears(Band::Ais));

        rig.setControls({.sharesAis = true});
        const auto before = aisCount();
        SAFET_EVENTUALLY(rig.hears(Band::Ais, "radio 2") && aisCount() > before);
        QVERIFY(rig.hears(Band::Burst, "radio 1") && rig.hears(Band::Homer, "radio 2"));
        QVERIFY(rig.log().homers(HomerState::Ceased).empty());
    }

    void oneRadioCanBePinnedToAis()
    {
        const SceneFile scene({"driver=fake,serial=1"}, "ais=1");
        LiveRig rig;
        rig.setControls({.pinned = Band::Ais});
        SAFET_EVENTUALLY(rig.hears(Band::Ais) && !rig.log().all<AisEvent>().empty());
        QVERIFY(!rig.hears(Band::Burst) && !rig.hears(Band::Homer));
        rig.setControls({});
        SAFET_EVENTUALLY(rig.hears(Band::Burst) && !rig.status().aisWanted);
    }

    void foundRadiosAreTakenBySerialAndAbility_data()
    {
        QTest::addColumn<QStringList>("radios");
        QTest::addColumn<QString>("burst");
        QTest::addColumn<QString>("homer");
        const QString radio = "driver=fake,serial=";
        QTest::newRow("by serial") << QStringList{radio + "8", radio + "7"} << "7"
                                   << "8";
        QTest::newRow("the second cannot hear the homer")
            << QStringList{radio + "7", radio + "8,lowest_hz=300e6"} << "8"
            << "7";
        QTest::newRow("the first does not open")
            << QStringList{radio + "7,health=broken", radio + "8", radio + "9"} << "8"
            << "9";
    }

    void foundRadiosAreTakenBySerialAndAbility()
    {
        QFETCH(QStringList, radios);
        QFETCH(QString, burst);
        QFETCH(QString, homer);
        const SceneFile scene(radios);
        const LiveRig rig;
        SAFET_EVENTUALLY(rig.hears(Band::Burst, burst.toStdString())
                         && rig.hears(Band::Homer, homer.toStdString()));
    }

    void badArgumentsAreNamed_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("said");
        QTest::newRow("driver") << "driver=nosuch"
                                << "no SoapySDR driver named nosuch";
        QTest::newRow("serial") << "driver=fake,serial=5"
                                << "No radio found for driver=fake,serial=5";
        QTest::newRow("range") << "driver=fake,serial=1"
                               << "cannot tune 406.05 MHz";
        QTest::newRow("rate") << "driver=fake,serial=2"
                              << "no sample rate between";
    }

    void badArgumentsAreNamed()
    {
        QFETCH(QString, arguments);
        QFETCH(QString, said);
        const SceneFile scene(
            {"driver=fake,serial=1,lowest_hz=1e9", "driver=fake,serial=2,rate=8000"});
        const LiveRig rig({arguments.toStdString()});
        SAFET_EVENTUALLY(rig.saidLost(said.toStdString()));
    }

    void aHungDriverHoldsUpNothing()
    {
        SceneFile scene({"driver=fake,serial=1"});
        auto rig = std::make_unique<LiveRig>(std::vector<std::string>{"driver=fake"});
        SAFET_EVENTUALLY(rig->hears(Band::Burst));

        // The call stays hung until the scene ends: only a new reader can find the second radio.
        scene.setRadios({"driver=fake,serial=2", "driver=fake,serial=1,health=hung"});
        SAFET_EVENTUALLY(rig->saidLost("radio 1") && rig->hears(Band::Burst, "radio 2"));
        rig.reset();
    }
};

SAFET_TEST(LiveRadioTest)

#include "live_radio_test.moc"
