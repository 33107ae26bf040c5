// The traps in other radios' SoapySDR modules.

#include "dsp/source/driver/system_radios.h"
#include "tests/fakes/rig/live_rig.h"
#include "tests/support/test_registry.h"

#include <csignal>

using namespace safet;
using namespace safet::test;

class OtherRadiosTest : public QObject
{
    Q_OBJECT

    static std::unique_ptr<dsp::RadioDevice> open(const std::string &arguments)
    {
        dsp::SystemRadios finder;
        return finder.open(finder.find(dsp::parseRadioArguments(arguments)).at(0));
    }

    static int last(const QString &name)
    {
        return SceneFile::log().filter(name + '=').constLast().section('=', 1).toInt();
    }

private slots:
    /// The fakes raise it as they close, and here no DriverThread is in the way.
    void initTestCase() { std::signal(SIGPIPE, SIG_IGN); }

    void aHackRfsAmplifierStaysOffUnlessItIsAskedFor()
    {
        const SceneFile scene({"driver=hackrf,serial=1,gain_ms=0"});
        const auto radio = open("driver=hackrf");
        QCOMPARE(radio->rateHz(), 2e6);
        for (int gainDb = 0; gainDb <= radio->gainRange().highestDb; ++gainDb) {
            radio->setGain(gainDb);
            QCOMPARE(last("LNA") + last("VGA"), std::min(gainDb - gainDb % 2, 102));
        }
        QCOMPARE(SceneFile::log().filter("AMP"), {"AMP=0"});
        open("driver=hackrf,amp=on");
        QCOMPARE(last("AMP"), 14);
    }

    void anSdrplaysGainRunsForwards()
    {
        const SceneFile scene({"driver=sdrplay,serial=1,gain_ms=0"});
        const auto radio = open("driver=sdrplay");
        radio->setGain(0);
        QCOMPARE(std::pair(last("RFGR"), last("IFGR")), std::pair(9, 59));
        radio->setGain(radio->gainRange().bestDb.value());
        QCOMPARE(std::pair(last("RFGR"), last("IFGR")), std::pair(0, 39));
        radio->setGain(radio->gainRange().highestDb);
        QCOMPARE(std::pair(last("RFGR"), last("IFGR")), std::pair(0, 20));
    }

    void anAirspyBacksOffItsLnaFromTheStart()
    {
        const SceneFile scene({"driver=airspy,serial=1,gain_ms=0"});
        const auto radio = open("driver=airspy");
        const double bestDb = radio->gainRange().bestDb.value();
        radio->setGain(bestDb);
        QCOMPARE(last("LNA"), 15);
        radio->setGain(bestDb - 12);
        QCOMPARE(last("LNA"), 12);
        QVERIFY(last("MIX") > 0 && last("VGA") > 0);
    }

    void eachHearsBothBandsAndHasABiasTee_data()
    {
        QTest::addColumn<QString>("biasKey");
        QTest::newRow("hackrf") << "bias_tx";
        QTest::newRow("sdrplay") << "biasT_ctrl";
        QTest::newRow("airspy") << "biastee";
    }
    void eachHearsBothBandsAndHasABiasTee()
    {
        QFETCH(QString, biasKey);
        const SceneFile scene(
            {QString("driver=%1,serial=1,gain_ms=1").arg(QTest::currentDataTag())});
        LiveRig rig;
        SAFET_EVENTUALLY(rig.heardBoth());
        QCOMPARE(SceneFile::log().filter(biasKey), {biasKey + "=false"});
        rig.setControls({.gainDb = {}, .pinned = {}, .biasTee = true});
        SAFET_EVENTUALLY(SceneFile::log().contains(biasKey + "=true"));
    }

    void aRadioGetsOnlyTheBandsInItsRange()
    {
        const SceneFile scene({"driver=airspyhf,serial=1"});
        LiveRig rig;
        SAFET_EVENTUALLY(rig.hears(Band::Homer)
                         && rig.saidLost("cannot tune 406.05 MHz: that is outside its range"));
        QVERIFY(!rig.hears(Band::Burst));
        rig.setControls({.gainDb = {}, .pinned = {}, .biasTee = true});
        SAFET_EVENTUALLY(rig.warns("has no bias tee"));
    }
};

SAFET_TEST(OtherRadiosTest)

#include "other_radios_test.moc"
