// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

// The store's tables in each version of its format. docs/service.md describes them.

namespace Scenery
{

class Database;

constexpr int storeVersion = 2;
constexpr int storeApplicationId = 0x53636E79; // "Scny"

/// 0 for a file that has no tables yet. Throws Error for a newer version, and DamagedStore for some other database.
int versionOfStore(const Database &store, const QString &path);

/// Brings a store from that version to the present one.
void migrateStore(const Database &store, int version);

/// Makes a store of that version look like a present one to this connection, and writes nothing.
void disguiseStore(const Database &store, int version);

}
