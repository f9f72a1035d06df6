// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// "line": a stem with pairs of children along it and one at its tip, as in a fern or an ear of wheat.
struct TreeTable {
    struct Crown {
        /// How the children's lengths run from the lowest pair to the highest.
        std::array<double, 3> lengths;
        /// The angles of the lowest pair and the highest, and the heights at which they grow.
        std::array<double, 2> angles;
        std::array<double, 2> heights;
        /// Never fewer than three: a stem between two large leaves would be anatomy.
        int pairs;
        double width;
        bool supple;
    };
    std::array<Crown, 6> crowns = {{
        {{0.95, 0.8, 0.6}, {1.5, 0.8}, {-0.5, 0.24}, 3, 0.25, true}, // ash
        {{0.66, 0.85, 0.9}, {1.35, 0.75}, {-0.5, 0.2}, 3, 0.24, false}, // candelabrum
        {{1.0, 0.74, 0.46}, {1.95, 2.1}, {-0.3, 0.62}, 4, 0.2, false}, // fir
        {{0.62, 0.62, 0.54}, {0.78, 0.6}, {-0.6, 0.3}, 4, 0.24, true}, // wheat
        {{0.74, 0.62, 0.4}, {1.25, 0.85}, {-0.62, 0.42}, 5, 0.2, true}, // fern
        {{0.5, 0.74, 0.56}, {0.95, 0.65}, {-0.62, 0.34}, 5, 0.16, true}, // feather
    }};
    std::array<double, 6> crownWeights = {3, 2, 3, 3, 3, 2};
    Range splay = {"splay", -0.12, 0.12};

    /// A bunch of grapes, or a flower that is seen from the side, in place of a crown.
    enum Kind { Crowned, Bunch, Tulip, KindCount };
    std::array<double, KindCount> kindWeights = {7, 1.5, 2.5};
    Chance alternates = {"alternates", 0.5};

    /// A sprig has at least two pairs, since a stem with one is a rune.
    Range sprigPairs = {"pairs", 2, 3};
    Range sprigAngle = {"angle", 0.65, 1.0};
};

void growTree(Motif &motif);
/// The long form.
void growSprig(Motif &motif);

}
