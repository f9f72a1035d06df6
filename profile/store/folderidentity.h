// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/place/foldersearch.h"
#include "identity/place/location.h"
#include "profile/store/backdroppin.h"
#include "profile/store/folderrecords.h"

namespace Scenery
{

class Database;

/// Who a folder is, and what the user chose for it.
struct FolderIdentity {
    /// In its canonical spelling.
    Location location;
    /// The seed of the place. No pin changes it.
    Seed seed = 0;
    /// The folder's own pin, or else that of the nearest folder above that has one for its subfolders.
    std::optional<BackdropPin> pin;
    bool pinIsInherited = false;

    std::optional<FolderKey> key;
    /// Whether the seed comes from the store rather than from the path.
    bool remembered = false;
    /// Whether the seed of its path is taken, by a folder that once had that path.
    bool displaced = false;
    /// The path that its own pin has noted, if the folder has moved since.
    QString pinnedAt;
    /// The row of its own pin, if that is stored under an alias of the folder.
    std::optional<Seed> aliasPlace;
    /// What opening it would tell the store, if that is news.
    std::optional<FolderRecord> visit;
    /// The paths of other folders that turned out to have moved: those above it, and those that once had its path.
    QStringList othersMoved;
};

/// What the file system says about a folder and those above it. A dead mount hangs here, so the store should not be locked yet.
struct Lineage {
    explicit Lineage(const Location &opened);

    Location location;
    QString home;
    /// One for each name of the path.
    QList<std::optional<FolderKey>> keys;
};

/// The folder need not exist. This changes nothing. With a damaged store the seed is that of the path. Throws StoreBusy.
FolderIdentity identifyFolder(const Location &location);
FolderIdentity identifyFolder(const Location &location, const Database &store);
FolderIdentity identifyFolder(const Lineage &lineage, const Database &store);

/// The other folders on its file system that were noted with the folder's seed.
QList<FolderRecord> predecessorsOf(const FolderIdentity &folder, const Database &store);
/// The path of one of these folders, searched for from @p start. It is empty if none is found.
QString findAny(const QList<FolderRecord> &records, const QString &start, SearchEffort effort);

/// Whether the place is one to leave alone, by the way that led to it or by its canonical spelling.
bool isExcluded(const Location &opened, const Location &canonical, const Settings &settings);

/// How pins name their folder: "~/..." at home, so that they suit any user name, and else as Location::toText(). And back.
QString portableText(const Location &location);
Location fromPortableText(const QString &text);

}
