// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QHash>
#include <QStringList>

namespace Scenery
{

/// What is mounted where, as of its construction. Unlike KMountPoint and QStorageInfo it asks no file system, so it cannot hang.
class MountTable
{
public:
    MountTable();

    bool isMountPoint(const QString &path) const;
    /// The names of those directly in the folder.
    QStringList mountPointsIn(const QString &folder) const;
    /// The mount point of a path that holds no links.
    QString mountOf(QString path) const;
    /// Whether the path, which must hold no links, is on a network or FUSE file system, where any call may hang.
    bool canStall(const QString &path) const;

    /// The path with its links resolved, up to where it enters a mount that can stall. The home folder's is taken to be alive.
    QString resolveLinks(const QString &path) const;

private:
    /// Whether each mount point can stall.
    QHash<QString, bool> m_mounts;
};

}
