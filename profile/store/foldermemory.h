// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/store/folderidentity.h"

// What is written to the store so that a folder keeps its identity when it moves.

namespace Scenery
{

/// Notes that the folder was opened, so that it keeps its seed when it moves, and returns that seed.
/// It writes only if there is news. Throws Error.
Seed rememberFolder(const FolderIdentity &folder);
/// The same for a folder that is being shown. If the store is locked, it throws StoreBusy soon, and leaves that to the next visit.
void rememberFolderUnlessBusy(const FolderIdentity &folder);
/// For an identity that was read in the same transaction.
void rememberFolder(const FolderIdentity &folder, const Database &store);

/**
 * A new folder takes over the seed of one that had its path, unless that is known to have moved or is found nearby. Before a
 * pin changes, this searches thoroughly, so that the change cannot reach a folder that was moved far away. Throws Error.
 */
void separateFromPredecessors(const Location &location);

/// Forgets these local folders and all below them, or with none given, every folder. Pinned ones stay. Throws Error.
void forgetFolders(const QList<Location> &folders);

}
