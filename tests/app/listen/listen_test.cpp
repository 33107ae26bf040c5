#include "core/history/history.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"
#include "tests/support/xml_outline.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

#include <csignal>

using namespace safet;
using namespace safet::test;

/// `listen` and `export`, through the real program.
class ListenTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_data;

    QStringList listen(const QStringList &options) const
    {
        return QStringList{"listen", "--json", "--data-dir", m_data->path()} + options;
    }

    /// Starts the demo and waits until it has printed `text`, which stays to be read.
    bool startDemo(QProcess &process, const QString &speed, const QByteArray &text) const
    {
        process.start(buildPath("safe-t"), listen({"--demo", "--speed", speed}));
        while (!process.peek(1 << 20).contains(text)) {
            if (!process.waitForReadyRead(programPatienceMs))
                return false;
        }
        return true;
    }

    std::vector<RunLog> stored() const
    {
        return History(m_data->filePath("history.sqlite"), History::Access::Read).logs();
    }

    ProgramResult exportTo(const QString &name) const
    {
        return runSafet({"export", m_data->filePath(name), "--data-dir", m_data->path()});
    }

private slots:
    void init() { m_data = std::make_unique<QTemporaryDir>(); }

    void printsTheSituationAtTheStartAndAfterEachEvent()
    {
        const ProgramResult result =
            runSafet(listen({"--demo", "--speed", "0", "--duration", "60", "--situation"}));
        const QList<QJsonObject> situations = result.objects("situation");
        QCOMPARE(2 * situations.size() - 1, result.output.count(u'\n'));
        QVERIFY(situations.first()["target"].isNull());
        const QJsonObject &last = situations.last();
        QCOMPARE(last["target"], "2E1C010002FFBFF");
        SAFET_NEAR(last["range_m"].toDouble(), 3605, 5);
        SAFET_NEAR(last["fix_age_s"].toDouble(), 57, 0.1);
        SAFET_NEAR(last["next_burst_s"].toDouble(), 49, 0.1);
        QCOMPARE(last["notices"][0]["kind"], "test");
        QCOMPARE(last["notices"][1]["kind"], "homer-present");
        QCOMPARE(result.objects("burst").at(1)["fix_age_s"], 53);

        for (const char *name : {"pool.kml", "pool.csv"})
            QCOMPARE(exportTo(name).status, 0);
        QVERIFY(contentsOf(m_data->filePath("pool.kml")).contains("unchanged for 53 s"));
        QVERIFY(contentsOf(m_data->filePath("pool.csv")).contains(",53,unchanged,"));
    }

    void poolScenario()
    {
        const ProgramResult result = runSafet(listen({"--demo", "--speed", "0"}));
        QCOMPARE(result.status, 0);
        const QList<QJsonObject> bursts = result.objects("burst");
        QCOMPARE(bursts.size(), 7);
        QVERIFY(result.objects("situation").isEmpty());
        for (const QJsonObject &burst : bursts) {
            QCOMPARE(burst["country"], "United States");
            QCOMPARE(burst["country_code"], 368);
            QCOMPARE(burst["hex_id"], "2E1C010002FFBFF");
            QCOMPARE(burst["origin"], "demo");
            SAFET_NEAR(burst["latitude"].toDouble(), 38.99889, 1e-5);
            SAFET_NEAR(burst["longitude"].toDouble(), -76.84111, 1e-5);
        }
        const QList<QJsonObject> homers = result.objects("homer");
        QCOMPARE(homers.size(), 2);
        QCOMPARE(homers[0]["state"], "present");
        QCOMPARE(homers[1]["state"], "ceased");
        QVERIFY(homers[0]["reported_s"].toDouble() < 5 && bursts[0]["reported_s"].toDouble() < 5);
        SAFET_NEAR(homers[1]["offset_s"].toDouble(), 420.5, 1);

        for (const char *name : {"pool.kml", "pool.GPX", "pool.csv"})
            QCOMPARE(exportTo(name).status, 0);
        const QByteArray text = contentsOf(m_data->filePath("pool.kml"));
        const XmlOutline kml(text);
        QVERIFY(kml.wellFormed());
        QCOMPARE(kml.texts("Point/coordinates"), QStringList(7, "-76.841111,38.998889,0"));
        QCOMPARE(
            contentsOf(QDir(m_data->filePath("kml")).entryInfoList({"*.kml"}).at(0).filePath()),
            text);
        QCOMPARE(XmlOutline(contentsOf(m_data->filePath("pool.GPX"))).texts("wpt/@lat").size(), 7);
        QCOMPARE(contentsOf(m_data->filePath("pool.csv")).count(",burst,"), 7);
    }

    void signalEndsTheRunInOrder()
    {
        for (const int signal : {SIGINT, SIGTERM}) {
            QProcess process;
            QVERIFY(startDemo(process, "2", "present"));
            ::kill(static_cast<pid_t>(process.processId()), signal);
            const ProgramResult result = resultOf(process);
            QCOMPARE(result.status, 0);
            QCOMPARE(result.objects("homer").last().value("state"), "unknown");
            QCOMPARE(stored().back().episodes.at(0).state, HomerState::Unknown);
        }
    }

    void killedItLosesNoAnnouncedEvent()
    {
        QRandomGenerator random(1);
        QList<std::size_t> announced;
        for (int round = 0; round < 6; ++round) {
            QProcess process;
            QVERIFY(startDemo(process, "40", "\"burst\""));
            QTest::qSleep(round == 0 ? 1 : random.bounded(1, 1000));
            process.kill();
            announced << resultOf(process).objects("burst").size();
            QCOMPARE(stored().back().episodes.at(0).state, HomerState::Present);
        }
        QCOMPARE(runSafet(listen({"--demo", "--duration", "0"})).errors.contains("history"), false);
        const std::vector<RunLog> logs = stored();
        const QFileInfoList kmls = QDir(m_data->filePath("kml")).entryInfoList({"*.kml"});
        for (int i = 0; i < announced.size(); ++i) {
            QVERIFY(announced[i] > 0 && logs.at(i).bursts.size() >= announced[i]);
            QCOMPARE(logs.at(i).episodes.at(0).state, HomerState::Unknown);
            QCOMPARE(contentsOf(kmls.at(i).filePath()).count("<Point>"),
                     std::ssize(logs[i].bursts));
        }
    }

    void killedWhileStartingItStartsAgain()
    {
        for (int delayMs = 10; delayMs < 200; delayMs += 15) {
            QProcess process;
            process.start(buildPath("safe-t"), listen({"--demo"}));
            QTest::qSleep(delayMs);
            process.kill();
            process.waitForFinished(programPatienceMs);
        }
        const ProgramResult result =
            runSafet(listen({"--demo", "--speed", "0", "--duration", "9"}));
        QVERIFY2(!result.errors.contains("history"), qPrintable(result.errors));
        QCOMPARE(stored().back().bursts.size(), 1U);
    }

    void twoInstancesAndAnExportShareAFolder()
    {
        QProcess first;
        QVERIFY(startDemo(first, "1", "present"));
        const ProgramResult second =
            runSafet(listen({"--demo", "--speed", "0", "--duration", "60"}));
        QCOMPARE(second.objects("burst").size(), 2);
        QCOMPARE(exportTo("both.csv").status, 0);
        QVERIFY(contentsOf(m_data->filePath("both.csv")).contains(",present,"));
        QCOMPARE(stored().at(0).episodes.at(0).state, HomerState::Present);

        first.terminate();
        const ProgramResult result = resultOf(first);
        QVERIFY2(!result.errors.contains("history"), qPrintable(result.errors));
        QCOMPARE(std::ssize(stored().at(0).bursts), result.objects("burst").size());
        QCOMPARE(stored().at(1).bursts.size(), 2U);
    }

    void replayWithoutAStartHasNullTimes()
    {
        SAFET_NEEDS_SHARED();
        const ProgramResult result = runSafet(listen(
            {"--replay", sharedPath("recordings/second-generation-iq.wav"), "--speed", "0"}));
        QCOMPARE(result.status, 0);
        const QJsonObject burst = result.objects("burst").value(0);
        QCOMPARE(burst["origin"], "replay");
        QVERIFY(burst["time"].isNull());
        QCOMPARE(burst["hex_id"].toString().size(), 23);
        QCOMPARE(exportTo("replay.kml").status, 0);
        const QByteArray kml = contentsOf(m_data->filePath("replay.kml"));
        QVERIFY(kml.contains("REPLAY " + burst["hex_id"].toString().toUtf8()));
        QVERIFY(!kml.contains("<when>"));
    }

    void noRadioIsNotSilence()
    {
        const ProgramResult result =
            runSafet(listen({"--radio", "driver=none", "--duration", "2"}));
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("no radio was listening"));
    }

    void withoutADisplayTheWindowListens()
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(buildPath("safe-t"),
                      {"--demo", "--speed", "0", "--duration", "9", "--data-dir", m_data->path()});
        const ProgramResult result = resultOf(process);
        QCOMPARE(result.status, 0);
        QVERIFY(result.errors.contains("no display"));
        QVERIFY(result.output.startsWith("[DEMO]"));
        QVERIFY(result.output.contains("United States (368), 2E1C010002FFBFF, 38.99889° N"));
    }

    void refuses_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        QTest::newRow("lisen") << 2 << "lisen";
        QTest::newRow("listen --loud") << 2 << "loud";
        QTest::newRow("listen --demo --replay a.wav") << 2 << "exclude";
        QTest::newRow("listen --demo --speed -1") << 2 << "--speed";
        QTest::newRow("listen --demo --duration nan") << 2 << "--duration";
        QTest::newRow("listen --demo --rate 48k") << 2 << "--replay";
        QTest::newRow("listen --replay none.wav") << 1 << "none.wav";
        QTest::newRow("export") << 2 << "one file";
        QTest::newRow("export a.txt") << 2 << ".kml";
        QTest::newRow("export none/a.kml") << 1 << "none/a.kml";
        QTest::newRow("export a.kml --run 9") << 1 << "no run 9";
    }
    void refuses()
    {
        QFETCH(QString, cause);
        const ProgramResult result =
            runSafet(QString(QTest::currentDataTag()).split(' ') << "--data-dir" << m_data->path());
        QTEST(result.status, "status");
        QVERIFY2(result.errors.contains(cause), qPrintable(result.errors));
        QCOMPARE(result.output, "");
    }
};

SAFET_TEST(ListenTest)
#include "listen_test.moc"
