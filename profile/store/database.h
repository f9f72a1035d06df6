// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/error.h"

#include <QStringList>
#include <QVariantList>

#include <functional>
#include <optional>

// The store: one SQLite file that any process and thread may use at once. docs/service.md describes its format.

namespace Scenery
{

/// The folder of the store and of the user's pictures, and the store's own path, whether or not they exist.
QString dataFolder();
QString storePath();

/// Another process holds the store. Unlike damage this passes, so nothing may be taken for an answer in its place.
class StoreBusy : public Error
{
public:
    using Error::Error;
};

/// A transaction on the store. Connections last no longer than that, so a store that is replaced or deleted confuses nobody.
class Database
{
public:
    /// Without a connection it is an empty store.
    explicit Database(QString connection = {}, int lockTimeoutMs = 0);

    /// The rows of one statement, with @p values bound to its question marks. Throws Error.
    QList<QVariantList> run(const char *statement, const QVariantList &values = {}) const;

    /// Whether the table "visits" is there. It is in every store that is being written.
    bool hasVisits() const;

private:
    QList<QVariantList> runOnce(const char *statement, const QVariantList &values) const;

    QString m_connection;
    int m_lockTimeoutMs;
    mutable std::optional<bool> m_hasVisits;
};

using StoreWork = std::function<void(const Database &)>;

/// Reads the store, of which a missing one is empty. Throws Error if it is locked, damaged, unreadable or from a newer version.
void readStore(const StoreWork &work);

/// For pictures, which a damaged store must not prevent: @p work then runs again on an empty store, and the result is false.
/// Throws StoreBusy.
bool readStoreOrEmpty(const StoreWork &work);

/**
 * Changes the store, whole or not at all; on return the change is on the disk. Throws Error.
 * A damaged store is set aside with a warning, and @p work runs again on a new one. One from a newer version is not touched.
 */
void writeStore(const StoreWork &work);
/// The same for a change that will be offered again, and so waits no longer for a lock than a read does.
void writeStoreUnlessBusy(const StoreWork &work);

/// A number that changes with every change of a pin.
qint64 pinsRevision(const Database &store);
void markPinsChanged(const Database &store);

/// Checks the whole store, and says what is wrong with it; empty if nothing is.
QString storeProblem();

/// The paths of the damaged stores that were set aside.
QStringList setAsideStores();

}
