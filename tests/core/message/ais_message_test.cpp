#include "core/message/ais/reader.h"
#include "core/message/hex_list.h"
#include "tests/support/test_registry.h"

#include <QTest>

using namespace safet;

class AisMessageTest : public QObject
{
    Q_OBJECT

    static Message read(const ais::Payload &payload)
    {
        return decodeHex(ais::sentencesOf({payload}));
    }

private slots:
    void sentencesThatGpsdecodeChecked()
    {
        const Message position = decodeHex("!AIVDM,1,1,,A,1>M46pvP1TP=fr0MhC027?wN0<00,0*45");
        QVERIFY(position.sender() == "970000099" && position.purpose == Purpose::Distress);
        QVERIFY(position.position->latitudeDeg == 52 && position.position->longitudeDeg == 3);
        const Message text = decodeHex("!AIVDM,1,1,,A,>>M46pi<59B04=@UHD,2*20");
        QVERIFY(text.ais->text == "SART ACTIVE" && text.purpose == Purpose::Distress
                && !text.position);
        QVERIFY_THROWS_EXCEPTION(HexError, decodeHex("!AIVDM,1,1,,A,>>M46pi<59B04=@UHD,2*21"));
    }

    void onlyBeaconsCount()
    {
        for (const int mmsi : {970'000'000, 972'999'999, 974'123'456})
            QVERIFY(read(ais::positionReport(mmsi, false, -1, -2)).ais->fromBeacon);
        for (const int mmsi : {971'000'000, 97'000'000, 975'000'000, 244'123'456})
            QVERIFY(!read(ais::safetyText(mmsi, "SART ACTIVE")).ais->fromBeacon);
        ais::Payload cut = ais::positionReport(970'000'000, false, 50, 1);
        cut.bits.resize(96);
        QVERIFY(!read(cut).ais->fromBeacon);
    }

    void testsAndDefaultsAreToldApart()
    {
        QCOMPARE(read(ais::positionReport(972'000'001, true, 1, 1)).purpose, Purpose::Test);
        QCOMPARE(read(ais::safetyText(972'000'001, "MOB TEST")).purpose, Purpose::Test);
        QVERIFY(!read(ais::positionReport(972'000'001, false, 91, 181)).position);
        QVERIFY(!read(ais::positionReport(972'000'001, false, 50, 181)).position);
    }

    void aPersonOverboardIsNeverDropped()
    {
        const std::string begun = "!AIVDM,1,1,,A,1>Nv;0NP00OcIa0Kh7p00?v`0000";
        const std::string sound = nmea::withChecksum(begun + ",0");
        const auto countIn = [](const std::string &text) {
            int count = 0;
            readHexList(text, [&](const FoundHex &found) {
                count += found.message && found.message->position->latitudeDeg == 48.5 ? 1 : 100;
            });
            return count;
        };
        for (const char *fill : {",2", ",5", "r,6", "0,0", ",", ""})
            QCOMPARE(countIn(nmea::withChecksum(begun + fill)), 1);
        for (const std::string &beside :
             std::vector<std::string>{"\\c:1700000000*00\\", ",1700000000", "12:00:01 ",
                                      "$GPGLL,48", "\n$GPGLL,4830.1234,N,004301230W11840A,*5\n",
                                      "\n34,N,004301230W11840A,*5\n", std::string(900, '\x01')}) {
            std::string text = beside;
            text.append(sound).append(sound).append(beside);
            QCOMPARE(countIn(text), 2);
            int streamed = 0;
            nmea::SentenceFinder finder;
            for (const char byte : text)
                finder.add({&byte, 1}, [&](const nmea::Sentence &) { ++streamed; });
            QCOMPARE(streamed, 2);
        }
        QCOMPARE(decodeHex(nmea::withChecksum("!AIVDM,1,1,,A,>>M46pi<59B04=@UHD,4")).ais->text,
                 "SART ACTIVE");
    }

    void partsAreJoinedAcrossOtherLines()
    {
        const std::string text = std::string(70, 'X') + " ACTIVE";
        const QByteArrayList parts =
            QByteArray::fromStdString(ais::sentencesOf({ais::safetyText(974'000'001, text)}))
                .split('\n');
        const QByteArray between = "\n!AIVDM,1,1,,A,>>M46pi<59B04=@UHD,2*20\n";
        std::vector<std::string> texts;
        readHexList((parts[1] + "\n\\s:1,c:1700000000*00\\" + parts[0] + between + parts[1] + '\n'
                     + parts[1])
                        .toStdString(),
                    [&](const FoundHex &found) { texts.push_back(found.message->ais->text); });
        QCOMPARE(texts, std::vector<std::string>({"SART ACTIVE", text}));
    }
};

SAFET_TEST(AisMessageTest)
#include "ais_message_test.moc"
