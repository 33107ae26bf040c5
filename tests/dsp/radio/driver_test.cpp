// Debian's own libraries and modules, over a fake librtlsdr and a fake iiod, with the real threads.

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
        SAFET_NEAR(rig.log().bursts().at(0).frequencyHz.value_or(0), 406.025e6, 50);
        QCOMPARE(rig.status().of(Band::Burst).gainDb, 40.0);

        scene.setRadios({});
        SAFET_EVENTUALLY(rig.saidLost("00000001: no samples for 2 s"));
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
    }
};

SAFET_TEST(RtlSdrTest)
SAFET_TEST(PlutoTest)

#include "driver_test.moc"
