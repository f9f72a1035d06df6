// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/folderidentity.h"
#include "profile/pins/iconpin.h"
#include "profile/pins/pinrows.h"

#include <functional>

// Changes to folders' backdrops. Each takes all its folders or none, can be undone, throws Error, and shows in open Dolphin windows by
// itself. identifyFolder() tells what a folder has now.

namespace Scenery
{

/// Throws UsageError for a pin that does not hold together, or a local folder that does not exist.
void pinBackdrop(const QList<Location> &folders, const BackdropPin &pin);

/// Likewise with a pin for each folder.
void pinEachBackdrop(const QList<Location> &folders, const std::function<BackdropPin(const FolderIdentity &)> &choose);

/// What the folder shows now, as a pin of its own.
BackdropPin presentChoice(const FolderIdentity &folder);

/// Keeps each folder's pattern. Without a color, it takes the color away.
void colorBackdrop(const QList<Location> &folders, const std::optional<Rgb> &color, std::optional<bool> subfolders = {});

/// Gives each folder the next texture in a sequence of its own.
void rerollBackdrop(const QList<Location> &folders);

/// Lets each folder's present backdrop, pinned or not, show in its subfolders too, or no longer.
void applyToSubfolders(const QList<Location> &folders, bool apply);

/// Back to automatic, also for a folder that inherits a pin, and for one that is gone.
void unpinBackdrop(const QList<Location> &folders);

/// Removes these rows of the list of all choices, as one change.
void removeChoices(const QList<IconChoice> &icons, const QList<Seed> &places);

}
