#include "core/navigation/navigation.h"
#include "tests/support/paths.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace safet;
using namespace safet::test;

/// What `locate` makes of the shared tables, and of people's real bearings.
class LocateTest : public QObject
{
    Q_OBJECT

    static QString tablePath(const QString &name)
    {
        return sharedPath("cases/tables/" + name + ".csv");
    }

    static QJsonObject fixOf(const QStringList &arguments)
    {
        return runSafet(QStringList{"locate", "--json"} + arguments).objects("fix").value(0);
    }

    static Region regionIn(const QJsonObject &fix)
    {
        return {{fix["latitude"].toDouble(), fix["longitude"].toDouble()},
                fix["semi_major_m"].toDouble(),
                fix["semi_minor_m"].toDouble(),
                fix["orientation_deg"].toDouble()};
    }

    static double missM(const QJsonObject &fix, const Place &truth = {44.3, -72.75})
    {
        return coordinateOf(regionIn(fix).centre).distanceTo(coordinateOf(truth));
    }

private slots:
    void init() { SAFET_NEEDS_SHARED(); }

    void theRegionHoldsOnRealBearings()
    {
        std::map<QByteArray, std::pair<QByteArray, Place>> trials;
        for (const QByteArray &line :
             contentsOf(sharedPath("cases/real-bearings.csv")).trimmed().split('\n').mid(1)) {
            const QByteArrayList cells = line.trimmed().split(',');
            trials[cells[0]].first += cells.mid(1, 4).join(',') + '\n';
            trials[cells[0]].second = {cells[5].toDouble(), cells[6].toDouble()};
        }
        const QTemporaryDir folder;
        int inside = 0;
        std::vector<double> axesM;
        for (const auto &[name, trial] : trials) {
            QFile table(folder.filePath(name));
            QVERIFY(table.open(QIODevice::WriteOnly));
            table.write("time,latitude,longitude,bearing\n" + trial.first);
            table.close();
            const QJsonObject fix = fixOf({table.fileName(), "--drift", "0"});
            QVERIFY2(!fix.isEmpty(), name);
            inside += holds(regionIn(fix), trial.second) ? 1 : 0;
            axesM.push_back(regionIn(fix).semiMajorM);
        }
        std::ranges::sort(axesM);
        qInfo("%d of %zu inside; median half axis %.0f m", inside, axesM.size(),
              axesM[axesM.size() / 2]);
        QVERIFY(inside >= 20 && axesM.size() == 23 && axesM[11] < 400);
    }

    void aStillOrAMovedBeaconIsFound()
    {
        for (const char *name : {"fixed-elt-three-hours", "one-team-in-zulu", "date-column"})
            QVERIFY2(missM(fixOf({tablePath(name)})) < 300, name);
        QVERIFY(missM(fixOf({tablePath("walked"), "--drift", "0"}), {50, -4}) < 100);
        QVERIFY(holds(regionIn(fixOf({tablePath("walked")})), {50, -4}));
    }

    void itSaysWhichWereRejectedOrReversed()
    {
        const QString table = tablePath("mission-reflection-reciprocal");
        const QJsonObject fix = fixOf({table});
        QString uses;
        for (const auto bearing : fix["bearings"].toArray())
            uses += QString::number(bearing.toObject()["row"].toInt())
                  + bearing.toObject()["use"].toString().left(3);
        QCOMPARE(uses, "1use2use3use4rej5rev6use7use8use");
        QVERIFY(missM(fix) < 300);

        const QTemporaryDir folder;
        const QString text = runSafet({"locate", table, "--kml", folder.filePath("a.kml")}).output;
        for (const char *part :
             {"7 of 8", "Row 4 (line 5), Alpha", ": reversed", "44°1", "on land"})
            QVERIFY2(text.contains(part), qPrintable(text));
        for (const char *part : {"7 of 8", "REJECTED", "REVERSED"})
            QVERIFY2(contentsOf(folder.filePath("a.kml")).contains(part), part);
        runSafet({"locate", table, "--kml", folder.filePath("a.gpx")});
        QVERIFY(contentsOf(folder.filePath("a.gpx")).contains("<gpx"));
    }

    void threeThatDisagreeAskForAFourth()
    {
        QVERIFY(fixOf({tablePath("three-one-reflected")}).isEmpty());
        QVERIFY(runSafet({"locate", tablePath("three-one-reflected")})
                    .output.contains("a fourth is needed"));
    }
};

SAFET_TEST(LocateTest)
#include "locate_test.moc"
