// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/place/mounts.h"

#include "identity/place/location.h"
#include "support/bytes.h"
#include "support/files.h"

#include <filesystem>

#include <mntent.h>

namespace Scenery
{
namespace
{

constexpr int mostLinksInAPath = 40; // As in the kernel.

bool typeCanStall(std::string_view type)
{
    constexpr auto starts = std::to_array<std::string_view>({"9p", "afs", "autofs", "ceph", "cifs", "fuse", "lustre", "nfs", "smb"});
    return type != "fuseblk" && std::ranges::any_of(starts, [&](std::string_view start) { return type.starts_with(start); });
}

}

MountTable::MountTable()
{
    FILE *table = ::setmntent("/proc/self/mounts", "re");
    if (!table) {
        return;
    }
    mntent entry = {};
    std::array<char, 16'384> line;
    while (::getmntent_r(table, &entry, line.data(), line.size())) {
        m_mounts.insert(fromBytes(entry.mnt_dir), typeCanStall(entry.mnt_type));
    }
    ::endmntent(table);
}

bool MountTable::isMountPoint(const QString &path) const
{
    return m_mounts.contains(path);
}

QString MountTable::mountOf(QString path) const
{
    while (path.size() > 1 && !isMountPoint(path)) {
        path = parentPath(path);
    }
    return path;
}

bool MountTable::canStall(const QString &path) const
{
    return m_mounts.value(mountOf(path));
}

QString MountTable::resolveLinks(const QString &path) const
{
    return walk(path, {mountOf(homeFolder())}).first;
}

QString MountTable::firstRiskyMount(const QString &path, QStringList alive) const
{
    alive.append(mountOf(homeFolder()));
    const auto isRisky = [&](const auto &mount) { return mount.second && !alive.contains(mount.first); };
    return std::any_of(m_mounts.keyValueBegin(), m_mounts.keyValueEnd(), isRisky) ? walk(path, alive).second : QString();
}

std::pair<QString, QString> MountTable::walk(const QString &path, const QStringList &alive) const
{
    QString risky;
    QStringList rest = path.split(u'/', Qt::SkipEmptyParts);
    QString done = QStringLiteral("/");
    for (int links = 0; !rest.isEmpty();) {
        const QString next = Location::fromText(done + u'/' + rest.takeFirst()).path;
        const QString mount = mountOf(next);
        const bool trusted = !m_mounts.value(mount) || alive.contains(mount);
        if (!trusted && risky.isEmpty()) {
            risky = mount;
        }
        const bool safe = links < mostLinksInAPath && trusted;
        std::error_code error;
        const QString target = safe ? fromBytes(std::filesystem::read_symlink(toBytes(next).toStdString(), error).native()) : QString();
        if (target.isEmpty()) {
            done = next;
            continue;
        }
        ++links;
        rest = target.split(u'/', Qt::SkipEmptyParts) + rest;
        if (target.startsWith(u'/')) {
            done.truncate(1);
        }
    }
    return {done, risky};
}

}
