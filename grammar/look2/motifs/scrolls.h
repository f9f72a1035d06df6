// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// "spiral": volutes in mirrored pairs, as in a printer's ornament or wrought iron, or one coil as in a shell or a young fern.
struct ScrollTable {
    enum Kind { Ring, Fleuron, Shell, Fiddlehead, KindCount };
    std::array<double, KindCount> kindWeights = {1, 2.5, 3.5, 3};
    /// A ring has this many hearts, or one more. Four would be a cross.
    int hearts = 5;
    Range turns = {"turns", 1.05, 1.35};
    /// Half the line's width where it is thickest, in radii of the volute.
    Range stroke = {"stroke", 0.16, 0.195};
    Range upperSize = {"upperSize", 0.24, 0.36};
    Chance standsOnHead = {"standsOnHead", 0.35};
    int pointsPerTurn = 9;

    int chambersPerTurn = 10;
    /// How much wider a shell grows in one turn, and the angle at which it ends.
    Range widening = {"widening", 2.3, 2.8};
    Range mouth = {"mouth", 1.2, 4.2};
};

void growScrolls(Motif &motif);

}
