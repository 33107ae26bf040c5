#include "core/situation/status.h"
#include "tests/app/window/case_rig.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/program.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/search/alert_sheet.h"

#include <QJsonArray>
#include <QLineEdit>
#include <QTest>

using namespace safet;
using namespace safet::test;

class AlertSheetTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<CaseRig> m_rig;

    QWidget &window() const { return *m_rig->window; }
    Situation &situation() const { return m_rig->station.situation(); }
    Destination goal() const { return destinationOf(situation().search()).value(); }

    void enter(const QString &caption, const QString &text) const
    {
        shown<ui::Button>(window(), caption)->click();
        shown<QLineEdit>(window())->setText(text);
        tap(window(), "accept");
    }

    void paste(const QString &text) const
    {
        tap(window(), "alert");
        shown<ui::AlertSheet>(window())->paste(text);
    }

private slots:
    void init()
    {
        m_rig = std::make_unique<CaseRig>();
        tap(window(), "homingButton");
    }
    void cleanup() { m_rig.reset(); }

    void theErrorAndTheAgeBelongToOnePosition()
    {
        const QDateTime taken = situation().run().timeAt(situation().nowS() - 3600).toUTC();
        paste("DOA 39 10.0N 076 54.0W ESTIMATED ERROR 8 NM at " + taken.toString(Qt::ISODate));
        tap(window(), "accept");
        QCOMPARE(goal().uncertaintyM, 8 * metresPerNauticalMile);
        SAFET_NEAR(ageOf(goal(), situation()).value().seconds, 3600, 5);

        tap(window(), "alert");
        enter("Error, NM", "1");
        tap(window(), "accept");
        QCOMPARE(goal().uncertaintyM, metresPerNauticalMile);
        SAFET_NEAR(ageOf(goal(), situation()).value().seconds, 3600, 5);

        tap(window(), "alert");
        enter("Position", "39 20 N 76 54 W");
        tap(window(), "accept");
        QCOMPARE(goal().uncertaintyM, 5000);
        QCOMPARE(ageOf(goal(), situation()).value().kind, FixAge::Kind::Entered);

        tap(window(), "alert");
        enter("Age, minutes", "20");
        tap(window(), "accept");
        SAFET_NEAR(ageOf(goal(), situation()).value().seconds, 1200, 5);
    }

    void offersItsIdsAndQuestionsAFarPosition()
    {
        OwnFix fix;
        fix.coordinate = {39, -76.9};
        situation().setOwnFix(fix);
        paste("992E420FF400F9D 2E1C010002FFBFF\nDOPPLER A 39 10.0N 076 54.0E PROB 79 ERROR 3 NM\n"
              "DOPPLER B 39 20.0N 076 54.0W PROB 21");
        QVERIFY(textOf(window(), "remarks").contains("from the boat"));
        if (const QString folder = qEnvironmentVariable("SAFET_SCREENSHOTS"); !folder.isEmpty())
            window().grab().save(folder + "/alert-sheet.png");
        shown<ui::Button>(window(), "It gives several")->click();
        QVERIFY(!textOf(window(), "remarks").contains("from the boat"));
        for (int i = 0; i < 2; ++i)
            shown<ui::Button>(window(), "It names several")->click();
        tap(window(), "accept");
        QCOMPARE(goal().id, "2E1C010002FFBFF");
    }

    void takesAFileAsDecodeDoes()
    {
        const QString path = sourcePath("tests/fuzz/seeds/alert/french.txt");
        tap(window(), "alert");
        enter("From a file", path);
        tap(window(), "accept");
        const QJsonObject json =
            runSafet({"decode", "--json", "--alert", path}).objects("alert").value(0);
        QCOMPARE(json["hex_ids"][0].toString().toStdString(), goal().id);
        QCOMPARE(json["positions"][0]["error_m"].toDouble(), goal().uncertaintyM);
        QCOMPARE(runSafet({"decode", "--alert", "-"}, "Call 555 0100").status, 1);
        QCOMPARE(runSafet({"decode", "--alert", "-"}, "4418N 07245W").status, 0);
    }
};

SAFET_TEST(AlertSheetTest)
#include "alert_sheet_test.moc"
