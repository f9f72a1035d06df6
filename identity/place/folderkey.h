// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QHashFunctions>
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

inline size_t qHash(const FolderKey &key, size_t seed = 0)
{
    return qHashMulti(seed, key.fileSystem, key.inode, key.birth);
}

/// Nothing if the path is not a folder, or if its file system records no birth times or no lasting inode numbers.
std::optional<FolderKey> folderKey(const QString &path);

/// Whether a file system of this statfs() type gives a folder the same inode number at every mount.
bool keepsInodeNumbers(quint32 fileSystemType);

}
