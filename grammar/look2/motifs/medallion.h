// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// "shape": a solid figure with a design laid into it, and children around its edge, like a radiolarian. Or a leaf, or a gem.
struct MedallionTable {
    Range corners = {"corners", 7, 8};
    /// In the order of Edge. It is never a disc: with knobs around it, that is a virus or a mine.
    std::array<double, 5> edgeWeights = {3, 3, 3, 3, 0};
    Range body = {"body", 0.48, 0.64};
    /// A lozenge or a square, with a spray of three leaves at each corner.
    Chance isTile = {"isTile", 0.4};
    Chance standsOnCorner = {"standsOnCorner", 0.5};
    double inlayShare = 0.82;

    enum Kind { Plaque, Ginkgo, Gem, KindCount };
    std::array<double, KindCount> kindWeights = {3, 4, 1.5};
    Range ginkgoSpread = {"ginkgoSpread", 1.0, 1.4};
};

void growMedallion(Motif &motif);
/// The terminal of a round room.
void growPearl(Motif &motif);

}
