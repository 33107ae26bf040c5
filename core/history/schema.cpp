#include "core/history/schema.h"

#include "core/history/history.h"
#include "core/history/migration.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QUrl>

#include <array>

namespace safet {
namespace {

struct SchemaWords
{
    Q_DECLARE_TR_FUNCTIONS(SchemaWords)
};

constexpr int applicationId = 0x53414654; // "SAFT"
/// Reading a larger file from an SD card would delay listening. Its damage shows when it is met.
constexpr qint64 largestCheckedBytes = 8 << 20;

/// A new history begins with these too, and is upgraded like any other.
constexpr std::array firstSchema{
    R"(CREATE TABLE runs (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        origin TEXT NOT NULL,
        source TEXT,
        start_ms INTEGER,
        opened_ms INTEGER,
        clock_unset INTEGER NOT NULL DEFAULT 0,
        duration_s REAL NOT NULL DEFAULT 0,
        since_power_on_s REAL,
        since_program_start_s REAL,
        ended INTEGER NOT NULL DEFAULT 0))",
    R"(CREATE TABLE events (
        id INTEGER PRIMARY KEY,
        run_id INTEGER NOT NULL REFERENCES runs,
        type TEXT NOT NULL,
        offset_s REAL NOT NULL,
        reported_s REAL NOT NULL,
        state TEXT,
        message TEXT,
        integrity TEXT,
        corrected_bits INTEGER,
        hex_id TEXT,
        purpose TEXT,
        latitude REAL,
        longitude REAL,
        keywords TEXT,
        details TEXT NOT NULL))",
    "CREATE INDEX events_by_run ON events (run_id, type)",
    R"(CREATE TABLE homer_episodes (
        run_id INTEGER NOT NULL REFERENCES runs,
        number INTEGER NOT NULL,
        state TEXT NOT NULL,
        first_heard_s REAL NOT NULL,
        announced_s REAL NOT NULL,
        last_heard_s REAL NOT NULL,
        intermittent INTEGER NOT NULL,
        details TEXT NOT NULL,
        PRIMARY KEY (run_id, number)))",
};

/// 0 for a database with nothing in it yet.
int versionOf(Database &database)
{
    const int version = database.value("PRAGMA user_version").toInt();
    if (version > History::schemaVersion) {
        throw HistoryError(HistoryError::Cause::LaterVersion,
                           SchemaWords::tr("The history %1 is from a later version of SAFE-T "
                                           "(schema %2, not %3), and is left untouched")
                               .arg(database.path(), QString::number(version),
                                    QString::number(History::schemaVersion)));
    }
    if (version == 0 && database.value("SELECT count(*) FROM sqlite_master").toInt() == 0)
        return 0;
    if (version < 1 || database.value("PRAGMA application_id").toInt() != applicationId)
        database.throwDamaged(SchemaWords::tr("it is not a SAFE-T history"));
    return version;
}

void createFirstSchema(Database &database)
{
    for (const char *statement : firstSchema)
        database.run(statement);
    database.run(QString("PRAGMA application_id = %1").arg(applicationId));
    database.run("PRAGMA user_version = 1");
}

/// In one transaction, so a power cut leaves it as it was.
void upgradeSchema(Database &database, SearchKind presentKind)
{
    database.write([&] {
        if (versionOf(database) == 0)
            createFirstSchema(database);
        if (versionOf(database) == 1)
            groupIntoSearches(database, presentKind);
        database.run(QString("PRAGMA user_version = %1").arg(History::schemaVersion));
    });
}

QString readOnlyUriOf(const QString &path)
{
    const QFileInfo file(path);
    const QString uri =
        QUrl::fromLocalFile(file.absoluteFilePath()).toString(QUrl::FullyEncoded) + "?mode=ro";
    // On a read-only disk SQLite cannot make the log's index, nor can anyone change the file.
    const bool fixed =
        !QFileInfo(file.absolutePath()).isWritable() && !QFileInfo::exists(path + "-wal");
    return fixed ? uri + "&immutable=1" : uri;
}

std::unique_ptr<Database> connectReadOnly(const QString &path)
{
    return std::make_unique<Database>(readOnlyUriOf(path), "QSQLITE_OPEN_READONLY;QSQLITE_OPEN_URI",
                                      path);
}

/// In memory. Null if another program has upgraded the file meanwhile.
std::unique_ptr<Database> upgradedCopyOf(const QString &path, SearchKind presentKind)
{
    auto copy = std::make_unique<Database>(":memory:", "QSQLITE_OPEN_URI", path);
    createFirstSchema(*copy);
    copy->run("ATTACH ? AS old", {readOnlyUriOf(path)});
    bool old = false;
    copy->read([&] {
        old = copy->value("PRAGMA old.user_version").toInt() == 1;
        for (const char *table : {"runs", "events", "homer_episodes"}) {
            if (old)
                copy->run(QString("INSERT INTO main.%1 SELECT * FROM old.%1").arg(table));
        }
    });
    copy->run("DETACH old");
    upgradeSchema(*copy, presentKind);
    return old ? std::move(copy) : nullptr;
}

/// Looks without writing: merely closing a writable connection may change the file.
void inspect(const QString &path)
{
    const std::unique_ptr<Database> database = connectReadOnly(path);
    if (versionOf(*database) == 0 || QFileInfo(path).size() > largestCheckedBytes)
        return;
    const QString verdict = database->value("PRAGMA quick_check(1)").toString();
    if (verdict != "ok")
        database->throwDamaged(verdict.section('\n', -1));
}

} // namespace

std::unique_ptr<Database> openForReading(const QString &path, SearchKind presentKind)
{
    std::unique_ptr<Database> database = connectReadOnly(path);
    int version = 0;
    database->read([&] { version = versionOf(*database); });
    if (version == 0)
        return openInMemory();
    std::unique_ptr<Database> copy = version == 1 ? upgradedCopyOf(path, presentKind) : nullptr;
    return copy ? std::move(copy) : std::move(database);
}

std::unique_ptr<Database> openForWriting(const QString &path, SearchKind presentKind)
{
    // A journal is left only by a power cut while the file was being made; a writer undoes it.
    if (QFileInfo(path).size() > 0 && !QFileInfo::exists(path + "-journal"))
        inspect(path);
    auto database = std::make_unique<Database>(QFileInfo(path).absoluteFilePath(), "", path);
    const int version = versionOf(*database);
    // The log lets exports read while events are written. FULL syncs it at every commit.
    database->run("PRAGMA journal_mode = WAL");
    database->run("PRAGMA synchronous = FULL");
    // An upgrade makes the log as large as the history.
    database->run("PRAGMA journal_size_limit = 8388608");
    if (version < History::schemaVersion)
        upgradeSchema(*database, presentKind);
    return database;
}

std::unique_ptr<Database> openInMemory()
{
    auto database = std::make_unique<Database>(":memory:", "", ":memory:");
    upgradeSchema(*database, SearchKind::Real);
    return database;
}

} // namespace safet
