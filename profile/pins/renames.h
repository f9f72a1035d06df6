// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/place/location.h"

namespace Scenery
{

struct Rename {
    Location from;
    Location to;

    bool operator==(const Rename &) const = default;
};

/**
 * For items that were just renamed or moved, in this order. A pinned icon is copied to the new name, unless that has a pin, and
 * undoing its choice then reaches the new name too. A folder keeps its seed, though it was never opened.
 *
 * It writes only if there is news. Throws Error.
 */
void followRenames(const QList<Rename> &renames);

}
