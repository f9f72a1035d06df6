// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/place/folderkey.h"

#include <QHash>
#include <QSet>

namespace Scenery
{

/// How far a search goes. Linux lets no ordinary user open a folder by its inode, so finding a moved one takes a walk.
enum class SearchEffort {
    /// The nearest 1,000 folders that are not hidden, which takes milliseconds.
    Quick,
    /// The nearest 300,000, which can take a minute on a slow disk.
    Thorough,
};

/**
 * The paths of those folders that are found. The search spreads from the folder @p start, downward and upward.
 * It stays on that mount, so that a dead one cannot stop it, and within the home folder if it starts there.
 */
QHash<FolderKey, QString> findFolders(const QString &start, const QSet<FolderKey> &keys, SearchEffort effort);

}
