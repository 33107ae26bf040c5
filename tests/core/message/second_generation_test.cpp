#include "core/message/bch.h"
#include "core/message/pattern.h"
#include "tests/core/message/field_lookup.h"
#include "tests/support/near.h"
#include "tests/support/sample_events.h"
#include "tests/support/test_registry.h"

#include <QRandomGenerator>

using namespace safet;
using test::meaningOf;

namespace {

constexpr std::string_view appendixB = "0039823D32618658622811F0000000000003FFF004030680258";

Message appendixBWith(std::initializer_list<Pattern> changes)
{
    Bits frame = frameOfHex(decodeHex(appendixB).hex);
    for (const Pattern &change : changes)
        change.write(frame);
    bchSecondGeneration.writeParity(frame);
    return decodeHex(frame.toHex());
}

} // namespace

class SecondGenerationMessageTest : public QObject
{
    Q_OBJECT

private slots:
    void readsAppendixB()
    {
        const Message message = decodeHex(appendixB);
        QCOMPARE(message.generation, 2);
        QCOMPARE(message.hex, std::string(appendixB) + "492A4FC57A49");
        QCOMPARE(message.hexId, "9934039823D000000000000");
        QCOMPARE(message.identity, "certificate 230, serial 573");
        QCOMPARE(message.protocol, "Second generation: ELT");
        QCOMPARE(message.purpose, Purpose::Distress);
        QCOMPARE(message.integrity, Integrity::None);
        QCOMPARE(decodeHex(message.hex).integrity, Integrity::Full);
        SAFET_NEAR(message.position.value_or(Position()).latitudeDeg, 48.79315, 2e-5);
        SAFET_NEAR(message.position.value_or(Position()).longitudeDeg, 69.00876, 2e-5);
        QCOMPARE(meaningOf(message, "Altitude"), "432 m");
        QCOMPARE(decodeHex("00E608F4C986196188A047C000000000000FFFC0100C1A00960"), message);
    }

    void readsAndCorrectsAMessageFromTheAir()
    {
        Message message = decodeHex(test::secondGenerationHex);
        QCOMPARE(message.country, "France");
        QCOMPARE(message.identity, "certificate 65535, serial 8615");
        QCOMPARE(message.purpose, Purpose::Test);
        SAFET_NEAR(message.position.value_or(Position()).latitudeDeg, 43.56049, 1e-5);
        SAFET_NEAR(message.position.value_or(Position()).longitudeDeg, 1.48080, 1e-5);
        QCOMPARE(readStored(message.hex, Integrity::Full, 0), message);
        QCOMPARE(readStored(message.hex, Integrity::Full, 0, true).purpose, Purpose::SelfTest);

        Bits typed = Bits::fromHex(message.hex);
        for (const int bit : {3, 50, 77, 150, 203, 252})
            typed.flip(bit);
        message.correctedBits = 6;
        QCOMPARE(decodeHex(typed.toHex()), message);
        typed.flip(60);
        QCOMPARE(decodeHex(typed.toHex()).integrity, Integrity::None);
        QCOMPARE(decodeHex(std::string(63, '0')).integrity, Integrity::None);
    }

    void readsHexIdsWholeAndCut()
    {
        const Message whole = decodeHex("9C55E7DC0172F33D7E75974");
        QCOMPARE(whole.identity, "certificate 31223, serial 23, call sign UBYK121");
        QVERIFY(whole.hex.empty() && !whole.position);
        const Message cut = decodeHex("9C55E7DC0172F33");
        QCOMPARE(cut.generation, 2);
        QCOMPARE(cut.identity, "certificate 31223, serial 23");
    }

    void readsTheOtherVesselIds()
    {
        const Message ship = appendixBWith(
            {{91, "001"}, {94, "010101110100010100011111000000"}, {124, "00010011010010"}});
        QCOMPARE(meaningOf(ship, "MMSI"), "366036928");
        QCOMPARE(meaningOf(ship, "EPIRB-AIS identity"), "974xx1234");
        const Message aircraft = appendixBWith(
            {{91, "100"}, {94, "101010111100110111101111"}, {118, "100010100101010"}});
        QVERIFY(aircraft.identity.ends_with("aircraft address ABCDEF, operator ZLR"));
    }

    void readsTheOtherRotatingFields()
    {
        const Message flight = appendixBWith(
            {{155, "0001"}, {159, "10101000101111111"}, {186, "0100"}, {190, "0110"}});
        QCOMPARE(meaningOf(flight, "Time of position"), "23:59:59 UTC");
        QCOMPARE(meaningOf(flight, "Triggering event"), "G-switch or deformation");
        QCOMPARE(meaningOf(flight, "GNSS status"), "2D fix");
        QCOMPARE(meaningOf(flight, "Battery"), "over 66 %");

        const Message link = appendixBWith(
            {{155, "0010"}, {161, "100000"}, {167, "00110"}, {172, "10000000000000000001"}});
        QCOMPARE(meaningOf(link, "RLS provider"), "Galileo");
        QCOMPARE(meaningOf(link, "Type 1 acknowledgement received"), "yes");
        QCOMPARE(meaningOf(link, "Copy of the return message"), "80001");

        const Message twoWay = appendixBWith({{155, "0100"}, {159, "011"}, {192, "00001010011"}});
        QCOMPARE(meaningOf(twoWay, "RLS provider"), "BDS");
        QCOMPARE(meaningOf(twoWay, "Question C"), "5");
        QCOMPARE(meaningOf(twoWay, "Answer C"), "3");
        QCOMPARE(meaningOf(appendixBWith({{155, "0011"}}), "National use"), "04030680258");
    }

    void aCancellationNeedsBothMarks()
    {
        const Message cancelled = appendixBWith({{141, "000000000000001111"}, {201, "10"}});
        QCOMPARE(cancelled.purpose, Purpose::Cancellation);
        QCOMPARE(meaningOf(cancelled, "Deactivation"), "manual");
        QCOMPARE(appendixBWith({{155, "1111"}}).purpose, Purpose::Distress);
        QCOMPARE(appendixBWith({{138, "111"}}).purpose, Purpose::System);
    }

    void readsSouthWestAndNoPosition()
    {
        const Position position =
            appendixBWith({{44, "1"}, {67, "1"}}).position.value_or(Position());
        QVERIFY(position.latitudeDeg < -48 && position.longitudeDeg < -69);
        QVERIFY(!appendixBWith({{44, "01111111000001111100000"}}).position);
        QVERIFY(!appendixBWith({{45, "1011010"}}).position); // 90.79 degrees
        QVERIFY(!appendixBWith({{67, "111111111111110000011111"}}).position);
    }

    void everyBitIsInOneField()
    {
        QRandomGenerator random(5);
        for (int trial = 0; trial < 500; ++trial) {
            Bits frame(250);
            for (int first = 1; first < frame.size(); first += 25)
                frame.setField(first, first + 24, random.generate());
            std::string bits;
            for (const Field &field : fieldsOf(readFrame(frame, Integrity::Full)))
                bits += field.bits;
            QCOMPARE(bits, frame.toBinary());
        }
    }
};

SAFET_TEST(SecondGenerationMessageTest)
#include "second_generation_test.moc"
