// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// "symmetry": branching arms around a hub, as in a snow crystal.
struct CrystalTable {
    /// A file has six arms, or eight, or six that lie on their side: five are a stick figure, four a cross and three a trefoil.
    std::array<int, 3> arms = {6, 6, 8};
    /// Four long arms on the diagonals and four short ones, which fill a square.
    Chance isSquare = {"isSquare", 0.35};
    Range branches = {"branches", 1, 2};
    Range hub = {"hub", 0.24, 0.38};
    Range tip = {"tip", 0.42, 0.54};
    /// Ice branches at 60 degrees.
    double branchAngle = pi / 3;
};

void growCrystal(Motif &motif);

}
