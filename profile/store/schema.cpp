// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/schema.h"

#include "profile/store/database.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr std::array tablesOfVersion1 = {
    "CREATE TABLE folders (filesystem INTEGER, inode INTEGER, birth INTEGER, seed INTEGER NOT NULL,"
    " PRIMARY KEY (filesystem, inode, birth)) WITHOUT ROWID",
    "CREATE INDEX folders_by_seed ON folders (seed)",
    "CREATE TABLE icon_pins (name BLOB PRIMARY KEY, variation INTEGER NOT NULL, look INTEGER NOT NULL) WITHOUT ROWID",
    "CREATE TABLE backdrop_pins (place INTEGER PRIMARY KEY, folder BLOB NOT NULL, choice TEXT NOT NULL)",
    "CREATE TABLE state (key TEXT PRIMARY KEY, value) WITHOUT ROWID",
};

/// In the database "main" or "temp". Scenery 0.2 has the table "visits" in version 1 already.
void addTablesOfVersion2(const Database &store, const QByteArray &database)
{
    const QByteArray create = "CREATE TABLE "_ba.append(database);
    if (!store.value("SELECT 1 FROM main.sqlite_master WHERE name = 'visits'").isValid()) {
        store.run(create
                  + ".visits (filesystem INTEGER, inode INTEGER, birth INTEGER, place INTEGER NOT NULL, day INTEGER NOT NULL,"
                    " PRIMARY KEY (filesystem, inode, birth)) WITHOUT ROWID");
    }
    store.run(create + ".icon_rules (rule BLOB PRIMARY KEY, rank INTEGER NOT NULL, choice TEXT NOT NULL) WITHOUT ROWID");
    store.run(create + ".moves (place INTEGER PRIMARY KEY, seed INTEGER NOT NULL UNIQUE, day INTEGER NOT NULL)");
    store.run("REPLACE INTO moves SELECT place, seed, day FROM visits JOIN folders USING (filesystem, inode, birth)"
              " WHERE place != seed ORDER BY day, birth");
}

}

int versionOfStore(const Database &store, const QString &path)
{
    const int version = store.value("PRAGMA main.user_version").toInt();
    if (version > storeVersion) {
        throw Error(i18n("the store “%1” is from a newer version of Scenery, and is left as it is", path));
    }
    if (store.value("PRAGMA main.application_id").toInt() == storeApplicationId && version > 0) {
        return version;
    }
    if (store.value("SELECT 1 FROM main.sqlite_master LIMIT 1").isValid()) {
        throw DamagedStore(path, i18n("it is some other database"));
    }
    return 0;
}

void migrateStore(const Database &store, int version)
{
    if (version < 1) {
        std::ranges::for_each(tablesOfVersion1, [&](const char *statement) { store.run(statement); });
        store.run("PRAGMA main.application_id = " + QByteArray::number(storeApplicationId));
    }
    if (version < 2) {
        addTablesOfVersion2(store, "main");
        store.run("ALTER TABLE icon_pins ADD COLUMN extras TEXT");
        store.run("CREATE INDEX pins_by_folder ON backdrop_pins (folder)");
        store.run("PRAGMA main.user_version = " + QByteArray::number(storeVersion));
    }
}

void disguiseStore(const Database &store, int version)
{
    if (version < 2) {
        addTablesOfVersion2(store, "temp");
        store.run("CREATE TEMP VIEW icon_pins AS SELECT *, NULL AS extras FROM main.icon_pins");
    }
}

}
