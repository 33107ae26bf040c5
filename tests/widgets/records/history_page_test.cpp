#include "core/situation/situation.h"
#include "tests/support/scenery.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/records/history_page.h"

using namespace safet;
using namespace safet::test;

class HistoryPageTest : public QObject
{
    Q_OBJECT

    struct Screen
    {
        Screen()
        {
            live.id = history.addRun(live);
            history.store(live,
                          std::vector<Event>{sweepingHomer(1, HomerState::Present),
                                             inDistress(sampleBurst(3)), secondGenerationBurst(9)});
            demo.kind = SearchKind::Demo;
            demo.id = history.addRun(demo);
            std::vector<Event> many(100);
            for (int i = 0; i < 100; ++i)
                many[i] = sampleBurst(60.0 * i);
            history.store(demo, many);
            stage.emplace(page);
        }

        int rows() const { return events->model()->rowCount(); }

        History history;
        Run live = sampleRun();
        Run demo = sampleRun();
        Situation situation;
        ui::HistoryPage *page =
            new ui::HistoryPage([this]() -> const History & { return history; }, situation);
        ui::RecordTable *events = page->findChild<ui::RecordTable *>("eventTable");
        std::optional<Stage> stage;
    };

private slots:
    void listsEveryEventAndMarksTheDemo()
    {
        const Screen screen;
        QCOMPARE(screen.rows(), 103);
        QVERIFY(rowText(*screen.events, 0).startsWith("15:39:00 UTC\n2025-06-03\nDEMO"));
        QVERIFY(rowText(*screen.events, 99).startsWith("14:00:00 UTC"));
        QVERIFY(rowText(*screen.events, 102).contains("PRESENT"));
        QVERIFY(!rowText(*screen.events, 102).contains("DEMO"));
    }

    void filtersByRunKindAndText()
    {
        const Screen screen;
        tapRow(shown<ui::RecordTable>(*screen.page, "runTable"), 2);
        QCOMPARE(screen.rows(), 3);
        for (const auto &[key, rows] : {std::pair{"Homer", 1}, {"Distress", 1}, {"Bursts", 2}}) {
            tap(*screen.page, key);
            QCOMPARE(screen.rows(), rows);
        }
        tap(*screen.page, "search");
        typeOnKeypad(*screen.page->window(), "fran");
        tap(*screen.page->window(), "accept");
        QCOMPARE(screen.rows(), 1);
        QVERIFY(rowText(*screen.events, 0).contains("France"));

        qint64 saved = 0;
        connect(screen.page, &ui::HistoryPage::saveAsked,
                [&](const std::optional<Run> &run) { saved = run ? run->id : 0; });
        tap(*screen.page, "saveKml");
        QCOMPARE(saved, screen.live.id);
    }

    void burstOpensItsFieldsAndReception()
    {
        const Screen screen;
        const QWidget &window = *screen.page->window();
        tapRow(screen.events, 0);
        QCOMPARE(shown<ui::RecordTable>(window)->model()->rowCount(),
                 std::ssize(fieldsOf(decodeHex(challengeHex))));
        tap(window, "Reception");
        QVERIFY(shown(window, "Received: 2025-06-03 15:39:00 UTC"));
    }

    void newEventsLeaveTheScrolledViewStill()
    {
        Screen screen;
        screen.events->scrollTo(screen.events->model()->index(50, 0), QTableView::PositionAtTop);
        const QString top = rowText(*screen.events, screen.events->rowAt(0));
        screen.history.store(screen.demo, std::vector<Event>{sampleBurst(7000)});
        screen.page->invalidate();
        QTRY_COMPARE(screen.rows(), 104);
        QCOMPARE(rowText(*screen.events, screen.events->rowAt(0)), top);
    }
};

SAFET_TEST(HistoryPageTest)
#include "history_page_test.moc"
