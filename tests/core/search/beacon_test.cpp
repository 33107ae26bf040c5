#include "core/search/beacon.h"
#include "tests/support/near.h"
#include "tests/support/sample_events.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::test;

class BeaconTest : public QObject
{
    Q_OBJECT

    struct Rig : Beacon
    {
        explicit Rig(const BurstEvent &first) { hear(first); }
        void hear(const BurstEvent &burst) { add(burst, sampleRun()); }
    };

    static Rig heardAt(const QList<double> &offsetsS)
    {
        Rig beacon(sampleBurst(offsetsS.first()));
        for (const double offsetS : offsetsS.mid(1))
            beacon.hear(sampleBurst(offsetS));
        return beacon;
    }

private slots:
    void repeatsMakeOneFix()
    {
        const Rig beacon = heardAt({3, 56, 109});
        QCOMPARE(beacon.track().size(), 1U);
        QCOMPARE(beacon.fix().value().firstS, 3);
        QCOMPARE(beacon.fix().value().offsetS, 109);
        QCOMPARE(beacon.burstCount(), 3);
    }

    void coarseDoesNotDisplaceRecentFine_data()
    {
        QTest::addColumn<double>("fineDeg");
        QTest::addColumn<double>("coarseDeg");
        QTest::addColumn<double>("afterS");
        QTest::addColumn<bool>("displaced");
        QTest::newRow("inside") << -76.84 << -76.84 << 50.0 << false;
        QTest::newRow("inside, across 180") << 179.95 << -179.95 << 50.0 << false;
        QTest::newRow("elsewhere") << -76.84 << -74.0 << 50.0 << true;
        QTest::newRow("an hour later") << -76.84 << -76.84 << 3600.0 << true;
    }
    void coarseDoesNotDisplaceRecentFine()
    {
        QFETCH(double, fineDeg);
        QFETCH(double, coarseDeg);
        QFETCH(double, afterS);
        QFETCH(bool, displaced);
        Rig beacon(burstFrom(0, 39.05, fineDeg));
        beacon.hear(burstFrom(afterS, 39.05, coarseDeg, Integrity::Identity));
        const Fix fix = beacon.fix().value();
        QCOMPARE(fix.position.quality, displaced ? PositionQuality::Coarse : PositionQuality::Fine);
        QCOMPARE(fix.offsetS, displaced ? afterS : 0);
    }

    void unverifiedNeverMovesVerified()
    {
        Rig beacon(inDistress(burstFrom(0, 39, -76)));
        BurstEvent forged = burstFrom(50, 10, 10, Integrity::None);
        forged.message.purpose = Purpose::Cancellation;
        beacon.hear(forged);
        QVERIFY(beacon.verified());
        QCOMPARE(beacon.purpose(), Purpose::Distress);
        QCOMPARE(beacon.track().size(), 1U);
        QCOMPARE(beacon.latest().offsetS, 0);
        SAFET_NEAR(beacon.fix().value().position.latitudeDeg, 39, 1e-3);
    }

    void verifiedBurstWipesUnverifiedTrack()
    {
        Rig beacon(burstFrom(0, 10, 10, Integrity::None));
        QVERIFY(!beacon.verified());
        QVERIFY(beacon.fix());
        BurstEvent verified = sampleBurst(50);
        verified.message.position.reset();
        beacon.hear(verified);
        QVERIFY(beacon.verified());
        QVERIFY(!beacon.fix());
    }

    void burstWithoutPositionLeavesTheFixToAge()
    {
        Rig beacon(sampleBurst(0));
        BurstEvent blank = sampleBurst(50);
        blank.message.position.reset();
        beacon.hear(blank);
        QCOMPARE(beacon.fix().value().offsetS, 0);
    }

    void onlyCancellationEndsDistress()
    {
        Rig beacon(inDistress(sampleBurst(0)));
        BurstEvent next = sampleBurst(20);
        next.message.purpose = Purpose::SelfTest;
        beacon.hear(next);
        QCOMPARE(beacon.purpose(), Purpose::Distress);
        QCOMPARE(beacon.nextBurstInS(20), 30);
        next.message.purpose = Purpose::Cancellation;
        beacon.hear(next);
        QCOMPARE(beacon.purpose(), Purpose::Cancellation);
        QVERIFY(!beacon.nextBurstInS(21));
    }

    void driftsEastAcross180()
    {
        // A minute of longitude on the equator is a nautical mile.
        Rig beacon(burstFrom(-50, 0, 180 - 0.6 / 60));
        beacon.hear(burstFrom(0, 0, 180 - 0.2 / 60));
        beacon.hear(burstFrom(670, 0, 180 - 0.2 / 60));
        QVERIFY(!beacon.drift());
        beacon.hear(burstFrom(720, 0, -180 + 0.2 / 60));
        SAFET_NEAR(beacon.drift().value().courseDeg, 90, 0.1);
        SAFET_NEAR(beacon.drift().value().speedMps, 2 * 1852.0 / 3600, 0.01);

        beacon.hear(burstFrom(5000, 0, -180 + 0.2 / 60));
        QVERIFY(!beacon.drift());
    }

    void oneStepOfTheGridIsNoDrift()
    {
        Rig beacon(burstFrom(-50, 38, -76));
        beacon.hear(burstFrom(0, 39, -76));
        beacon.hear(burstFrom(50, 39 + 4.0 / 3600, -76 + 4.0 / 3600));
        QCOMPARE(beacon.track().size(), 3U);
        QVERIFY(!beacon.drift());
    }

    void countsMissedBursts_data()
    {
        using Times = QList<double>;
        QTest::addColumn<Times>("offsetsS");
        QTest::addColumn<int>("missed");
        QTest::addColumn<double>("periodS");
        QTest::newRow("pool") << Times{3, 56, 109, 162, 215, 268, 321} << 0 << 53.0;
        QTest::newRow("second lost") << Times{3, 109, 162, 215, 268, 321} << 1 << 53.0;
        QTest::newRow("every other") << Times{3, 109, 215, 321} << 3 << 53.0;
        QTest::newRow("first and last") << Times{3, 321} << 5 << 53.0;
        QTest::newRow("jitter") << Times{0, 47.5, 100, 200} << 1 << 50.0;
        QTest::newRow("ELT(DT) slows") << Times{0, 5, 10, 20, 30, 40, 68, 96, 124} << 0 << 28.0;
        QTest::newRow("reported twice") << Times{0, 0.1, 50} << 0 << 50.0;
    }
    void countsMissedBursts()
    {
        QFETCH(QList<double>, offsetsS);
        const Rig beacon = heardAt(offsetsS);
        QTEST(beacon.missedCount(), "missed");
        QTEST(beacon.nextBurstInS(offsetsS.last()).value(), "periodS");
    }

    void countsDownToTheNextBurst()
    {
        QCOMPARE(heardAt({3}).nextBurstInS(13).value(), 40);
        const Rig beacon = heardAt({3, 56});
        QCOMPARE(beacon.nextBurstInS(60).value(), 49);
        QCOMPARE(beacon.nextBurstInS(111).value(), 0);
        QCOMPARE(beacon.nextBurstInS(130).value(), 32);
        QVERIFY(!beacon.nextBurstInS(300));
    }
};

SAFET_TEST(BeaconTest)
#include "beacon_test.moc"
