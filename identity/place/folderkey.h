// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace Scenery
{

/// What stays the same when a folder is renamed, or moved within its file system. It tells nothing about the folder's path.
struct FolderKey {
    qint64 fileSystem = 0;
    qint64 inode = 0;
    /// In nanoseconds since 1970. It tells a folder from an earlier one that had the same inode.
    qint64 birth = 0;

    bool operator==(const FolderKey &) const = default;
};

/// Nothing if the path is not a folder, or if its file system records no birth times.
std::optional<FolderKey> folderKey(const QString &path);

/// Whether one of the folders with these keys is directly in @p parent.
bool containsAny(const QString &parent, const QList<FolderKey> &keys);

}
