#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/program.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>
#include <QStringEncoder>
#include <QTemporaryDir>

using namespace safet::test;

namespace {

const QString poolMessage = "FFFE2F970E00800127299B1E21F600657969";
const QString spreadMessage = "3FFFE1A738C95C7BE00BD8BE00000000001FFFF0FFFF7FFFEF0470400A448FD";

} // namespace

class DecodeCommandTest : public QObject
{
    Q_OBJECT

private slots:
    void printsEveryField()
    {
        const ProgramResult text = runSafet({"decode", poolMessage});
        QCOMPARE(text.status, 0);
        for (const char *part : {"United States (368)", "2E1C010002FFBFF", "38.99889", "76.84111",
                                 "27-36    0101110000"})
            QVERIFY2(text.output.contains(part), part);

        const auto objects = runSafet({"decode", "--json", poolMessage}).objects("message");
        QCOMPARE(objects.size(), 1);
        QCOMPARE(objects[0]["message"].toString(), poolMessage);
        SAFET_NEAR(objects[0]["longitude"].toDouble(), -76.84111, 1e-5);
        const QJsonObject country{{"first_bit", 27},
                                  {"last_bit", 36},
                                  {"bits", "0101110000"},
                                  {"name", "Country"},
                                  {"meaning", "United States (368)"}};
        QVERIFY(objects[0]["fields"].toArray().contains(country));
    }

    void tellsGroupsOfOneMessageFromSeveralMessages()
    {
        const auto count = [](const QString &words) {
            return runSafet(("decode --json " + words).split(' ')).objects("message").size();
        };
        QCOMPARE(count("2e1c0 10002 ffbff"), 1);
        QCOMPARE(count("FFFE2F 970E00800127299B1E21F600657969"), 1);
        QCOMPARE(count("2E1C010002FFBFF 996957010CC34D1 " + spreadMessage), 3);
    }

    void namesABadMessageAndGoesOn()
    {
        const ProgramResult result = runSafet({"decode", "--json", "2E1C010002FFBF", poolMessage});
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("wrong length: 14 hex characters"));
        QCOMPARE(result.objects("message").size(), 1);
    }

    void readsAListAsNotepadSavesIt()
    {
        const QString list = "0x" + poolMessage + "\r\n\r\n2E1C0 1O002 FFBFF\r\n" + spreadMessage;
        const QByteArray bytes =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(list);
        const ProgramResult result = runSafet({"decode", "--json", "--file", "-"}, bytes);
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("line 3: character 8 is the letter 'O'"));
        QCOMPARE(result.objects("message").size(), 2);
    }

    void readsListsAsPeopleKeepThem()
    {
        SAFET_NEEDS_SHARED();
        for (const auto &[name, ids] : {std::pair{"two-ids.txt", "992E420FF400F9D 2E1C010002FFBFF"},
                                        {"register.csv", "2E1C010002FFBFF 992E420FF400F9D"},
                                        {"alert.txt", "2DCC6409A4FFBFF"}}) {
            const ProgramResult result =
                runSafet({"decode", "--json", "--file", sharedPath(QString("cases/") + name)});
            QStringList found;
            for (const QJsonObject &message : result.objects("message"))
                found << message["hex_id"].toString();
            QCOMPARE(found.join(' '), ids);
            QCOMPARE(result.status, 0);
        }
    }

    void readsItsOwnExport()
    {
        const QTemporaryDir folder;
        const QString recording = folder.filePath("burst.sigmf-meta");
        const QString csv = folder.filePath("bursts.csv");
        runSafet({"simulate", recording, "--message", poolMessage});
        runSafet({"listen", "--replay", recording, "--speed", "0", "--data-dir", folder.path()});
        QCOMPARE(runSafet({"export", csv, "--data-dir", folder.path()}).status, 0);
        const ProgramResult result = runSafet({"decode", "--json", "--file", csv});
        QCOMPARE(result.status, 0);
        QCOMPARE(result.objects("message").size(), 1);
        QCOMPARE(result.objects("message")[0]["message"].toString(), poolMessage);
    }

    void readsAPipeToItsEnd()
    {
        QProcess process;
        process.start(
            "sh",
            {"-c",
             R"({ printf 2E1C0100; sleep 1; echo 02FFBFF; echo 992E420FF400F9D; } | "$0" decode --json --file -)",
             buildPath("safe-t")});
        QCOMPARE(resultOf(process).objects("message").size(), 2);
    }

    void refusesWrongUsageAndUnusableFiles()
    {
        QCOMPARE(runSafet({"decode"}).status, 2);
        QCOMPARE(runSafet({"decode", poolMessage, "--file", "list.txt"}).status, 2);
        const QTemporaryDir folder;
        const ProgramResult missing = runSafet({"decode", "--file", folder.filePath("none.txt")});
        QCOMPARE(missing.status, 1);
        QVERIFY(missing.errors.contains("none.txt: No such file"));
        const ProgramResult empty = runSafet({"decode", "--file", "-"}, "\r\n");
        QCOMPARE(empty.status, 1);
        QVERIFY(empty.errors.contains("no message"));
    }

    void aSimulatedSecondGenerationBurstScansBack()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("burst.sigmf-meta");
        const QStringList simulate{"simulate", path, "--message", spreadMessage};
        const QStringList options{"--level", "36", "--offset", "-9k", "--chips", "rrc"};
        QCOMPARE(runSafet(simulate + options + QStringList{"--self-test", "--swap-iq"}).status, 0);
        const auto bursts = runSafet({"scan", "--json", path}).objects("burst");
        QCOMPARE(bursts.size(), 1);
        QCOMPARE(bursts[0]["message"].toString(), 'B' + spreadMessage.mid(1));
        QCOMPARE(bursts[0]["generation"].toInt(), 2);
        QCOMPARE(bursts[0]["purpose"].toString(), "self-test");
        SAFET_NEAR(bursts[0]["frequency_hz"].toDouble(), 406.041e6, 1);

        QCOMPARE(runSafet(simulate + QStringList{"--chips", "round"}).status, 2);
        QCOMPARE(runSafet(simulate + QStringList{"--rate", "48k"}).status, 2);
        QCOMPARE(runSafet({"simulate", path, "--message", poolMessage, "--swap-iq"}).status, 2);
    }
};

SAFET_TEST(DecodeCommandTest)
#include "decode_command_test.moc"
