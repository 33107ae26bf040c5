#include "core/export/alert_json.h"
#include "core/export/hand_over.h"
#include "core/situation/wording.h"
#include "core/typed/table_text.h"
#include "tests/support/paths.h"
#include "tests/support/story.h"
#include "tests/support/test_registry.h"

#include <QDir>
#include <QJsonArray>
#include <QTest>
#include <QTimeZone>

using namespace safet;
using namespace safet::test;

class AlertTextTest : public QObject
{
    Q_OBJECT

    static inline const QStringList poolId{"2E1C010002FFBFF"};

    static AlertText read(const QString &text)
    {
        return readAlert(text, QDateTime({2026, 12, 20}, {14, 0}, QTimeZone::utc()));
    }

    static QString textOfFile(const QString &path)
    {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? textOfTable(file.readAll()) : QString();
    }

    /// Each as its latitude and what the JSON states of it.
    static QString positionsOf(const AlertText &alert)
    {
        QStringList all;
        for (const QJsonValue json : toJson(alert).value("positions").toArray()) {
            QStringList parts{QString::number(json["latitude"].toDouble(), 'f', 2)};
            for (const char *field : {"kind", "probability", "error_m"})
                parts << json[field].toVariant().toString();
            parts << json["time"].toString().mid(5, 11);
            all << parts.join(' ').simplified();
        }
        return all.join(" | ");
    }

private slots:
    void readsEachForm_data()
    {
        QTest::addColumn<QString>("positions");
        QTest::addColumn<int>("remarks");
        QTest::newRow("sit185-old")
            << "44.30 confirmed 12-20T12:40 | 44.30 encoded 12-20T12:40 | 44.31 doppler 0.79 "
               "12-20T12:40 | 41.17 doppler 0.21 12-20T12:40"
            << 1;
        QTest::newRow("sit185-new")
            << "44.30 encoded 62 12-20T12:10 | 44.31 doa 5556 12-20T12:40" << 0;
        QTest::newRow("table") << "44.30 encoded 12-20T12:50 | 44.31 doppler 0.79 7408 12-20T12:40 "
                                  "| 41.17 doppler 0.21 12-20T12:40 | 44.20 other 22224 12-20T11:00"
                               << 0;
        QTest::newRow("mail") << "44.30 1500 12-20T12:40" << 0;
        QTest::newRow("french")
            << "44.30 doppler 0.79 2500 12-20T12:40 | 41.17 unconfirmed 12-20T12:40" << 0;
        QTest::newRow("spanish")
            << "44.30 confirmed 3704 12-20T12:40 | 41.17 unconfirmed 12-20T12:40" << 0;
    }

    void readsEachForm()
    {
        QFETCH(QString, positions);
        QFETCH(int, remarks);
        const QString text = textOfFile(
            sourcePath(QString("tests/fuzz/seeds/alert/%1.txt").arg(QTest::currentDataTag())));
        for (const char *lineEnd : {"\n", "\r\r\n", "\r\n> ", "\n\n"}) {
            const AlertText alert = read(QString(text).replace("\n", lineEnd));
            QCOMPARE(alert.hexIds, poolId);
            QCOMPARE(positionsOf(alert), positions);
            QVERIFY2(alert.remarks.size() == remarks, qPrintable(alert.remarks.join(' ')));
        }
    }

    void readsRunningText_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("positions");
        QTest::addColumn<QString>("remark");
        const auto add =
            [](QString text, const char *positions, const char *remark = "") {
                const QByteArray name = text.toUtf8().toPercentEncoding(" ");
                QTest::newRow(name)
                    << text.replace("@1", "44 18.0N 072 45.0W").replace("@2", "41 10.1N 058 42.2W")
                    << positions << remark;
            };
        add("go to 38.99889, -76.84111 now", "39.00");
        add("38-59.93N 076-50.47W", "39.00");
        add("grid 18S UJ 40567 18265.", "39.00");
        add("CONFIRMED - NIL DOPPLER A - @2 PROB 21 DOPPLER B - @1 PROB 79",
            "44.30 doppler 0.79 | 41.17 doppler 0.21");
        add("21% @2, 79% @1", "44.30 0.79 | 41.17 0.21");
        add("@2 (not confirmed) or @1", "44.30 | 41.17 unconfirmed");
        add("Your position @2. Beacon at @1 +/- 3 NM", "44.30 5556 | 41.17 other");
        add("DOA - @1 EXPECTED ACCURACY UNKNOWN ALTITUDE 45 METRES", "44.30 doa");
        add("DOA - @1\nEXPECTED ACCURACY 8 KM", "44.30 doa 8000");
        add("@1\nAll vessels within 50 NM, battery 40 %", "44.30");
        add("lat,lon,error_m,time\n44.3000,-72.7500,300,2026-12-20T12:00Z",
            "44.30 300 12-20T12:00");
        add("DOPPLER B\n@1\nIt has no GPS\n@2", "44.30 doppler | 41.17");
        add("De\u0301tecte\u0301e 1200Z\x1B[0m\n@1", "44.30 12-20T12:00");
        add("@1 error 5", "44.30", "no unit");
        add("@1 at 1359Z", "44.30 12-20T13:59");
        add("@1 at 1401Z", "44.30 12-19T14:01");
        add("@1 at 211200Z", "44.30 11-21T12:00", "six digits");
        add("@1 at 24 DEC 1200 UTC", "44.30 12-24T12:00");
        add("@1 at 13:10", "44.30 12-20T13:10", "taken as UTC");
        add("@1 at 09:10 local", "44.30", "local time");
        add("@1 at 24 DEC 26 1200 UTC", "44.30 12-24T12:00", "future");
        add("Detected 1100Z\nDOA @2\nDetected 1200Z\nDOA @1",
            "44.30 doa 12-20T12:00 | 41.17 doa 12-20T11:00");
        add("Detected 1200Z\nGNSS @1\nTIME SINCE GNSS LOCATION GENERATED: 20 MINUTES",
            "44.30 encoded 12-20T11:40");
        add("Position 44 78.0N 072 45.0W", "", "position");
        add("Latitude: 44.3000", "", "position");
        add("Position 44 18.0 72 45.0", "", "position");
        add("HEX ID 2E1C010002FFBF", "", "No hex id");
    }

    void readsRunningText()
    {
        QFETCH(QString, text);
        QFETCH(QString, positions);
        QFETCH(QString, remark);
        const AlertText alert = read(text);
        const QString remarks = alert.remarks.join(' ');
        QCOMPARE(positionsOf(alert), positions);
        QVERIFY2(remark.isEmpty() ? remarks.isEmpty() : remarks.contains(remark),
                 qPrintable(remarks));
    }

    void matchesAnIdWithPositionBits()
    {
        const AlertText alert = read("Beacon #2E1C0 10002 12345, also 2E1C010002FFBFF");
        QCOMPARE(alert.hexIds, poolId);
        QVERIFY(read("Beacon #2E1C0 10002 12345").remarks.value(0).contains("changed"));
    }

    void anUnsetClockGivesNoTime()
    {
        const AlertText alert = readAlert("4418N 07245W at 1200Z", {});
        QCOMPARE(positionsOf(alert), "44.30");
        QVERIFY(alert.remarks.value(0).contains("clock"));
    }

    void readsTheSharedCases()
    {
        SAFET_NEEDS_SHARED();
        const QMap<QString, QGeoCoordinate> elsewhere{{"dash-between", {48.35667, -4.79217}},
                                                      {"french-O", {47.20833, -2.50167}}};
        const QFileInfoList files = QDir(sharedPath("cases/alerts")).entryInfoList(QDir::Files);
        QVERIFY(!files.isEmpty());
        for (const QFileInfo &file : files) {
            const AlertText alert = read(textOfFile(file.filePath()));
            QCOMPARE(alert.hexIds, poolId);
            const QGeoCoordinate right = elsewhere.value(file.baseName(), {44.3, -72.75});
            QVERIFY2(file.baseName() == "id-with-position-bits"
                         ? alert.remarks.value(0).contains("changed")
                         : !alert.positions.isEmpty()
                               && coordinateOf(alert.positions[0].place).distanceTo(right) < 2,
                     qPrintable(file.baseName()));
        }
        QCOMPARE(read(textOfFile(sharedPath("cases/alert.txt"))).hexIds, {"2DCC6409A4FFBFF"});
        QCOMPARE(read(textOfFile(sharedPath("cases/two-ids.txt"))).hexIds.size(), 2);
    }

    void theSearchUsesItsErrorAndItsTime()
    {
        const Place place{39, -74};
        Story story;
        story.setAlert("A", place);
        QCOMPARE(story.destination().value().uncertaintyM, 5000);
        QCOMPARE(fixAgeText(ageOf(story.destination().value(), story)), "entered 0 s ago");
        QVERIFY(!steeredHandOverOf(story).value().taken.isValid());

        story.takeBearingsTo(place, "A");
        QCOMPARE(story.destination().value().source, Destination::Source::Estimate);
        story.act(
            {.kind = Action::Kind::SetAlert, .id = "A", .place = place, .errorM = 60, .ageS = 420});
        QCOMPARE(fixAgeText(ageOf(story.destination().value(), story)), "7 min 00 s old");
        QCOMPARE(steeredHandOverOf(story).value().errorM(), 60);
        QCOMPARE(steeredHandOverOf(story).value().taken, story.run().timeAt(story.nowS() - 420));
    }
};

SAFET_TEST(AlertTextTest)
#include "alert_text_test.moc"
