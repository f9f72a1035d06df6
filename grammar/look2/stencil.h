// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/emblem.h"

namespace Scenery::Grammar
{

/// How an emblem meets the pixels. As in a stencil, gaps part its pieces, so it needs no outline.
struct StencilTable {
    // As shares of the icon's side.
    double gapShare = 0.011;
    double marginShare = 0.03;

    // A line runs inside the plate's edge. Then pearls are strung on it, and then they are pierced. Lengths are in the field's units.
    int trimDepth = 3;
    double trimGirth = 0.019;
    int pearlDepth = 5;
    double pearlRadius = 0.038;
    double pearlSpacing = 0.15;

    // In pixels.
    double leastGap = 0.45;
    /// Half the width of the finest ornament that is drawn. Small icons are bolder still, since there it would only be noise.
    double leastGirth = 0.3;
    double leastSmallGirth = 1.1;
    double smallSize = 32;
    /// Up to this size an icon fills its square, and shows only the main parts of its charge, in one ink.
    double tinySize = 24;
    double tinyMargin = 0.1;
    double leastTinyGirth = 0.45;
    /// In a small icon, a narrower piece has no gap, which would only thin its neighbors.
    double leastGappedGirth = 1.2;
    /// Half the width to which a main part is thickened.
    double leastMainGirth = 0.6;
    double pixelTolerance = 0.15;
};

}
