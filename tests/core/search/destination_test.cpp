#include "core/export/hand_over.h"
#include "core/situation/situation.h"
#include "tests/support/sample_events.h"
#include "tests/support/test_registry.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class DestinationTest : public QObject
{
    Q_OBJECT

    using Source = Destination::Source;

    std::unique_ptr<Situation> m_situation;

    std::optional<Source> source() const
    {
        const std::optional<Destination> destination = destinationOf(*m_situation);
        return destination ? std::optional(destination->source) : std::nullopt;
    }

    QString sentName(bool exercise = false) const
    {
        const std::optional<HandOver> handOver = HandOver::of(*m_situation, exercise);
        return handOver ? handOver->name() : QString();
    }

    void takeTwoBearings()
    {
        m_situation->apply(
            BearingEvent{1, 1, Place{50, -1.05}, 90, 5, BearingSource::Typed, "", "first"});
        m_situation->apply(BearingEvent{2, 2, Place{49.97, -1}, 0, 5});
    }

private slots:
    void init()
    {
        m_situation = std::make_unique<Situation>();
        m_situation->begin(sampleRun());
    }

    void theSurestPlaceIsSteeredTo()
    {
        m_situation->apply(inDistress(burstFrom(0, 10, 10, Integrity::None)));
        QCOMPARE(source(), Source::Beacon);
        QCOMPARE(sentName(), "");
        m_situation->setAlert("", Place{50.02, -1});
        QCOMPARE(sentName(), "ALERT");
        takeTwoBearings();
        QCOMPARE(sentName(), "ESTIMATE");
        QCOMPARE(sentName(true), "TEST ESTIMATE");
        m_situation->removeBearing("first");
        QCOMPARE(source(), Source::Alert);
        takeTwoBearings();
        m_situation->apply(inDistress(burstFrom(50, 50, -1, Integrity::Identity)));
        QCOMPARE(sentName(), "SOS COARSE");
        m_situation->apply(inDistress(burstFrom(100, 50, -1)));
        QCOMPARE(sentName(), "SOS 2E1C010002FFBFF");
        m_situation->startFreshSearch();
        QCOMPARE(source(), std::nullopt);
    }

    void anotherBeaconsTestDoesNotDisplaceAnAlert()
    {
        m_situation->apply(burstFrom(0, 10, 10));
        QCOMPARE(sentName(), "TEST 2E1C010002FFBFF");
        m_situation->setAlert("2DCC6409A4FFBFF", Place{50, -1});
        QCOMPARE(source(), Source::Alert);
    }

    void ofTwoDistressesTheAlertsIsTheTarget()
    {
        const BurstEvent second = inDistress(sampleBurst(5, decodeHex(secondGenerationHex)));
        m_situation->setAlert(second.message.hexId.substr(0, 15), {});
        m_situation->apply(inDistress(burstFrom(0, 10, 10)));
        m_situation->apply(second);
        QCOMPARE(m_situation->target()->hexId(), second.message.hexId);
        QVERIFY(m_situation->matchesAlert(second.message.hexId)
                && !m_situation->matchesAlert("2E1C010002FFBFF"));
    }

    void demosAndReplaysAreNeverHandedOver()
    {
        for (const RunKind kind : {RunKind::Demo, RunKind::Replay}) {
            m_situation->begin(sampleRun(kind));
            m_situation->apply(inDistress(burstFrom(0, 10, 10)));
            QCOMPARE(sentName(), "");
        }
    }

    void minutesCarryIntoDegrees()
    {
        m_situation->setAlert("", Place{-9.9999999, 0.05});
        QVERIFY(HandOver::of(*m_situation, false)
                    ->nmea()
                    .startsWith("$IITLL,99,1000.000,S,00003.000,E,ALERT,140000.00,T,*"));
    }
};

SAFET_TEST(DestinationTest)
#include "destination_test.moc"
