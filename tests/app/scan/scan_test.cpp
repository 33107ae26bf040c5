#include "dsp/simulate/pool.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/program.h"
#include "tests/support/recording_files.h"
#include "tests/support/test_registry.h"

#include <QXmlStreamReader>

using namespace safet::test;

class ScanTest : public QObject
{
    Q_OBJECT

    Folder m_folder;
    const QString m_message = QString::fromUtf8(safet::dsp::PoolRun::message);

    /// Returns the samples.
    QByteArray simulated(const QString &name, const QStringList &options)
    {
        runSafet(QStringList{"simulate", m_folder.path(name)} + options);
        return m_folder.read(name + ".sigmf-data");
    }

    bool holdsThePoolPosition(const QString &kml) const
    {
        QXmlStreamReader xml(m_folder.read(kml));
        bool found = false;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"coordinates")
                found = found || xml.readElementText().startsWith("-76.8411");
        }
        return found && !xml.hasError();
    }

private slots:
    void initTestCase() { QVERIFY(!simulated("burst", {"--message", m_message}).isEmpty()); }

    void findsEveryExpectedMessageAndNoFalseOne_data()
    {
        SAFET_NEEDS_SHARED();
        QTest::addColumn<QStringList>("expected");
        QFile table(sharedPath("recordings/expected.tsv"));
        QVERIFY(table.open(QIODevice::ReadOnly));
        QMap<QString, QStringList> messages;
        for (const QString &line : QString(table.readAll()).trimmed().split('\n').mid(1))
            messages[line.section('\t', 0, 0)] << line.section('\t', 1, 1);
        for (const auto &[name, expected] : messages.asKeyValueRange())
            QTest::newRow(qPrintable(name)) << expected;
    }

    void findsEveryExpectedMessageAndNoFalseOne()
    {
        QFETCH(QStringList, expected);
        const QString name = QTest::currentDataTag();
        QStringList words{"scan", "--json", sharedPath("recordings/" + name)};
        if (name.startsWith("orbit"))
            words += QStringList{"--rate", "37500", "--center", "406025000"};
        const ProgramResult result = runSafet(words);
        QCOMPARE(result.status, 0);
        QVERIFY(result.objects("homer").isEmpty());

        // The table leaves out weaker bursts. These two have carriers of their own, and read as
        // well-formed MMSIs.
        const QStringList unlisted{"orbit-1.cf32 9EC9D64C34D34D1", "orbit-4.cf32 3385003600FFBFF"};
        QStringList found;
        for (const QJsonObject &burst : result.objects("burst")) {
            if (!unlisted.contains(name + ' ' + burst["hex_id"].toString()))
                found << burst["message"].toString();
        }
        expected.sort();
        found.sort();
        QCOMPARE(found, expected);
    }

    void readsWhatSimulateWrites()
    {
        simulated("two",
                  {"--message", m_message, "--count", "2", "--period", "3", "--start", "0.5",
                   "--level", "50", "--offset", "12k", "--rate", "250k", "--center", "406.1M"});
        const ProgramResult result = runSafet(
            {"scan", m_folder.path("two.sigmf-data"), "--json", "--kml", m_folder.path("two.kml")});
        QCOMPARE(result.status, 0);
        const QList<QJsonObject> bursts = result.objects("burst");
        QCOMPARE(bursts.size(), 2);
        QCOMPARE(bursts[1]["message"].toString(), m_message);
        QVERIFY(bursts[1]["time"].isString());
        SAFET_NEAR(bursts[1]["offset_s"].toDouble(), 3.5, 0.005);
        SAFET_NEAR(bursts[1]["frequency_hz"].toDouble(), 406.037e6, 5);
        SAFET_NEAR(bursts[1]["cn0_dbhz"].toDouble(), 50, 1);
        QVERIFY(holdsThePoolPosition("two.kml"));
    }

    void hearsASimulatedHomerCease()
    {
        simulated("homer", {"--homer", "portapack", "--on", "3", "--rate", "24k"});
        const auto homers =
            runSafet({"scan", m_folder.path("homer.sigmf-meta"), "--json"}).objects("homer");
        QCOMPARE(homers.size(), 2);
        QCOMPARE(homers[0]["state"].toString(), "present");
        QCOMPARE(homers[1]["state"].toString(), "ceased");
        SAFET_NEAR(homers[1]["offset_s"].toDouble(), 4, 0.5);
    }

    void aSeedRepeatsItsSamples()
    {
        const QStringList pool{"--pool", "homer", "--duration", "1", "--seed"};
        const QByteArray first = simulated("seeded", pool + QStringList("7"));
        QCOMPARE(first.size(), 64000 * 4);
        QVERIFY(simulated("seeded", pool + QStringList("7")) == first);
        QVERIFY(simulated("seeded", pool + QStringList("8")) != first);
    }

    void eventsBeforeTheDamageAreKept()
    {
        const QByteArray wav = riffFile(wavFormatChunk(128000, 2, 16)
                                        + riffChunk("data", m_folder.read("burst.sigmf-data")));
        const ProgramResult result = runSafet(
            {"scan", m_folder.path("none.wav"), m_folder.write("cut.wav", wav.left(830000)),
             m_folder.path("burst.sigmf-meta"), "--json", "--kml", m_folder.path("cut.kml")});
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("none.wav: no such file"));
        QVERIFY(result.errors.contains("cut.wav: it is truncated"));
        QCOMPARE(result.objects("burst").size(), 2);
        QVERIFY(result.objects("burst").first()["time"].isNull());
        QVERIFY(holdsThePoolPosition("cut.kml"));
    }

    void anUnwritableKmlIsFoundBeforeTheScan()
    {
        const QString input = m_folder.path("burst.sigmf-data");
        for (const QString &kml : {m_folder.path("no/out.kml"), m_folder.path("")}) {
            const ProgramResult result = runSafet({"scan", input, "--kml", kml});
            QCOMPARE(result.status, 1);
            QCOMPARE(result.output, "");
            QVERIFY(result.errors.contains("cannot write " + kml));
        }
        QCOMPARE(runSafet({"scan", m_folder.path("burst.sigmf-meta"), "--kml", input}).status, 2);
    }

    void anEarlierKmlOutlivesAFailedScan()
    {
        const QString kml = m_folder.write("old.kml", "old");
        QCOMPARE(runSafet({"scan", m_folder.path("none.wav"), "--kml", kml}).status, 1);
        QCOMPARE(m_folder.read("old.kml"), "old");
    }

    void readsPipes()
    {
        const QByteArray bytes = simulated("dongle", {"--message", m_message, "--format", "cu8"});
        const QStringList scan{"scan", "-", "--json", "--rate", "128000"};
        const ProgramResult dongle = runSafet(scan, bytes);
        QCOMPARE(dongle.objects("burst").size(), 1);
        QVERIFY(dongle.errors.contains("read as cu8"));

        const QByteArray wide = m_folder.read("burst.sigmf-data");
        QVERIFY(runSafet(scan, wide.left(9000)).errors.contains("give --format"));
        QVERIFY(runSafet({"scan", "-"}, bytes.left(9000)).errors.contains("--rate"));
        const QByteArray wav = riffFile(wavFormatChunk(128000, 2, 16) + riffChunk("data", ""));
        QCOMPARE(runSafet({"scan", "-", "--json"}, wav + wide).objects("burst").size(), 1);
    }

    void anEndlessScanShowsProgressAndSavesWhenInterrupted()
    {
        QProcess process;
        process.start(buildPath("safe-t"), {"scan", "-", "--format", "cs16", "--rate", "128k",
                                            "--kml", m_folder.path("pipe.kml")});
        process.write(m_folder.read("burst.sigmf-data"));
        QByteArray errors;
        QTRY_VERIFY_WITH_TIMEOUT((errors += process.readAllStandardError()).contains("scanned 3 s"),
                                 programPatienceMs);
        process.terminate();
        const ProgramResult result = resultOf(process);
        QCOMPARE(result.status, 0);
        QVERIFY(result.output.contains("2E1C010002FFBFF"));
        QVERIFY(holdsThePoolPosition("pipe.kml"));
    }

    void anotherBandIsNamedOrSearched()
    {
        const QStringList scan{"scan", m_folder.path("burst.sigmf-meta"), "--json", "--center",
                               "440M"};
        const ProgramResult unwatched = runSafet(scan);
        QCOMPARE(unwatched.status, 0);
        QCOMPARE(unwatched.output, "");
        QVERIFY(unwatched.errors.contains("holds no watched frequency"));
        QCOMPARE(runSafet(scan + QStringList{"--burst-band", "440M"}).objects("burst").size(), 1);
    }

    void practiceAndMilitaryFrequenciesAreSearchedUnasked()
    {
        simulated("practice",
                  {"--homer", "keyed", "--on", "2", "--rate", "48k", "--center", "121.65M"});
        for (const char *centre : {"121.375M", "121.775M", "243M"})
            QVERIFY2(runSafet({"scan", m_folder.path("practice.sigmf-meta"), "--json", "--center",
                               centre})
                         .output.contains("present"),
                     centre);
        const QStringList burst{"scan", m_folder.path("burst.sigmf-meta"), "--json", "--center"};
        for (const char *centre : {"434M", "433.05M", "144.9M"})
            QCOMPARE(runSafet(burst + QStringList(centre)).objects("burst").size(), 1);
        const QString remark = runSafet(burst + QStringList("121.7M")).errors;
        QVERIFY2(remark.contains("nothing heard") && remark.contains("searched 121.650 MHz"),
                 qPrintable(remark));
    }

    void wrongUsageAndUnwritableSignals()
    {
        const QString out = m_folder.path("unused");
        for (const QStringList &words : {QStringList{"scan"},
                                         {"scan", out, "--format", "wave"},
                                         {"scan", out, "--rate", "1e12"},
                                         {"simulate"},
                                         {"simulate", out, "--message", "2E1C010002FFBFF"},
                                         {"simulate", out, "--homer", "siren"},
                                         {"simulate", out, "--pool", "406", "--homer", "am"},
                                         {"simulate", out, "--center", "100M"}})
            QCOMPARE(runSafet(words).status, 2);
        QVERIFY(!QFileInfo::exists(out + ".sigmf-data"));
        const ProgramResult result = runSafet({"simulate", m_folder.path("no/out")});
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("cannot write"));
    }
};

SAFET_TEST(ScanTest)
#include "scan_test.moc"
