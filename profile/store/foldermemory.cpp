// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/foldermemory.h"

#include "profile/store/database.h"
#include "profile/store/pinrows.h"
#include "support/bytes.h"
#include "support/files.h"

#include <filesystem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The pins that were noted below a folder have moved with it, unless their own folder is still where it was.
void movePinPaths(const FolderIdentity &folder, const Database &store)
{
    const QString now = portableText(folder.location);
    setPinPath(folder.seed, now, store);
    for (const PinnedFolder &row : pinnedFolders(store)) {
        if (row.place == folder.seed || row.folder == folder.pinnedAt || !isWithin(row.folder, folder.pinnedAt)) {
            continue;
        }
        if (const FolderIdentity there = identifyFolder(fromPortableText(row.folder), store); !there.key || there.seed != row.place) {
            setPinPath(row.place, now + row.folder.mid(folder.pinnedAt.size()), store);
        }
    }
}

QList<FolderKey> keysWithin(const QString &path)
{
    namespace fs = std::filesystem;
    QList<FolderKey> keys;
    const auto add = [&](const QString &folder) {
        if (const std::optional<FolderKey> key = folderKey(folder)) {
            keys.append(*key);
        }
    };
    add(path);
    std::error_code error;
    for (fs::recursive_directory_iterator entry(toBytes(path).toStdString(), fs::directory_options::skip_permission_denied, error);
         !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        if (std::error_code ignored; !entry->is_symlink(ignored) && entry->is_directory(ignored)) {
            add(fromBytes(entry->path().native()));
        }
    }
    return keys;
}

Seed rememberWith(void (*write)(const StoreWork &), const FolderIdentity &folder)
{
    Seed seed = folder.seed;
    if (folder.visit || !folder.othersMoved.isEmpty() || !folder.pinnedAt.isEmpty()) {
        // The identity may be out of date, and a seed that is written stays for good.
        const Lineage lineage(folder.location);
        write([&](const Database &store) {
            const FolderIdentity now = identifyFolder(lineage, store);
            rememberFolder(now, store);
            seed = now.seed;
            if (store.run("SELECT count(*) FROM folders").value(0).value(0).toInt() > mostRememberedFolders) {
                trimRecords(mostRememberedFolders * 9 / 10, store);
            }
        });
    }
    return seed;
}

}

Seed rememberFolder(const FolderIdentity &folder)
{
    return rememberWith(writeStore, folder);
}

void rememberFolderUnlessBusy(const FolderIdentity &folder)
{
    rememberWith(writeStoreUnlessBusy, folder);
}

void rememberFolder(const FolderIdentity &folder, const Database &store)
{
    if (folder.visit) {
        noteVisit(*folder.visit, store);
    }
    for (const QString &path : folder.othersMoved) {
        if (const FolderIdentity moved = identifyFolder({{}, path}, store); moved.remembered) {
            rememberFolder(moved, store);
        }
    }
    if (!folder.pinnedAt.isEmpty()) {
        movePinPaths(folder, store);
    }
}

void separateFromPredecessors(const Location &location)
{
    const Location whole = location.canonical();
    // From the top, since a folder's seed comes from those above it.
    Location step;
    for (const QString &name : whole.isLocal() ? whole.names() : QStringList()) {
        const QString parent = step.path.isEmpty() ? u"/"_s : step.path;
        step.path += u'/' + name;
        const FolderIdentity folder = identifyFolder(step);
        QList<FolderRecord> others;
        readStoreOrEmpty([&](const Database &store) { others = folder.key ? predecessorsOf(folder, store) : QList<FolderRecord>(); });
        if (others.isEmpty()) {
            continue;
        }
        const QString found = findAny(others, parent, SearchEffort::Thorough);
        writeStore([&](const Database &store) {
            if (found.isEmpty()) {
                std::ranges::for_each(others, [&](const FolderRecord &other) { eraseRecord(other.key, store); });
                return;
            }
            const FolderIdentity other = identifyFolder({{}, found}, store);
            rememberFolder(other, store);
            for (const std::optional<FolderKey> &key : {other.key, folder.key}) {
                if (const std::optional<FolderRecord> record = key ? recordOf(*key, store) : std::nullopt) {
                    noteVisit(*record, store);
                }
            }
        });
    }
}

void forgetFolders(const QList<Location> &folders)
{
    QList<FolderKey> keys;
    for (const Location &folder : folders) {
        keys += keysWithin(folder.path);
    }
    writeStore([&](const Database &store) {
        if (folders.isEmpty()) {
            trimRecords(0, store);
        }
        for (const FolderKey &key : std::as_const(keys)) {
            if (const std::optional<FolderRecord> record = recordOf(key, store); record && !hasPinRow(record->seed, store)) {
                eraseRecord(key, store);
            }
        }
        markPinsChanged(store);
    });
}

}
