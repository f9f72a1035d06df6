// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/folderrecords.h"

#include "profile/store/database.h"

#include <QDate>

namespace Scenery
{
namespace
{

constexpr int daysBetweenVisits = 30;

QList<FolderRecord> recordsWhere(const QByteArray &condition, const QVariantList &values, const Database &store)
{
    QList<FolderRecord> records;
    for (const QVariantList &row : store.run("SELECT filesystem, inode, birth, seed, ifnull(place, seed), ifnull(day, 0)"
                                             " FROM folders LEFT JOIN visits USING (filesystem, inode, birth) WHERE "
                                                 + condition,
                                             values)) {
        const auto number = [&](int column) { return row[column].toLongLong(); };
        records.append({{number(0), number(1), number(2)}, static_cast<Seed>(number(3)), static_cast<Seed>(number(4)), number(5)});
    }
    return records;
}

std::optional<Seed> seedIn(const QVariant &value)
{
    return value.isValid() ? std::optional(static_cast<Seed>(value.toLongLong())) : std::nullopt;
}

}

std::optional<FolderRecord> recordOf(const FolderKey &key, const Database &store)
{
    const auto records = recordsWhere("filesystem = ? AND inode = ? AND birth = ?", {key.fileSystem, key.inode, key.birth}, store);
    return records.isEmpty() ? std::nullopt : std::optional(records.first());
}

QList<FolderRecord> recordsOf(Seed seed, const Database &store)
{
    return recordsWhere("seed = ? ORDER BY birth DESC LIMIT 16", {static_cast<qint64>(seed)}, store);
}

void rememberSeed(const FolderKey &key, Seed seed, const Database &store)
{
    store.run("INSERT OR IGNORE INTO folders VALUES (?, ?, ?, ?)", {key.fileSystem, key.inode, key.birth, static_cast<qint64>(seed)});
}

bool noteVisit(const FolderRecord &record, const Database &store)
{
    const auto visit = [&](const FolderKey &key, qint64 day) {
        store.run("REPLACE INTO visits VALUES (?, ?, ?, ?, ?)",
                  {key.fileSystem, key.inode, key.birth, static_cast<qint64>(record.place), day});
    };
    bool tookSeedBack = false;
    for (const FolderRecord &other : recordsOf(record.seed, store)) {
        if (other.key.fileSystem == record.key.fileSystem && other.key.birth > record.key.birth) {
            eraseRecord(other.key, store);
            tookSeedBack = true;
        } else if (other.place != record.place) {
            visit(other.key, other.day); // Or a predecessor would seem to have moved away from here.
        }
    }
    rememberSeed(record.key, record.seed, store);
    visit(record.key, QDate::currentDate().toJulianDay());
    return tookSeedBack;
}

bool isVisitDue(const FolderRecord &record)
{
    return QDate::currentDate().toJulianDay() - record.day >= daysBetweenVisits;
}

void eraseRecord(const FolderKey &key, const Database &store)
{
    store.run("DELETE FROM folders WHERE filesystem = ? AND inode = ? AND birth = ?", {key.fileSystem, key.inode, key.birth});
    store.run("DELETE FROM visits WHERE filesystem = ? AND inode = ? AND birth = ?", {key.fileSystem, key.inode, key.birth});
}

void eraseRecords(const QByteArray &condition, const QVariantList &values, const Database &store)
{
    store.run("DELETE FROM folders WHERE " + condition, values);
    store.run("DELETE FROM visits WHERE NOT EXISTS (SELECT 1 FROM folders"
              " WHERE folders.filesystem = visits.filesystem AND folders.inode = visits.inode AND folders.birth = visits.birth)");
}

void trimRecords(int kept, const Database &store)
{
    eraseRecords("(filesystem, inode, birth) IN"
                 " (SELECT filesystem, inode, birth FROM folders LEFT JOIN visits USING (filesystem, inode, birth)"
                 "  WHERE seed NOT IN (SELECT place FROM backdrop_pins)"
                 "  ORDER BY ifnull(place, seed) != seed, ifnull(day, 0), birth LIMIT max((SELECT count(*) FROM folders) - ?, 0))",
                 {kept}, store);
    store.run("DELETE FROM moves WHERE place IN (SELECT place FROM moves WHERE seed NOT IN (SELECT place FROM backdrop_pins)"
              " ORDER BY seed IN (SELECT seed FROM folders), day LIMIT max((SELECT count(*) FROM moves) - ?, 0))",
              {kept});
}

Moves allMoves(const Database &store)
{
    Moves moves;
    for (const QVariantList &row : store.run("SELECT place, seed FROM moves")) {
        moves.insert(static_cast<Seed>(row[0].toLongLong()), static_cast<Seed>(row[1].toLongLong()));
    }
    return moves;
}

std::optional<Seed> seedMovedTo(Seed place, const Database &store)
{
    return seedIn(store.value("SELECT seed FROM moves WHERE place = ?", {static_cast<qint64>(place)}));
}

std::optional<Seed> placeOfMoved(Seed seed, const Database &store)
{
    return seedIn(store.value("SELECT place FROM moves WHERE seed = ?", {static_cast<qint64>(seed)}));
}

void putMove(Seed place, Seed seed, const Database &store)
{
    store.run("REPLACE INTO moves VALUES (?, ?, ?)",
              {static_cast<qint64>(place), static_cast<qint64>(seed), QDate::currentDate().toJulianDay()});
    if (place == seed) {
        eraseMove(place, store);
    }
}

void eraseMove(Seed place, const Database &store)
{
    store.run("DELETE FROM moves WHERE place = ?", {static_cast<qint64>(place)});
}

}
