// Debian's own libraries and modules, over a fake libusb and a fake iiod, with the real threads.

#include "dsp/source/driver/system_radios.h"
#include "tests/fakes/pluto/fake_iiod.h"
#include "tests/fakes/rig/live_rig.h"
#include "tests/fakes/rig/scene_file.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::test;

class RtlSdrTest : public QObject
{
    Q_OBJECT

    /// The rms, once the samples of the old tuning are through.
    static double levelOf(dsp::RadioDevice &radio)
    {
        double power = 0;
        for (int buffer = 0; buffer < 80;) {
            const auto samples = radio.read(1).samples;
            buffer += samples.empty() ? 0 : 1;
            for (const dsp::Sample sample : samples)
                power +=
                    buffer > 70 ? std::norm(sample) / static_cast<double>(10 * samples.size()) : 0;
        }
        return std::sqrt(power);
    }

private slots:
    void initTestCase()
    {
        if (!SceneFile::loadRtlSdrModule())
            QSKIP("soapysdr-module-rtlsdr is not installed");
    }

    void oneDongleHearsBothBandsAndSurvivesUnplugging()
    {
        const QString dongle = "driver=rtlsdr,serial=00000001";
        SceneFile scene({dongle});
        const LiveRig rig;
        SAFET_EVENTUALLY(rig.heardBoth());
        // The PLL has steps of 110 Hz there.
        SAFET_NEAR(rig.log().bursts().at(0).frequencyHz.value_or(0), 406.025e6, 110);
        QCOMPARE(rig.status().bands[Band::Burst].gainDb, 40.0);

        scene.setRadios({});
        SAFET_EVENTUALLY(rig.saidLost("00000001: "));
        scene.setRadios({dongle});
        SAFET_EVENTUALLY(rig.hears(Band::Burst) && rig.hears(Band::Homer));
    }

    void donglesWithOneSerialGetAWarning()
    {
        const SceneFile scene({"driver=rtlsdr,serial=00000001", "driver=rtlsdr,serial=00000001"});
        const LiveRig rig;
        SAFET_EVENTUALLY(rig.status().sharing && rig.warns("same serial number, 00000001"));
        QVERIFY(rig.warns("rtl_eeprom"));
    }

    void aStreamingDongleIsLeftAloneAndASecondIsFound()
    {
        const QString first = "driver=rtlsdr,serial=1";
        SceneFile scene({first});
        const LiveRig rig;
        SAFET_EVENTUALLY(rig.hears(Band::Burst) && rig.nowS() > 3);
        const qsizetype opened = SceneFile::log().count("opened while in use");
        const double fromS = rig.nowS();
        SAFET_EVENTUALLY(rig.nowS() > fromS + 3);
        QCOMPARE(SceneFile::log().count("opened while in use"), opened);

        scene.setRadios({first, "driver=rtlsdr,serial=2"});
        SAFET_EVENTUALLY(rig.hears(Band::Homer, ":: 2"));
    }

    /// Version 2.0 would skip the write that failed, and stay on the other band.
    void aRetuneThatFailedIsMadeGood()
    {
        SceneFile scene({"driver=rtlsdr,serial=1,fails_every=1"}, "homer_db=95");
        dsp::SystemRadios finder;
        const auto dongle = finder.open(finder.find({}).at(0));
        dongle->setGain(40);
        dongle->tune(406e6);
        dongle->start();
        QVERIFY(levelOf(*dongle) < 0.1);
        QVERIFY_THROWS_EXCEPTION(std::exception, dongle->tune(121.7e6));
        scene.setRadios({"driver=rtlsdr,serial=1,fails_every=0"});
        dongle->tune(121.7e6);
        QVERIFY(levelOf(*dongle) > 0.2);
    }

    void failingRetunesDoNotDropIt()
    {
        const SceneFile scene({"driver=rtlsdr,serial=1,fails_every=7"});
        const LiveRig rig;
        SAFET_EVENTUALLY(rig.heardBoth());
        QVERIFY(!rig.saidLost("setFrequency failed"));
    }

    /// With the LNA left at 0 dB, both signals are rounded away.
    void aGainThatFailedSilentlyIsSetAgain()
    {
        const SceneFile scene({"driver=rtlsdr,serial=1,gain_fails=1"}, "burst_db=48,homer_db=48");
        const LiveRig rig;
        SAFET_EVENTUALLY(rig.heardBoth());
    }

    void aBlogV4IsHeardOrSaidToBeDeaf()
    {
        SceneFile scene({"driver=rtlsdr,serial=1"});
        dsp::SystemRadios finder;
        const std::string library = finder.open(finder.find({}).at(0))->library();
        qInfo("%s", library.c_str());

        scene.setRadios({"driver=rtlsdr,serial=4,model=v4"});
        const LiveRig rig;
        if (library.starts_with("librtlsdr.so.0.6")) {
            SAFET_EVENTUALLY(
                rig.saidLost("Blog V4 is deaf with this librtlsdr. Install librtlsdr 2.0"));
            QVERIFY(rig.log().radios(RadioState::Listening).empty());
        } else {
            SAFET_EVENTUALLY(rig.heardBoth());
        }
    }

    void aRadioThatIsNotPermittedIsNamed()
    {
        for (const QString driver : {"rtlsdr", "pluto"}) {
            const SceneFile scene({"driver=" + driver + ",serial=1,permitted=no"});
            const LiveRig rig;
            SAFET_EVENTUALLY(rig.saidLost("plugged in, but this user is not permitted"));
            QVERIFY(rig.saidLost("adduser $USER plugdev"));
        }
    }

    void theBiasTeeIsOffUntilItIsSet()
    {
        const SceneFile scene({"driver=rtlsdr,serial=1"});
        LiveRig rig;
        SAFET_EVENTUALLY(rig.hears(Band::Burst));
        QVERIFY(!SceneFile::log().contains("bias tee on"));
        rig.setControls({.gainDb = {}, .pinned = {}, .biasTee = true});
        SAFET_EVENTUALLY(SceneFile::log().contains("bias tee on"));
        rig.setControls({});
        SAFET_EVENTUALLY(SceneFile::log().contains("bias tee off"));
    }
};

class PlutoTest : public QObject
{
    Q_OBJECT

private slots:
    void aStockPlutoSaysWhyAndGoesOnWithBursts()
    {
        const SceneFile scene({"driver=pluto,serial=1,retune_ms=5"});
        const FakeIiod pluto({.decimator = false});
        const LiveRig rig({"driver=pluto,uri=" + pluto.uri()});
        SAFET_EVENTUALLY(!rig.log().bursts().empty());
        SAFET_NEAR(rig.log().bursts().at(0).frequencyHz.value_or(0), 406.025e6, 50);
        QVERIFY(rig.saidLost("A stock Pluto cannot tune 121.65 MHz"));
        QVERIFY(rig.saidLost("fw_setenv attr_val ad9364"));
        QVERIFY(!rig.hears(Band::Homer) && !rig.status().sharing);
        QVERIFY(rig.log().homers(HomerState::Ceased).empty());
    }

    void aPlutoOnUsbIsFoundSharedAndFoundAgain()
    {
        const QString line = "driver=pluto,serial=1,retune_ms=5";
        SceneFile scene({line});
        const FakeIiod pluto({.stock = false, .onUsb = true});
        const LiveRig rig;
        SAFET_EVENTUALLY(rig.heardBoth());
        QVERIFY(rig.hears(Band::Homer, "ADALM-Pluto 104473"));
        QCOMPARE(pluto.attribute("iio:device2 INPUT voltage0 sampling_frequency").c_str(),
                 "1024000");
        QCOMPARE(pluto.attribute("iio:device0 INPUT voltage0 gain_control_mode").c_str(), "manual");

        scene.setRadios({});
        SAFET_EVENTUALLY(rig.saidLost("failed") && !rig.hears(Band::Burst));
        scene.setRadios({line});
        SAFET_EVENTUALLY(rig.hears(Band::Burst) && rig.hears(Band::Homer));
        QVERIFY(!pluto.transmitterTouched());
        QCOMPARE(pluto.attribute(FakeIiod::transmitterOff).c_str(), "1");
    }
};

SAFET_TEST(RtlSdrTest)
SAFET_TEST(PlutoTest)

#include "driver_test.moc"
