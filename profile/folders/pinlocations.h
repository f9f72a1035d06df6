// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/foldermemory.h"

// Keeps each pin with its folder when something else changes. No folder on a mount that could hang is looked at.

namespace Scenery
{

/// Looks for the pinned folders, and notes those that have moved nearby or were restored. Returns the pins whose folders
/// were not found, by place. If the store cannot be written, it stays as it is. Throws Error.
QMap<Seed, QString> locatePins();

/// Runs @p change, which may give folders other seeds, and then lets each pin that was at its path, or was once, take the new
/// seed of the folder there. @p change gets the places of those pins. It needs the history.
void keepPinsAtTheirPaths(FolderMemory &memory, const std::function<void(const QList<Seed> &places)> &change);

/// Gives the folders at these places these seeds, as on the machine from which they come. A seed that is its own place ends a move.
/// Returns what gives the earlier state back. It needs the history.
Moves adoptMoves(FolderMemory &memory, const Moves &moves);

}
