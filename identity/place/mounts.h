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
    /// The mount point of a path that holds no links.
    QString mountOf(QString path) const;
    /// Whether the path, which must hold no links, is on a network or FUSE file system, where any call may hang.
    bool canStall(const QString &path) const;

    /// The path with its links resolved, up to where it enters a mount that can stall. The home folder's is taken to be alive.
    QString resolveLinks(const QString &path) const;
    /// The first mount that can stall on the way to the path, links included, other than the home folder's and those that are
    /// @p alive. Empty if there is none. It looks into no other mount that can stall.
    QString firstRiskyMount(const QString &path, QStringList alive) const;

private:
    /// The resolved path, and the first mount that was not looked into.
    std::pair<QString, QString> walk(const QString &path, const QStringList &alive) const;

    /// Whether each mount point can stall.
    QHash<QString, bool> m_mounts;
};

}
