// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/place/folderkey.h"
#include "identity/random.h"

#include <QList>
#include <QMap>

// The remembered folders: the tables "folders", "visits" and "moves", row by row. No row holds a path.

namespace Scenery
{

class Database;

/// Beyond this many and the pinned ones, the folders that were opened longest ago are forgotten, first those that never moved.
constexpr int mostRememberedFolders = 50'000;

struct FolderRecord {
    FolderKey key;
    Seed seed = 0;
    /// The seed that its parent and its name gave where it was last seen.
    Seed place = 0;
    /// When it was last seen, roughly, as a Julian day; 0 if that is not known.
    qint64 day = 0;
};

std::optional<FolderRecord> recordOf(const FolderKey &key, const Database &store);

/// The folders that were noted with this seed, the youngest first. All but one are usually gone.
QList<FolderRecord> recordsOf(Seed seed, const Database &store);

/// The first seed that is noted for a key stays.
void rememberSeed(const FolderKey &key, Seed seed, const Database &store);

/// Notes that the folder is at its place today. A younger one with its seed had taken it for deleted, and gives the seed back.
/// Returns whether there was such a one.
bool noteVisit(const FolderRecord &record, const Database &store);

/// Whether a visit is worth a write, although the folder has not moved.
bool isVisitDue(const FolderRecord &record);

void eraseRecord(const FolderKey &key, const Database &store);
/// Erases the records for which the SQL @p condition holds.
void eraseRecords(const QByteArray &condition, const QVariantList &values, const Database &store);

/// Erases the records that mostRememberedFolders says go first, until only @p kept are left, or only pinned ones.
void trimRecords(int kept, const Database &store);

/// For each place whose folder has another seed than the place itself, that seed. Unlike a key it outlasts a copy to another disk.
using Moves = QMap<Seed, Seed>;
Moves allMoves(const Database &store);
std::optional<Seed> seedMovedTo(Seed place, const Database &store);
std::optional<Seed> placeOfMoved(Seed seed, const Database &store);
/// The seed leaves any other place, and any other seed leaves this one.
void putMove(Seed place, Seed seed, const Database &store);
void eraseMove(Seed place, const Database &store);

}
