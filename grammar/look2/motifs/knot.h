// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// "scribble": one closed ribbon that loops around a center, as in a knot or a banknote's rosette.
struct KnotTable {
    /// A file has at least six, since five make a pentagram.
    Range loops = {"loops", 7, 8};
    Chance loopsInward = {"loopsInward", 0.3};
    /// The radius of the circle that makes the loops, where the ribbon reaches 1.
    Range swing = {"swing", 0.3, 0.42};
    /// Half the ribbon's width.
    Range ribbon = {"ribbon", 0.058, 0.075};
    /// A plaited panel in place of a ring of loops.
    Chance isPlait = {"isPlait", 0.4};
    /// Its bights across and down, which share no factor, so that it is one ribbon.
    std::array<std::array<int, 2>, 3> plaits = {{{2, 3}, {3, 2}, {3, 4}}};
    int pointsPerLoop = 8;
};

void growKnot(Motif &motif);

}
