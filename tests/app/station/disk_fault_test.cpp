#include "core/history/database.h"
#include "tests/app/station/station_rig.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::test;

class DiskFaultTest : public QObject
{
    Q_OBJECT

    static bool receives(StationRig &rig)
    {
        rig.hear(sampleBurst(3));
        return rig.station->situation().burstCount() == 1
            && rig.station->history().logs().back().bursts.size() == 1;
    }

private slots:
    void fullDiskLosesNothingOnceThereIsRoom()
    {
        StationRig rig;
        rig.switchOn();
        rig.hear(sampleHomer(1, HomerState::Present));
        rig.hear(sampleBurst(3));
        {
            const FullDisk fullDisk;
            rig.hear(sampleBurst(56));
            rig.pass(60);
            rig.hear(sampleHomer(70, HomerState::Ceased));
            rig.station->start({});
            rig.hear(sampleBurst(5));
            rig.pass(60);
        }
        QVERIFY(rig.warnsOf("in memory only"));
        QCOMPARE(rig.station->history().logs().at(0).bursts.size(), 2U);
        QCOMPARE(rig.onDisk().at(0).bursts.size(), 1U);

        QVERIFY(rig.pass(60));
        QVERIFY(!rig.warnsOf("in memory only"));
        rig.hear(sampleBurst(130));
        const std::vector<RunLog> logs = rig.onDisk();
        QCOMPARE(logs.size(), 2U);
        QCOMPARE(logs[0].bursts.size(), 2U);
        QCOMPARE(logs[0].episodes.at(0).state, HomerState::Ceased);
        QCOMPARE(logs[1].bursts.size(), 2U);
        QCOMPARE(rig.station->situation().run().id, logs[1].run.id);
        rig.station.reset();
        QCOMPARE(rig.kmlFiles().size(), 2);
    }

    void searchesGoOnAndCountOnWhileTheDiskIsFull()
    {
        StationRig rig;
        rig.switchOn();
        const Situation &situation = rig.station->situation();
        rig.hear(sampleBurst(3));
        rig.station->start({});
        {
            const FullDisk fullDisk;
            rig.hear(sampleBurst(5));
            rig.station->start({});
            QCOMPARE(situation.search().id(), 1);
            QCOMPARE(situation.search().targetBeacon()->burstCount(), 2);
            rig.station->situation().act({.kind = Action::Kind::Finish});
            rig.hear(sampleBurst(7, decodeHex(secondGenerationHex)));
            rig.station->start({});
            QCOMPARE(situation.search().id(), 2);
            QCOMPARE(situation.search().casualties().size(), 1U);
        }
        QVERIFY(rig.pass(60) && !rig.warnsOf("in memory only"));
        const Search &search = rig.restart(10).search();
        QCOMPARE(search.id(), 2);
        QCOMPARE(search.targetId(), decodeHex(secondGenerationHex).hexId);
        QVERIFY(rig.station->history().searches().at(1).finished);
    }

    void folderThatCannotBeMadeOnlyWarns()
    {
        StationRig rig;
        QVERIFY(putFile(rig.folder.path(), "a file is in the way"));
        rig.switchOn();
        QVERIFY(rig.warnsOf("Cannot make the data folder"));
        QVERIFY(receives(rig));
        rig.station->setSettings({});
        QVERIFY(rig.warnsOf("settings are not saved"));
    }

    void damagedHistoriesAreKeptAside()
    {
        StationRig rig;
        for (const QByteArray number : {"1", "2"}) {
            QVERIFY(putFile(rig.folder.history(), number.repeated(5000)));
            rig.switchOn();
            QVERIFY(rig.warnsOf("history.sqlite.damaged-" + number));
            QVERIFY(receives(rig));
            QCOMPARE(rig.onDisk().size(), 1U);
            rig.station.reset();
        }
        QCOMPARE(contentsOf(rig.folder.history() + ".damaged-1"), QByteArray(5000, '1'));
        QCOMPARE(contentsOf(rig.folder.history() + ".damaged-2"), QByteArray(5000, '2'));
    }

    void damageWhileListeningLosesNoNewEvent()
    {
        StationRig rig;
        rig.switchOn();
        Database(rig.folder.history(), "", "").run("DROP TABLE events");
        QVERIFY(receives(rig));
        QCOMPARE(rig.onDisk().at(0).bursts.size(), 1U);
        QVERIFY(rig.reaches([&] { return rig.kml().contains("<Point>"); }));
        QVERIFY(rig.warnsOf("history.sqlite.damaged-1"));
        QVERIFY(!rig.warnsOf("in memory only"));
    }

    void laterHistoryIsLeftUntouched()
    {
        constexpr int userVersionLowByte = 63; // Of SQLite's file header.
        QByteArray later = contentsOf(sourcePath("tests/core/history/version1.sqlite"));
        later[userVersionLowByte] = History::schemaVersion + 1;
        StationRig rig;
        QVERIFY(putFile(rig.folder.history(), later));
        rig.switchOn();
        QVERIFY(receives(rig));
        QVERIFY(rig.pass(60));
        QVERIFY(rig.warnsOf("later version"));
        rig.station.reset();
        QCOMPARE(contentsOf(rig.folder.history()), later);
        QVERIFY(rig.kml().contains("2E1C010002FFBFF"));
    }

    void damagedSettingsOnlyWarn()
    {
        StationRig rig;
        QVERIFY(putFile(rig.folder.settings(), QByteArray(100, '\0')));
        rig.switchOn();
        QVERIFY(rig.warnsOf("settings.json is damaged"));
        QVERIFY(receives(rig));
    }
};

SAFET_TEST(DiskFaultTest)
#include "disk_fault_test.moc"
