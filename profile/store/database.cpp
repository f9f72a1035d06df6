// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/database.h"

#include "support/logging.h"

#include <KLocalizedString>
#include <QDeadlineTimer>
#include <QDir>
#include <QRandomGenerator>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QStandardPaths>
#include <QThread>
#include <QUrl>

#include <atomic>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int schemaVersion = 1;
constexpr int applicationId = 0x53636E79; // "Scny"
constexpr std::array schema = {
    "CREATE TABLE folders (filesystem INTEGER, inode INTEGER, birth INTEGER, seed INTEGER NOT NULL,"
    " PRIMARY KEY (filesystem, inode, birth)) WITHOUT ROWID",
    "CREATE INDEX folders_by_seed ON folders (seed)",
    "CREATE TABLE icon_pins (name BLOB PRIMARY KEY, variation INTEGER NOT NULL, look INTEGER NOT NULL) WITHOUT ROWID",
    "CREATE TABLE backdrop_pins (place INTEGER PRIMARY KEY, folder BLOB NOT NULL, choice TEXT NOT NULL)",
    "CREATE TABLE state (key TEXT PRIMARY KEY, value) WITHOUT ROWID",
};

// Readers of version 1 ignore a table that they do not know, so this one needs no new version. The first write adds it.
constexpr auto visitsSchema = "CREATE TABLE IF NOT EXISTS visits (filesystem INTEGER, inode INTEGER, birth INTEGER,"
                              " place INTEGER NOT NULL, day INTEGER NOT NULL, PRIMARY KEY (filesystem, inode, birth)) WITHOUT ROWID";

// How long to wait for another process's transaction, in ms. A picture must come soon; a pin must not be lost.
constexpr int readTimeoutMs = 2000;
constexpr int writeTimeoutMs = 20'000;
constexpr int lockPollMs = 5;
constexpr int lockMemoryMs = 3000;

// SQLite's result codes.
constexpr int sqliteBusy = 5;
constexpr int sqliteCorrupt = 11;
constexpr int sqliteNotADatabase = 26;

class DamagedStore : public Error
{
public:
    explicit DamagedStore(const QString &cause)
        : Error(i18n("the store “%1” is damaged: %2", storePath(), cause))
    {
    }
};

[[noreturn]] void fail(const QSqlError &error)
{
    const int code = error.nativeErrorCode().toInt() & 0xFF;
    if (code == sqliteCorrupt || code == sqliteNotADatabase) {
        throw DamagedStore(error.databaseText());
    }
    const QString message = i18n("cannot use the store “%1”: %2", storePath(), error.databaseText());
    if (code == sqliteBusy) {
        throw StoreBusy(message);
    }
    throw Error(message);
}

/// Whether the store has its tables yet.
bool checkVersion(const Database &store)
{
    const int version = store.run("PRAGMA user_version").value(0).value(0).toInt();
    if (version > schemaVersion) {
        throw Error(i18n("the store “%1” is from a newer version of Scenery, and is left as it is", storePath()));
    }
    if (store.run("PRAGMA application_id").value(0).value(0).toInt() == applicationId && version == schemaVersion) {
        return true;
    }
    if (!store.run("SELECT 1 FROM sqlite_master LIMIT 1").isEmpty()) {
        throw DamagedStore(i18n("it is some other database"));
    }
    return false;
}

void createTables(const Database &store)
{
    for (const char *statement : schema) {
        store.run(statement);
    }
    store.run(QByteArray::number(applicationId).prepend("PRAGMA application_id = ").constData());
    store.run(QByteArray::number(schemaVersion).prepend("PRAGMA user_version = ").constData());
}

/// Closing the connection rolls back what was not committed. The journal is SQLite's default, since WAL fails on NFS homes.
void withConnection(int timeoutMs, const StoreWork &work)
{
    static std::atomic<quint64> counter;
    const QString name = "scenery-"_L1 + QString::number(counter++);
    const auto remover = qScopeGuard([&] { QSqlDatabase::removeDatabase(name); });
    QSqlDatabase connection = QSqlDatabase::addDatabase(u"QSQLITE"_s, name);
    // Readers too ask for writing, to roll back what a killed writer left; a read-only file still opens.
    connection.setDatabaseName(QUrl::fromLocalFile(storePath()).toString(QUrl::FullyEncoded) + "?mode=rw"_L1);
    connection.setConnectOptions("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT="_L1 + QString::number(lockPollMs));
    if (!connection.open()) {
        fail(connection.lastError());
    }
    work(Database(name, timeoutMs));
}

/// Once a wait for the lock has been in vain, those that follow are skipped. A hundred folders then cost one wait, not a hundred.
class LockMemory
{
public:
    void attempt(const std::function<void(int timeoutMs)> &work)
    {
        try {
            work(QDeadlineTimer::current().deadline() < m_lockedUntil ? 0 : readTimeoutMs);
            m_lockedUntil = 0;
        } catch (const StoreBusy &) {
            m_lockedUntil = QDeadlineTimer(lockMemoryMs).deadline();
            throw;
        }
    }

private:
    std::atomic<qint64> m_lockedUntil = 0;
};

/// Makes the file with its private mode, and returns its inode.
ino_t createStoreFile()
{
    const QByteArray path = QFile::encodeName(storePath());
    QDir().mkpath(QFileInfo(dataFolder()).path());
    struct stat status = {};
    // mknod() opens nothing: closing any descriptor of the file would drop the locks that other threads hold on it.
    if ((::mkdir(QFile::encodeName(dataFolder()).constData(), 0700) != 0 && errno != EEXIST)
        || (::mknod(path.constData(), S_IFREG | 0600, 0) != 0 && errno != EEXIST) || ::stat(path.constData(), &status) != 0) {
        throw Error(i18n("cannot create the store “%1”: %2", storePath(), qt_error_string(errno)));
    }
    return status.st_ino;
}

/// Of several processes that find the same damage, only the first moves the file.
void setAside(ino_t damaged, const QString &message)
{
    const int folder = ::open(QFile::encodeName(dataFolder()).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    const auto closer = qScopeGuard([&] { ::close(folder); });
    ::flock(folder, LOCK_EX);
    if (createStoreFile() != damaged) {
        return;
    }
    QString kept = storePath() + ".damaged"_L1;
    for (int number = 2; QFileInfo::exists(kept); ++number) {
        kept = storePath() + ".damaged-"_L1 + QString::number(number);
    }
    const auto move = [](const QString &from, const QString &to) {
        return ::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) == 0;
    };
    move(storePath() + "-journal"_L1, kept + "-journal"_L1);
    if (!move(storePath(), kept)) {
        throw Error(message);
    }
    qCWarning(SCENERY_LOG, "%s", qUtf8Printable(i18n("%1; it is kept as “%2”, and a new one is started", message, kept)));
}

void writeWithin(int timeoutMs, const StoreWork &work)
{
    const auto transaction = [&](const Database &store) {
        store.run("PRAGMA secure_delete = ON"); // A pin that is removed leaves no path behind.
        store.run("BEGIN IMMEDIATE");
        if (!checkVersion(store)) {
            createTables(store);
        }
        store.run(visitsSchema);
        work(store);
        store.run("COMMIT");
    };
    const ino_t file = createStoreFile();
    try {
        withConnection(timeoutMs, transaction);
    } catch (const DamagedStore &damage) {
        setAside(file, damage.message());
        createStoreFile();
        withConnection(timeoutMs, transaction);
    }
}

}

QString dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/scenery"_L1;
}

QString storePath()
{
    return dataFolder() + "/store.sqlite"_L1;
}

Database::Database(QString connection, int lockTimeoutMs)
    : m_connection(std::move(connection))
    , m_lockTimeoutMs(lockTimeoutMs)
{
}

QList<QVariantList> Database::run(const char *statement, const QVariantList &values) const
{
    // SQLite could do all of the waiting, but not end it when the program quits.
    for (const QDeadlineTimer deadline(m_lockTimeoutMs);;) {
        try {
            return runOnce(statement, values);
        } catch (const StoreBusy &) {
            if (deadline.hasExpired() || QThread::currentThread()->isInterruptionRequested()) {
                throw;
            }
        }
    }
}

QList<QVariantList> Database::runOnce(const char *statement, const QVariantList &values) const
{
    if (m_connection.isEmpty()) {
        return {};
    }
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    if (!query.prepare(QString::fromLatin1(statement))) {
        fail(query.lastError());
    }
    for (const QVariant &value : values) {
        query.addBindValue(value);
    }
    if (!query.exec()) {
        fail(query.lastError());
    }
    QList<QVariantList> rows;
    const int columns = query.record().count();
    while (query.next()) {
        QVariantList &row = rows.emplace_back();
        for (int column = 0; column < columns; ++column) {
            row.append(query.value(column));
        }
    }
    if (query.lastError().isValid()) {
        fail(query.lastError());
    }
    return rows;
}

bool Database::hasVisits() const
{
    if (!m_hasVisits) {
        m_hasVisits = !run("SELECT 1 FROM sqlite_master WHERE name = 'visits'").isEmpty();
    }
    return *m_hasVisits;
}

void readStore(const StoreWork &work)
{
    if (!QFileInfo::exists(storePath())) {
        work(Database());
        return;
    }
    static LockMemory lock;
    lock.attempt([&](int timeoutMs) {
        withConnection(timeoutMs, [&](const Database &store) {
            store.run("BEGIN");
            work(checkVersion(store) ? store : Database());
        });
    });
}

bool readStoreOrEmpty(const StoreWork &work)
{
    try {
        readStore(work);
        return true;
    } catch (const StoreBusy &) {
        throw;
    } catch (const Error &) {
        work(Database());
        return false;
    }
}

void writeStore(const StoreWork &work)
{
    writeWithin(writeTimeoutMs, work);
}

void writeStoreUnlessBusy(const StoreWork &work)
{
    static LockMemory lock;
    lock.attempt([&](int timeoutMs) { writeWithin(timeoutMs, work); });
}

qint64 pinsRevision(const Database &store)
{
    return store.run("SELECT value FROM state WHERE key = 'revision'").value(0).value(0).toLongLong();
}

void markPinsChanged(const Database &store)
{
    // Random rather than counted, so that a store that replaces this one does not repeat it.
    store.run("REPLACE INTO state VALUES ('revision', ?)", {static_cast<qint64>(QRandomGenerator::system()->generate64())});
}

QString storeProblem()
{
    try {
        readStore([](const Database &store) {
            const QString verdict = store.run("PRAGMA quick_check(1)").value(0).value(0, u"ok"_s).toString();
            if (verdict != "ok"_L1) {
                throw DamagedStore(verdict.simplified());
            }
        });
    } catch (const Error &error) {
        return error.message();
    }
    return {};
}

QStringList setAsideStores()
{
    QStringList paths;
    for (const QFileInfo &file : QDir(dataFolder()).entryInfoList({u"store.sqlite.damaged*"_s}, QDir::Files)) {
        if (!file.fileName().endsWith("-journal"_L1)) {
            paths.append(file.filePath());
        }
    }
    return paths;
}

}
