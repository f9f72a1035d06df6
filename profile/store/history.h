// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QVariantList>

#include <functional>
#include <optional>

// What each change of the user's choices has replaced. It is a file of its own, so that the store holds no path of a folder that is
// no longer pinned. Functions that take a Database need the one of writeStoreAndHistory(). All throw Error.

namespace Scenery
{

class Database;

constexpr int mostUndoSteps = 100;

struct Change {
    /// No later change has the same.
    qint64 id = 0;
    QString title;
};

QString historyPath();

/// Those that can be undone, the newest first.
QList<Change> recordedChanges();
std::optional<Change> lastChange(const Database &store);

/// Notes all that @p work inserts into the tables of pins and deletes from them, but no UPDATE. Nothing if it has changed nothing.
std::optional<Change> recordChange(const Database &store, const QString &title, const std::function<void(qint64 id)> &work);

/// For what lies outside those tables: the value that a key of some @p kind had. An invalid one stands for none.
void recordEarlierValue(const Database &store, qint64 change, const QString &kind, const QVariant &key, const QVariant &value);
QList<std::pair<QVariant, QVariant>> earlierValues(const Database &store, qint64 change, const QString &kind);

/// Puts the rows of the tables of pins back, and takes the change out of the history.
void revertChange(const Database &store, qint64 change);

/// Drops the changes of which no row is left, and the oldest beyond mostUndoSteps.
void tidyHistory(const Database &store);

// For the store's own use.
void attachHistory(const Database &store);
void discardHistoryIfDamaged();

}
