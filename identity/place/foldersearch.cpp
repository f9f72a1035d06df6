// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/place/foldersearch.h"

#include "identity/place/location.h"
#include "identity/place/mounts.h"
#include "support/bytes.h"
#include "support/files.h"

#include <QScopeGuard>

#include <deque>

#include <dirent.h>

namespace Scenery
{
namespace
{

struct SearchLimits {
    int folders;
    int entries;
    bool hidden;
};

constexpr SearchLimits quickLimits = {1000, 50'000, false};
constexpr SearchLimits thoroughLimits = {300'000, 10'000'000, true};
/// On a network each folder costs a round trip, so a quick search looks only beside the folder.
constexpr SearchLimits networkLimits = {1, 1, false};

struct SearchStep {
    QString path;
    /// For a step upward, the folder that it came from.
    QString from;
};

}

QHash<FolderKey, QString> findFolders(const QString &start, const QSet<FolderKey> &keys, SearchEffort effort)
{
    if (keys.isEmpty()) {
        return {};
    }
    QHash<FolderKey, QString> found;
    QSet<qint64> inodes;
    for (const FolderKey &key : keys) {
        inodes.insert(key.inode);
    }
    const MountTable mounts;
    const QString home = homeFolder();
    SearchLimits left = effort == SearchEffort::Thorough ? thoroughLimits : mounts.canStall(start) ? networkLimits : quickLimits;
    for (std::deque<SearchStep> steps = {{start, {}}};
         !steps.empty() && found.size() < keys.size() && left.folders-- > 0 && left.entries > 0; steps.pop_front()) {
        const auto &[path, from] = steps.front();
        if ((path == start || !from.isEmpty()) && path != home && path != u'/' && !mounts.isMountPoint(path)) {
            steps.push_back({parentPath(path), path});
        }
        DIR *folder = ::opendir(toBytes(path).constData());
        if (!folder) {
            continue;
        }
        const auto closer = qScopeGuard([&] { ::closedir(folder); });
        while (const dirent *entry = ::readdir(folder)) {
            --left.entries;
            const QByteArrayView name(static_cast<const char *>(entry->d_name));
            if ((entry->d_type != DT_DIR && entry->d_type != DT_UNKNOWN) || name == "." || name == "..") {
                continue;
            }
            const QString child = (path == u'/' ? path : QString(path + u'/')) + fromBytes(name);
            if (mounts.isMountPoint(child)) {
                continue;
            }
            if (const auto key = inodes.contains(static_cast<qint64>(entry->d_ino)) ? folderKey(child) : std::nullopt;
                key && keys.contains(*key)) {
                found.insert(*key, child);
            }
            // An entry of unknown type may be a link, which could lead anywhere.
            if (entry->d_type == DT_DIR && child != from && (left.hidden || !name.startsWith('.'))) {
                steps.push_back({child, {}});
            }
        }
    }
    return found;
}

}
