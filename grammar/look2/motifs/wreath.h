// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// "path": children along two mirrored boughs, which rise like laurel or hang like wisteria.
struct WreathTable {
    Chance hangs = {"hangs", 0.4};
    Range leaves = {"leaves", 4, 5};
    /// The angle around the center that a bough covers.
    Range sweep = {"sweep", 1.9, 2.55};
    /// Between a leaf and the bough.
    Range splay = {"splay", 0.5, 0.85};
    Range width = {"width", 0.23, 0.3};
    Chance hasInnerLeaves = {"hasInnerLeaves", 0.5};

    Range pearls = {"pearls", 3, 4};
};

void growWreath(Motif &motif);
/// The long form: a string of round children that grow toward the tip.
void growPearls(Motif &motif);

}
