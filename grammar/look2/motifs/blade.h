// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// The long form of "shape", and the terminal of a long room: a leaf, a petal or a wing.
struct BladeTable {
    /// A right half, from the tip to the foot, in widths and lengths. A point that is given twice is a corner.
    struct Profile {
        std::array<Point, 7> half;
        /// Where an inlay starts and ends.
        double inlayFoot;
        double inlayTip;
    };
    std::array<Profile, 7> profiles = {{
        {{{{0, 1}, {0.45, 0.88}, {0.9, 0.7}, {1.05, 0.5}, {0.9, 0.3}, {0.45, 0.1}, {0, 0}}}, 0.14, 0.82}, // laurel
        {{{{0.45, 1}, {0.95, 0.88}, {1.05, 0.68}, {0.85, 0.45}, {0.5, 0.22}, {0.2, 0.06}, {0, 0}}}, 0.2, 0.87}, // chrysanthemum
        {{{{0, 1}, {0.15, 0.86}, {0.85, 0.72}, {1.12, 0.48}, {0.85, 0.22}, {0.35, 0.06}, {0, 0}}}, 0.13, 0.78}, // lotus
        {{{{0, 1}, {1, 0.62}, {1, 0.62}, {1, 0.62}, {0.5, 0.31}, {0.25, 0.155}, {0, 0}}}, 0.22, 0.84}, // lozenge
        {{{{0, 0.88}, {0.36, 1}, {0.36, 1}, {1.05, 0.8}, {1.02, 0.45}, {0.45, 0.12}, {0, 0}}}, 0.16, 0.76}, // cherry
        {{{{0, 1}, {0.3, 0.82}, {0.7, 0.6}, {1.08, 0.34}, {1, 0.1}, {0.4, 0}, {0, 0.03}}}, 0.1, 0.72}, // willow
        {{{{0, 1}, {0.5, 0.86}, {0.5, 0.66}, {0.5, 0.66}, {1.35, 0.72}, {0.85, 0.22}, {0, 0}}}, 0.14, 0.74}, // oak
    }};
    std::array<double, 7> profileWeights = {5, 6, 5, 1.5, 3, 2, 1.5};
    std::array<double, 7> pointedWeights = {5, 0, 5, 0.5, 0, 3, 0};

    /// An inlay's width as a share of the blade's.
    double inlayWidth = 0.42;
    /// A blade that is this wide for its length may hold a round inlay.
    double leastForRound = 0.3;
    Chance hasRoundInlay = {"hasRoundInlay", 0.25};

    // Finer work, and the depths after the blade's own at which it appears.
    int fringeDelay = 3;
    int contourDelay = 4;
    int ribDelay = 5;
    Range ribs = {"ribs", 5, 7};
};

void growBlade(Motif &motif);

}
