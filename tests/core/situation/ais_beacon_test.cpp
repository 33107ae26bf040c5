#include "core/export/hand_over.h"
#include "core/message/ais/reader.h"
#include "core/situation/wording.h"
#include "tests/support/story.h"
#include "tests/support/test_registry.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class AisBeaconTest : public QObject
{
    Q_OBJECT

    static constexpr int epirb = 974'011'234;

    static Event aisAt(double offsetS, double latitudeDeg, int mmsi = epirb, bool test = false)
    {
        return aisOf(offsetS, ais::positionReport(mmsi, test, latitudeDeg, -74));
    }

    static BurstEvent naming(BurstEvent burst)
    {
        burst.message.aisIdEnding = 1234;
        return burst;
    }

    static double latitudeOf(const Story &story)
    {
        return std::round(story.status().fix->position.latitudeDeg * 1000) / 1000;
    }

private slots:
    void aTrainIsOneAlarmAndOneRow()
    {
        Story story;
        story.setListening(Band::Ais, true);
        for (int i = 0; i < 8; ++i)
            story.apply(aisAt(2 * i, 39));
        QVERIFY(story.raised == 1 && story.recent().ais().size() == 1);
        QVERIFY(story.targetId() == "974011234" && story.status().course);
        QCOMPARE(story.summary().burstsReceived, 0);
        QCOMPARE(handOversOf(story).at(0).destination.id, "974011234");
        story.advanceTo(150);
        QVERIFY(!story.status().silentForS);
        story.advanceTo(300);
        QVERIFY(story.status().silentForS);
        story.setListening(Band::Ais, false);
        QVERIFY(!story.status().silentForS && !story.status().listening);
    }

    void aTestNeitherAlarmsNorTakesTheSteering()
    {
        Story story;
        story.apply(burstOf('A', Purpose::Test, 0));
        story.apply(aisAt(5, 40, epirb, true));
        QVERIFY(story.raised == 1 && story.targetId() == "A");
        story.apply(aisAt(9, 91));
        QVERIFY(story.raised == 2 && story.targetId() == "974011234" && !story.status().fix);
    }

    void theSecondGenerationTiesTheIdsInEitherOrder()
    {
        for (const bool aisFirst : {false, true}) {
            Story story;
            story.apply(aisFirst ? aisAt(0, 39.001) : naming(burstOf('A', Purpose::Distress, 0)));
            story.apply(aisFirst ? naming(burstOf('A', Purpose::Distress, 5)) : aisAt(5, 39.001));
            QVERIFY(story.beacons().size() == 1 && story.notices().size() == 1);
            QVERIFY(story.targetId() == "A" && story.notices()[0].sender() == "A");
            QCOMPARE(story.raised, aisFirst ? 2 : 1);
            QCOMPARE(latitudeOf(story), aisFirst ? 39 : 39.001);
            story.apply(aisAt(60, 39.002));
            story.apply(naming(burstOf('A', Purpose::Distress, 65)));
            QCOMPARE(latitudeOf(story), 39.002);
            story.apply(naming(burstOf('A', Purpose::Distress, 95, 39.1, Integrity::Identity)));
            QCOMPARE(latitudeOf(story), 39.002);
            story.apply(naming(burstOf('A', Purpose::Distress, 125, 39.01)));
            QCOMPARE(latitudeOf(story), 39.01);
        }
    }

    void theTextTiesThemToo()
    {
        Story story;
        story.setAlert("2E1C010002FFBFF", {});
        story.apply(aisAt(0, 39.001));
        story.apply(inDistress(burstFrom(1, 39, -74)));
        QVERIFY(story.beacons().size() == 2 && story.notices().size() == 2);
        QVERIFY(kinshipText(*story.beacons()[1], story).contains("may be the same as 2E1C"));
        story.apply(aisOf(8, ais::safetyText(epirb, "2E1C010002FFBFF")));
        QVERIFY(story.beacons().size() == 1 && story.notices().size() == 1);
        QVERIFY(story.target()->inVerifiedDistress()
                && story.search().roster().casualty("974011234")->leads.alert());
        QVERIFY(story.search().casualties().size() == 1 && story.search().target()->number == 1);
        QCOMPARE(kinshipText(*story.target(), story), "AIS 974011234");
    }

    void doubtfulTiesAreNotMade()
    {
        Story story;
        story.apply(aisAt(0, 39, 972'011'234));
        story.apply(naming(burstOf('A', Purpose::Distress, 1)));
        QCOMPARE(story.beacons().size(), 2U);
        story.finish();
        story.apply(aisAt(2, 39));
        story.apply(naming(burstOf('A', Purpose::Distress, 3, 39, Integrity::None)));
        QCOMPARE(story.beacons().size(), 2U);
        story.apply(aisAt(4, 39, 974'021'234));
        story.apply(naming(burstOf('A', Purpose::Distress, 50)));
        QCOMPARE(story.beacons().size(), 3U);
    }
};

SAFET_TEST(AisBeaconTest)
#include "ais_beacon_test.moc"
