#include "core/export/hand_over_formats.h"
#include "core/message/ais/reader.h"
#include "tests/support/story.h"
#include "tests/support/test_registry.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class HandOverTest : public QObject
{
    Q_OBJECT

    /// Each as its target number and its name.
    static QStringList handedOver(const Story &story)
    {
        QStringList all;
        for (const HandOver &handOver : handOversOf(story))
            all << QString("%1 %2").arg(handOver.mark().targetNumber).arg(handOver.name());
        return all;
    }

    static double errorOf(const Event &event)
    {
        Story story;
        story.apply(event);
        return handOversOf(story).at(0).errorM();
    }

private slots:
    void aNumberStandsWhereItFits()
    {
        Story story;
        story.apply(inDistress(burstFrom(0, 39, -74, Integrity::Identity)));
        QCOMPARE(handedOver(story), QStringList{"99 SOS COARSE"});
        story.apply(burstOf('B', Purpose::Distress, 1, std::nullopt));
        QCOMPARE(handedOver(story), QStringList{"99 SOS COARSE 1"});
        story.apply(inDistress(burstFrom(50, 39, -74)));
        story.act({0, Action::Kind::Name, "2E1C010002FFBFF", {}, "Pilot,*$\r\n"});
        QCOMPARE(handedOver(story), QStringList{"99 SOS 2E1C010002FFBFF"});
        QCOMPARE(handOversOf(story).at(0).longName(), "SOS 2E1C010002FFBFF 1 Pilot,*$");
    }

    void nobodysEstimateGoesUnderNoId()
    {
        Story story;
        for (const char name : {'A', 'B'})
            story.apply(burstOf(name, Purpose::Distress, 0, std::nullopt));
        story.apply(BearingEvent{1, 1, Place{50, -1.05}, 90, 5});
        story.apply(BearingEvent{2, 2, Place{49.97, -1}, 0, 5});
        QCOMPARE(handedOver(story), QStringList{"50 ESTIMATE"});
        QCOMPARE(handOversOf(story).at(0).mark().uid, "SAFE-T-ESTIMATE");
    }

    void choosingOneWhoCancelledHandsNothingOver()
    {
        Story story;
        story.apply(burstOf('A', Purpose::Distress, 0));
        story.apply(burstOf('A', Purpose::Cancellation, 50));
        story.act({0, Action::Kind::Choose, "A"});
        QVERIFY(handOversOf(story).empty() && !steeredHandOverOf(story));
    }

    void aDemoOrAReplayGoesOnlyToAPhoneAndSaysWhatItIs()
    {
        for (const auto &[kind, word] :
             {std::pair{SearchKind::Demo, "DEMO"}, {SearchKind::Replay, "REPLAY"}}) {
            Story story;
            story.begin(sampleRun(kind));
            story.apply(sampleBurst(0));
            QVERIFY(handOversOf(story).empty());
            QCOMPARE(geoLink(steeredHandOverOf(story).value()),
                     "geo:38.998889,-76.841111?q=38.998889,-76.841111(" + QString(word)
                         + "%20TEST%202E1C010002FFBFF)");
        }
    }

    void noPositionIsSurerThanItsGps()
    {
        QCOMPARE(errorOf(sampleBurst(0)), 500);
        QVERIFY(errorOf(burstFrom(0, 39, -74, Integrity::Identity)) > 50'000);
        AisEvent heard;
        heard.message = ais::readPacket({ais::positionReport(970'010'001, false, 39, -74)});
        for (const double errorM :
             {errorOf(heard), errorOf(sampleBurst(0, decodeHex(secondGenerationHex)))})
            QVERIFY(errorM >= 30 && errorM < 35);
    }

    void minutesCarryIntoDegrees()
    {
        Story story;
        story.act({.kind = Action::Kind::SetAlert, .place = Place{-9.9999999, 0.05}, .ageS = 0});
        QVERIFY(targetSentence(handOversOf(story).at(0))
                    .startsWith("$IITLL,50,1000.000,S,00003.000,E,ALERT,140000.00,T,*"));
    }
};

SAFET_TEST(HandOverTest)
#include "hand_over_test.moc"
