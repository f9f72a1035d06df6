// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/error.h"

#include <QVariantList>

#include <functional>
#include <memory>

class QSqlQuery;

namespace Scenery
{

/// Another process holds the store. Unlike damage this passes, so nothing may be taken for an answer in its place.
class StoreBusy : public Error
{
public:
    using Error::Error;
};

class DamagedStore : public Error
{
public:
    DamagedStore(const QString &path, const QString &cause);
};

/// A connection to an SQLite file, for one thread. Closing it rolls back what was not committed. All of it throws Error.
class Database
{
public:
    /// Every statement gives no rows, as in an empty store.
    Database();
    /// The file must exist. A statement waits up to @p lockTimeoutMs for another process's transaction.
    Database(const QString &path, int lockTimeoutMs);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// The rows of one statement, with @p values bound to its question marks.
    QList<QVariantList> run(const QByteArray &statement, const QVariantList &values = {}) const;
    /// The first value of the first row; invalid if there is none.
    QVariant value(const QByteArray &statement, const QVariantList &values = {}) const;
    /// For many rows, of which only one is held at a time. @p take may run other statements.
    void forEach(const QByteArray &statement, const QVariantList &values, const std::function<void(const QSqlQuery &)> &take) const;

private:
    struct Connection;
    std::unique_ptr<Connection> m_connection;
};

/// Makes an empty file that only the user can read, unless there is a file already, and returns its inode.
qint64 createPrivateFile(const QString &path);

}
