// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/foldermemory.h"

// The one way to change what the user has chosen.

namespace Scenery
{

struct PinChange {
    /// What undoing it is called, such as "New icon for “a.txt”".
    QString title;
    /// What the change needs the store to know first. It is not undone.
    std::function<void(FolderMemory &)> prepare = {};
    std::function<void(FolderMemory &, qint64 id)> make;
};

/// Makes the change whole or not at all, and notes it in the history. It shows in open windows by itself.
/// Returns its id, or 0 if nothing has changed. Throws Error.
qint64 changePins(Survey &survey, const PinChange &change);
/// For one that concerns no folder.
qint64 changePins(const QString &title, const StoreWork &make);

/// Deletes the copies of pictures that neither the store, nor its backup, nor the history needs.
/// Those that are new stay, unless @p evenNew: a window may be showing one that it has not pinned yet.
void removeUnusedPictures(bool evenNew = false);

/// How many pins and rules this version keeps but cannot use: those of a later look, for instance.
qsizetype skippedPins(const Database &store);

/// Short and on one line.
QString nameInTitle(const QString &name);

}
