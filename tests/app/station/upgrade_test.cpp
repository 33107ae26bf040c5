#include "core/history/database.h"
#include "tests/app/station/station_rig.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::test;

/// The fixture was written by the last release of schema 1, with fake radios: a live run, the
/// search demo, a live run begun with --fresh, and one that also heard an AIS distress.
class UpgradeTest : public QObject
{
    Q_OBJECT

    static QByteArray fixture()
    {
        return contentsOf(sourcePath("tests/core/history/version1-searches.sqlite"));
    }

    static void prepare(StationRig &rig)
    {
        QVERIFY(putFile(rig.folder.history(), fixture()));
        rig.clock.utc = rig.onDisk().back().run.timeAt(60);
    }

    static void expectTheSearch(const Situation &situation)
    {
        QCOMPARE(situation.search().id(), 3);
        QCOMPARE(situation.search().casualties().size(), 2U);
        QCOMPARE(situation.search().targetId(), "972000001");
    }

private slots:
    void aSearchUnderWayGoesOn()
    {
        StationRig rig;
        prepare(rig);
        QCOMPARE(contentsOf(rig.folder.history()), fixture());
        rig.switchOn();
        QCOMPARE(rig.station->warnings(), QStringList());
        expectTheSearch(rig.station->situation());
        const std::vector<StoredSearch> searches = rig.station->history().searches();
        QCOMPARE(searches.size(), 3U);
        QVERIFY(searches[1].kind == SearchKind::Demo && searches[2].finished);
    }

    void aFullDiskIsNoDamage()
    {
        StationRig rig;
        prepare(rig);
        {
            // It keeps the log's index in being, which cannot be made on a disk with no room at
            // all.
            Database reader(rig.folder.history(), "", "");
            reader.run("SELECT count(*) FROM runs");
            const FullDisk fullDisk;
            rig.switchOn();
            QVERIFY(rig.warnsOf("in memory only") && !rig.warnsOf("damaged"));
            expectTheSearch(rig.station->situation());
            rig.station->situation().act({0, Action::Kind::Name, "972000001", {}, "Engineer"});
            QVERIFY(rig.pass(20));
            QCOMPARE(contentsOf(rig.folder.history()), fixture());
        }
        QVERIFY(rig.pass(20) && !rig.warnsOf("in memory only"));
        expectTheSearch(rig.restart(10));
        QCOMPARE(rig.station->situation().search().target()->name, "Engineer");
    }

    void killedWhileUpgradingItLosesNothing()
    {
        constexpr int doublings = 14;
        StationRig rig;
        prepare(rig);
        const auto ask = [&](const QString &sql) {
            return Database(rig.folder.history(), "", "").value(sql).toLongLong();
        };
        const QString columns = "run_id, type, offset_s, reported_s, message, integrity, "
                                "corrected_bits, hex_id, purpose, details";
        for (int i = 0; i < doublings; ++i) {
            ask(QString("INSERT INTO events (%1) SELECT %1 FROM events WHERE run_id = 1 AND "
                        "type = 'burst'")
                    .arg(columns));
        }
        const QString count = "SELECT count(*) FROM events WHERE run_id <= 4 AND type != 'action'";
        const qint64 rows = ask(count);
        const QStringList listen{"listen", "--demo",     "--duration",
                                 "0",      "--data-dir", rig.folder.path()};

        // The log grows while the upgrade is written, to more than the size of the history.
        const qint64 bytes = QFileInfo(rig.folder.history()).size();
        int cut = 0;
        for (const qint64 loggedBytes : {qint64{1}, bytes / 3, bytes / 3 * 2}) {
            QProcess process;
            process.start(buildPath("safe-t"), listen);
            while (QFileInfo(rig.folder.history() + "-wal").size() < loggedBytes
                   && !process.waitForFinished(1)) {}
            process.kill();
            process.waitForFinished(programPatienceMs);
            cut += ask("PRAGMA user_version") == 1 ? 1 : 0;
            QCOMPARE(ask(count), rows);
        }
        QVERIFY(cut > 0);
        rig.switchOn();
        QCOMPARE(rig.station->warnings(), QStringList());
        expectTheSearch(rig.station->situation());
        QCOMPARE(ask(count), rows);
    }
};

SAFET_TEST(UpgradeTest)
#include "upgrade_test.moc"
