#include "core/message/hex_list.h"
#include "tests/core/message/field_lookup.h"
#include "tests/support/test_registry.h"

#include <QRandomGenerator>
#include <QStringEncoder>
#include <QTest>

using namespace safet;

namespace {

Message decodeWithErrors(std::initializer_list<int> bits)
{
    Bits frame = Bits::fromHex(test::challengeHex);
    for (const int bit : bits)
        frame.flip(bit);
    return decodeHex(frame.toHex());
}

std::vector<FoundHex> listed(std::string_view bytes)
{
    std::vector<FoundHex> found;
    readHexList(bytes, [&](const FoundHex &one) { found.push_back(one); });
    return found;
}

} // namespace

class TypedHexTest : public QObject
{
    Q_OBJECT

private slots:
    void takesEveryWayOfWritingAMessage()
    {
        const Message expected = decodeHex(test::challengeHex);
        for (const char *text : {"fffe2f970e00800127299b1e21f600657969",
                                 " FFFE2 F970E 00800 12729 9B1E2 1F600 65796 9\r\n",
                                 "0xFFFE2F970E00800127299B1E21F600657969",
                                 "FFFE2F-0X970E0080 0x0127299B\t1E21F600\u00A0657969"})
            QCOMPARE(decodeHex(text), expected);

        const Message brief = decodeHex("FFFE2F4C972107FA007CEA520F50");
        QCOMPARE(brief.integrity, Integrity::Full);
        QCOMPARE(decodeHex("FFFE2F4C972107FA007CEA520F5000000000"), brief);
    }

    void aMessageWithoutItsSyncClaimsNone()
    {
        for (const auto &[typed, whole] :
             {std::pair{"970E00800127299B1E21F600657969", "FFFE2F970E00800127299B1E21F600657969"},
              {"4C972107FA007CEA520F50", "FFFE2F4C972107FA007CEA520F50"},
              {"4C972107FA007CEA520F5000000000", "FFFE2F4C972107FA007CEA520F50"}}) {
            Message expected = decodeHex(whole);
            expected.hex.erase(0, 6);
            QCOMPARE(decodeHex(typed), expected);
            QCOMPARE(fieldsOf(expected).front().firstBit, 25);
        }
    }

    void theFirstOfSixtyThreeCharactersSaysSelfTest()
    {
        std::string hex(test::secondGenerationHex);
        QCOMPARE(decodeHex(hex).purpose, Purpose::Test);
        // As release 1.0 stored one.
        const Message stored = readStored(hex, Integrity::Full, 0, true);
        hex[0] = 'B';
        QCOMPARE(decodeHex(hex).purpose, Purpose::SelfTest);
        QCOMPARE(decodeHex(hex).hex, hex);
        QCOMPARE(stored, decodeHex(hex));
        QCOMPARE(readStored(hex, Integrity::Full, 0), stored);
    }

    void aHexIdHasNoPositionAndNoCheck()
    {
        const Message id = decodeHex("2E1C0 10002 4E533");
        QCOMPARE(id.hexId, "2E1C010002FFBFF");
        QCOMPARE(id.country, "United States");
        QCOMPARE(id.integrity, Integrity::None);
        QVERIFY(id.hex.empty() && !id.position);
        QCOMPARE(fieldsOf(id).front().firstBit, 26);
        QCOMPARE(fieldsOf(id).back().lastBit, 85);
    }

    void namesWhatIsWrong()
    {
        const auto error = [](std::string_view text) { return tryHex(text).error; };
        QVERIFY(error("2E1C010002FFBF").starts_with("wrong length: 14 hex characters"));
        QVERIFY(error("").starts_with("wrong length: 0 "));
        QVERIFY(error(std::string(1000, 'F')).starts_with("wrong length: 1000 "));
        QCOMPARE(error("0x2E1C0 1O002"),
                 "character 10 is the letter 'O', not a hex digit: is it a zero?");
        QCOMPARE(error("2E\u00A01G"), "character 5 is 'G', not a hex digit");
        QCOMPARE(error("2E\u0421"), "character 3 is '\u0421', not a hex digit");
        QCOMPARE(error("2\x1B"), "character 2 is the byte 0x1B, not a hex digit");
        QVERIFY(error("2E1C010002FFBFF00000000").starts_with("these 23 characters are no hex id"));
    }

    void correctsBothFieldsAndTheSync()
    {
        Message expected = decodeHex(test::challengeHex);
        expected.correctedBits = 6;
        QCOMPARE(decodeWithErrors({20, 25, 70, 100, 115, 140}), expected);
    }

    void aRuinedSecondFieldLeavesTheIdentity()
    {
        const Message message = decodeWithErrors({30, 108, 115, 121, 127, 131, 140});
        QCOMPARE(message.integrity, Integrity::Identity);
        QCOMPARE(message.hexId, "2E1C010002FFBFF");
        QCOMPARE(message.position.value_or(Position()).latitudeDeg, 39.0);
    }

    void oneWrongCharacterNeverGivesAnotherTrustedMessage()
    {
        for (const std::string right :
             {"970E00800127299B1E21F600657969", "8C9DFFD08FCCD012092FF84FBEA8E5",
              "DF76A9A9C800174DE27BE1F0277E45"}) {
            for (std::size_t at = 0; at < right.size(); ++at) {
                for (const char digit : std::string_view("0123456789ABCDEF")) {
                    std::string typed = right;
                    typed[at] = digit;
                    const Message message = decodeHex(typed);
                    const std::size_t trusted = std::array{0, 20, 30}.at(int(message.integrity));
                    QCOMPARE(message.hex.substr(0, trusted), right.substr(0, trusted));
                }
            }
        }
    }

    void randomHexIsHardlyEverTrusted()
    {
        QRandomGenerator random(4);
        int trusted = 0;
        for (int trial = 0; trial < 3000; ++trial) {
            Bits bits(120);
            for (int first = 1; first < bits.size(); first += 30)
                bits.setField(first, first + 29, random.generate());
            trusted += decodeHex(bits.toHex()).integrity != Integrity::None ? 1 : 0;
        }
        // BCH-1 alone would pass about 127.
        QVERIFY2(trusted <= 12, qPrintable(QString::number(trusted)));
    }

    void readsListsInAnyEncoding()
    {
        using Converter = QStringConverter;
        const QString list = "0x2E1C010002FFBFF\r\n\r\n \t\n# bench\r2E1CO10002FFBFF\r\n"
                             "970E0 08001 27299 B1E21 F6006 57969 # pool";
        for (const auto encoding : {Converter::Utf8, Converter::Utf16LE, Converter::Utf16BE,
                                    Converter::Utf32LE, Converter::Utf32BE}) {
            for (const auto flag : {Converter::Flag::Default, Converter::Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(encoding, flag)(list);
                const std::vector<FoundHex> lines = listed(bytes.toStdString());
                QCOMPARE(lines.size(), 3U);
                QCOMPARE(lines[0].message, decodeHex("2E1C010002FFBFF"));
                QCOMPARE(lines[1].line, 5);
                QVERIFY(lines[1].error.starts_with("character 5 is the letter 'O'"));
                QCOMPARE(lines[2].message, decodeHex(test::challengeHex.substr(6)));
            }
        }
    }

    void findsIdsAmongOtherText_data()
    {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<QString>("expected"); // The ids, and ? for each complaint.
        const auto add = [](const char *line, const char *expected) {
            QTest::newRow(line) << QByteArray(line) << expected;
        };
        add("992E420FF400F9D 2E1C010002FFBFF", "992E420FF400F9D 2E1C010002FFBFF");
        add("992E4 20FF4 00F9D, 2E1C0 10002 FFBFF", "992E420FF400F9D 2E1C010002FFBFF");
        add("992E4-20FF4-00F9D 2E1C0-10002-FFBFF", "992E420FF400F9D 2E1C010002FFBFF");
        add("992E4 20FF4 00F9D 2E1C0 10002 FFBFF", "?");
        add("970E00800127299 B1E21F600657969", "2E1C010002FFBFF");
        add("Boat 1;\"2E1C010002FFBFF\";4400123;2026-12-20 14:03:27", "2E1C010002FFBFF");
        add("Mo\xEBt\t12\t2E1C010002FFBFF\t368123456", "2E1C010002FFBFF");
        add("7|2e:1c:01:00:02:ff:bf:f|spare", "2E1C010002FFBFF");
        add("3. HEX ID: 2DCC6 409A4 FFBFF", "2DCC6409A4FFBFF");
        add("HEX ID 2DCC6 409A4 FFBFF DETECTED AT 1403 UTC", "2DCC6409A4FFBFF");
        add("Boat #4,2E1C010002FFBFF # not 992E420FF400F9D", "2E1C010002FFBFF");
        add("2E1C010002FFBFF,FFFE2F970E00800127299B1E21F600657969", "2E1C010002FFBFF");
        add("Boat 2,2E1C010002FFBF,spare", "?");
        add("Boat 2,2E1C01O002FFBFF,spare", "?");
        add("20-DEC-2026 14:03:27", "");
        add("1,2026-12-20T05:40:25.000Z,17 Feb 2026 1403", "");
        add("A decade of faded beef, 38.998890000000001, +44 1234 567890", "");
    }

    void findsIdsAmongOtherText()
    {
        QFETCH(QByteArray, line);
        QStringList found;
        findHex(line.toStdString(), [&](const FoundHex &one) {
            found << (one.message ? one.message->hexId.c_str() : "?");
        });
        QTEST(found.join(' '), "expected");
    }

    void refusesWhatIsNoList()
    {
        QVERIFY_THROWS_EXCEPTION(HexError, listed(""));
        QVERIFY_THROWS_EXCEPTION(HexError, listed("Boat,Serial\nAda,4400123\n"));
        QVERIFY_THROWS_EXCEPTION(HexError, listed(std::string(1000, '\x01')));
        QVERIFY_THROWS_EXCEPTION(HexError, listed(std::string(maxHexListBytes + 1, ' ')));
    }
};

SAFET_TEST(TypedHexTest)
#include "typed_hex_test.moc"
