// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

// The store's backup, and the way back from damage. Whoever changes either holds the lock of lockStoreFiles().

namespace Scenery
{

QString backupPath();

/// Whether the store has choices that the backup lacks, or the other way around.
bool isBackupStale();

/// Throws Error, and DamagedStore if any page of the store is damaged.
void backUpStore();

/// Keeps the store under another name, and puts one in its place that has all that can be read of it and of its backup. Throws Error.
void repairStore(const QString &cause);

/// The paths of the damaged stores that were set aside.
QStringList setAsideStores();

/// What to tell the user about a repair, if nobody has been given that to tell yet. Throws Error.
QString claimRepairNotice();

}
