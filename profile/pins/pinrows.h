// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/backdroppin.h"

#include <QList>

// The table of backdrop pins, row by row. A pin that this version cannot draw, as after a downgrade, is kept and skipped.

namespace Scenery
{

class Database;

struct PinnedFolder {
    /// The folder's seed, by which the pin finds it.
    Seed place = 0;
    /// Where it was last seen, as portableText().
    QString folder;
    BackdropPin pin;

    bool operator==(const PinnedFolder &) const = default;
};

/// Sorted by folder.
QList<PinnedFolder> pinnedFolders(const Database &store);
QList<PinnedFolder> pinsBelow(const QString &folder, const Database &store);
std::optional<PinnedFolder> pinAtPlace(Seed place, const Database &store);
/// Those of places that are not local, and that were stored before a port was part of a place. Sorted by folder.
QList<PinnedFolder> urlPinsOfVersion01(const Database &store);

// These count the skipped rows too.
bool hasPinRow(Seed place, const Database &store);
/// Empty if there is no row.
QString pinPathAt(Seed place, const Database &store);
QList<std::pair<Seed, QString>> pinPaths(const Database &store);
/// The places of the rows with this path.
QList<Seed> placesPinnedAt(const QString &folder, const Database &store);

void putPin(const PinnedFolder &row, const Database &store);
void setPinPath(Seed place, const QString &folder, const Database &store);
void removePin(Seed place, const Database &store);

}
