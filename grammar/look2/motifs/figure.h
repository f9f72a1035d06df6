// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{

/// "figure": a creature or a made thing. Only the rare owl has a face.
struct EmblemFigureTable {
    enum Kind { Moth, Vase, Dragonfly, Carp, Dove, Boat, Pagoda, KindCount };
    std::array<double, KindCount> kindWeights = {4, 1.5, 2.5, 3, 3.5, 2.5, 2};
    Range doveWing = {"doveWing", -0.75, -0.4};
    Chance isOwl = {"isOwl", 0.03};

    Range foreAngle = {"foreAngle", 0.85, 1.35};
    Range hindAngle = {"hindAngle", 2.1, 2.45};
    Range wingWidth = {"wingWidth", 0.3, 0.38};
    Range hindSize = {"hindSize", 0.68, 0.86};

    Range belly = {"belly", 0.36, 0.52};
    Range neck = {"neck", 0.14, 0.3};
    /// The angle of the outer flowers.
    Range spread = {"spread", 0.85, 1.1};
};

void growFigure(Motif &motif);

}
