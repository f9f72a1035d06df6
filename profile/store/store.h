// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/store/database.h"

// The store: one SQLite file that any process and thread may use at once. A connection lasts for one transaction, so a store that
// is replaced confuses nobody. A transaction must not look at the file system, where a dead mount would hold up everybody else.
// If it finds the store damaged, the store is repaired, and the work runs again.

namespace Scenery
{

/// The folder of the store and of the user's pictures, and the store's own path, whether or not they exist.
QString dataFolder();
QString storePath();

using StoreWork = std::function<void(const Database &)>;

/// Reads the store, of which a missing one is empty. Throws Error if it is locked, beyond repair or from a newer version.
void readStore(const StoreWork &work);

/// For pictures, which such a store must not prevent: @p work then runs again on an empty store, and the result is false.
/// Throws StoreBusy.
bool readStoreOrEmpty(const StoreWork &work);

/// Changes the store, whole or not at all. On return the change is on the disk, and in the backup. Throws Error.
void writeStore(const StoreWork &work);
/// The same for a change that will be offered again, and so waits no longer for a lock than a read does.
void writeStoreUnlessBusy(const StoreWork &work);
/// The same, with the history of changes in the same transaction.
void writeStoreAndHistory(const StoreWork &work);

/// Runs @p work while no other process changes a choice, the backup or the pictures. Throws Error.
void lockStoreFiles(const std::function<void()> &work);

/// A number that changes whenever pictures may have: with every change of a pin.
qint64 pinsRevision(const Database &store);
void markPinsChanged(const Database &store);
/// For a change that alters no picture, but belongs in the backup.
void markBackupDue(const Database &store);

/// SQLite does not notice if the last page of a long row is zeroed. This reads all rows of choices, and throws DamagedStore then.
void checkRows(const Database &store);

/// Checks the whole store, and says what is wrong with it; empty if nothing is. It repairs nothing.
QString storeProblem();
/// Damage is otherwise repaired only when a transaction meets it. Throws Error.
void repairStoreIfDamaged();

}
