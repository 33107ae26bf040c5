#include "core/history/database.h"
#include "core/history/history.h"
#include "core/situation/names.h"
#include "tests/support/paths.h"
#include "tests/support/sample_events.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace safet;
using namespace safet::test;

/// Rows as schema 1 had them, for what no fixture can hold: days of time, and taps on the screen.
class MigrationTest : public QObject
{
    Q_OBJECT

    static constexpr double dayS = 24 * 3600;

    QTemporaryDir m_folder;
    QString m_path;
    std::unique_ptr<Database> m_old;
    qint64 m_runId = 0;

    void addRun(double startS, bool clockUnset = false, const QString &origin = "live")
    {
        m_old->run("INSERT INTO runs (id, origin, start_ms, clock_unset, duration_s, ended) "
                   "VALUES (?, ?, ?, ?, 100, 1)",
                   {++m_runId, origin, sampleRun().timeAt(startS).toMSecsSinceEpoch(), clockUnset});
    }

    void addRow(double offsetS, const QString &type, const QVariant &state, const QString &id = {},
                const QString &details = "{}")
    {
        m_old->run(
            "INSERT INTO events (run_id, type, offset_s, reported_s, state, hex_id, details) "
            "VALUES (?, ?, ?, ?, ?, ?, ?)",
            {m_runId, type, offsetS, offsetS, state, id, details});
    }

    void addBurst(double offsetS, double frequencyHz = 406.025e6, const QString &purpose = "test")
    {
        addRow(offsetS, "burst", {}, "2E1C010002FFBFF",
               QString(R"({"frequency_hz":%1})").arg(frequencyHz, 0, 'f'));
        m_old->run("UPDATE events SET message = ?, integrity = 'full', purpose = ? "
                   "WHERE id = last_insert_rowid()",
                   {challengeHex.data(), purpose});
    }

    void addAlert(double offsetS, const QString &id, bool withPlace = true)
    {
        addRow(offsetS, "action", "set-alert", id,
               withPlace ? R"({"latitude":50,"longitude":-1})" : "{}");
    }

    /// Oldest first, such as "real finished, exercise".
    QString upgraded(SearchKind presentKind = SearchKind::Real) const
    {
        QStringList words;
        for (const StoredSearch &one :
             History(m_path, History::Access::Read, presentKind).searches())
            words.prepend(qNameOf(one.kind) + (one.finished ? " finished" : ""));
        return words.join(", ");
    }

private slots:
    void init()
    {
        m_path = m_folder.filePath(QTest::currentTestFunction());
        m_runId = 0;
        QVERIFY(putFile(m_path, contentsOf(sourcePath("tests/core/history/version1.sqlite"))));
        m_old = std::make_unique<Database>(m_path, "", m_path);
        for (const char *table : {"events", "homer_episodes", "runs"})
            m_old->run(QString("DELETE FROM ") + table);
    }
    void cleanup() { m_old.reset(); }

    void aFreshStartOrADayEndsASearch()
    {
        addRun(0);
        addBurst(1);
        addRow(5, "action", "fresh-search");
        addBurst(9);
        addRun(200, false, "demo");
        addBurst(1);
        addRun(0.9 * dayS);
        addBurst(1);
        addBurst(0.9 * dayS, 406.025e6, "self-test");
        QCOMPARE(upgraded(), "real finished, real, demo finished");
        addBurst(1.1 * dayS);
        addRun(5 * dayS);
        addBurst(1, 406.025e6, "self-test");
        QCOMPARE(upgraded(), "real finished, real finished, demo finished, real finished");
    }

    void anUnsetClockEndsNone()
    {
        addRun(0);
        addBurst(1);
        addRun(-400 * dayS, true);
        addBurst(1);
        addRun(500);
        addBurst(1);
        QCOMPARE(upgraded(), "real");
    }

    void practiceFrequenciesTellAnExercise()
    {
        addRun(0);
        addBurst(1);
        addRun(200); // Set in the file, so with no fresh start.
        addBurst(1, 433.95e6, "distress");
        addRun(400);
        addAlert(1, "A");
        QCOMPARE(upgraded(), "real, exercise");

        addRun(600);
        addRow(0, "action", "fresh-search");
        addAlert(1, "B");
        const QString before = "real finished, exercise finished, ";
        QCOMPARE(upgraded(SearchKind::Real), before + "real");
        QCOMPARE(upgraded(SearchKind::Exercise), before + "exercise");
        addRun(800);
        addRow(1, "homer", "present", {}, R"({"channel_hz":121775000})");
        QCOMPARE(upgraded(SearchKind::Real), before + "exercise");
    }

    void anAlertTookThePlaceOfTheLast()
    {
        addRun(0);
        for (const char *id : {"A", "A", "B", "", "A"})
            addAlert(1, id);
        addAlert(2, "", false);
        Run next = sampleRun();
        next.id = 2;
        QStringList steps;
        const OpenSearch open = History(m_path, History::Access::Write).searchOf(next);
        for (const Event &step : open.record.earlier.at(0).steps) {
            const auto &action = std::get<Action>(step);
            steps << (action.kind == Action::Kind::SetAlert ? "+" : "-")
                         + QString(action.id.c_str());
        }
        QCOMPARE(steps.join(' '), "+A +A -A +B -B + - +A -A");
    }
};

SAFET_TEST(MigrationTest)
#include "migration_test.moc"
