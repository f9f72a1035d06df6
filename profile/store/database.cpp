// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/database.h"

#include <KLocalizedString>
#include <QDeadlineTimer>
#include <QDir>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QThread>
#include <QUrl>

#include <atomic>
#include <map>

#include <sys/stat.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int lockPollMs = 5;

// SQLite's result codes.
constexpr int sqliteBusy = 5;
constexpr int sqliteCorrupt = 11;
constexpr int sqliteNotADatabase = 26;

int codeOf(const QSqlError &error)
{
    return error.nativeErrorCode().toInt() & 0xFF;
}

[[noreturn]] void fail(const QString &path, const QSqlError &error)
{
    if (codeOf(error) == sqliteCorrupt || codeOf(error) == sqliteNotADatabase) {
        throw DamagedStore(path, error.databaseText());
    }
    const QString message = i18n("cannot use the store “%1”: %2", path, error.databaseText());
    if (codeOf(error) == sqliteBusy) {
        throw StoreBusy(message);
    }
    throw Error(message);
}

}

DamagedStore::DamagedStore(const QString &path, const QString &cause)
    : Error(i18n("the store “%1” is damaged: %2", path, cause))
{
}

struct Database::Connection {
    Connection(QString file, int timeoutMs)
        : path(std::move(file))
        , lockTimeoutMs(timeoutMs)
    {
        static std::atomic<quint64> counter;
        sqlite = QSqlDatabase::addDatabase(u"QSQLITE"_s, "scenery-"_L1 + QString::number(counter++));
    }

    ~Connection()
    {
        prepared.clear();
        const QString name = std::exchange(sqlite, {}).connectionName();
        QSqlDatabase::removeDatabase(name);
    }

    Q_DISABLE_COPY_MOVE(Connection)

    /// SQLite could do all of the waiting, but not end it when the program quits.
    void persist(const QSqlQuery &query, const std::function<bool()> &step) const
    {
        for (const QDeadlineTimer deadline(lockTimeoutMs); !step();) {
            if (codeOf(query.lastError()) != sqliteBusy || deadline.hasExpired() || QThread::currentThread()->isInterruptionRequested()) {
                fail(path, query.lastError());
            }
        }
    }

    QSqlQuery &queryFor(const QByteArray &statement)
    {
        if (const auto known = prepared.find(statement); known != prepared.end()) {
            return known->second;
        }
        QSqlQuery query(sqlite);
        query.setForwardOnly(true);
        persist(query, [&] { return query.prepare(QString::fromLatin1(statement)); });
        return prepared.emplace(statement, std::move(query)).first->second;
    }

    QString path;
    int lockTimeoutMs;
    QSqlDatabase sqlite;
    std::map<QByteArray, QSqlQuery> prepared;
};

Database::Database() = default;

// The journal is SQLite's default, since WAL fails on NFS homes.
Database::Database(const QString &path, int lockTimeoutMs)
    : m_connection(std::make_unique<Connection>(path, lockTimeoutMs))
{
    QSqlDatabase &sqlite = m_connection->sqlite;
    // Readers too ask for writing, to roll back what a killed writer left; a read-only file still opens.
    sqlite.setDatabaseName(QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded) + "?mode=rw"_L1);
    sqlite.setConnectOptions("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT="_L1 + QString::number(lockPollMs));
    if (!sqlite.open()) {
        fail(path, sqlite.lastError());
    }
}

Database::~Database() = default;

void Database::forEach(const QByteArray &statement, const QVariantList &values, const std::function<void(const QSqlQuery &)> &take) const
{
    if (!m_connection) {
        return;
    }
    QSqlQuery &query = m_connection->queryFor(statement);
    const auto finisher = qScopeGuard([&] { query.finish(); });
    for (int index = 0; index < values.size(); ++index) {
        query.bindValue(index, values[index]);
    }
    m_connection->persist(query, [&] { return query.exec(); });
    while (query.next()) {
        take(query);
    }
    if (query.lastError().isValid()) {
        fail(m_connection->path, query.lastError());
    }
}

QList<QVariantList> Database::run(const QByteArray &statement, const QVariantList &values) const
{
    QList<QVariantList> rows;
    int columns = 0;
    forEach(statement, values, [&](const QSqlQuery &query) {
        columns = rows.isEmpty() ? query.record().count() : columns;
        QVariantList &row = rows.emplace_back();
        for (int column = 0; column < columns; ++column) {
            row.append(query.value(column));
        }
    });
    return rows;
}

QVariant Database::value(const QByteArray &statement, const QVariantList &values) const
{
    return run(statement, values).value(0).value(0);
}

qint64 createPrivateFile(const QString &path)
{
    const QByteArray native = QFile::encodeName(path);
    const QString folder = QFileInfo(path).path();
    QDir().mkpath(QFileInfo(folder).path());
    struct stat status = {};
    // mknod() opens nothing: closing any descriptor of the file would drop the locks that other threads hold on it.
    if ((::mkdir(QFile::encodeName(folder).constData(), 0700) != 0 && errno != EEXIST)
        || (::mknod(native.constData(), S_IFREG | 0600, 0) != 0 && errno != EEXIST) || ::stat(native.constData(), &status) != 0) {
        throw Error(i18n("cannot create the store “%1”: %2", path, qt_error_string(errno)));
    }
    return static_cast<qint64>(status.st_ino);
}

}
