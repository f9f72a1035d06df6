// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/swatch.h"

#include <QPolygonF>
#include <QRgb>

#include <vector>

namespace Scenery
{

/**
 * Look 2 binds a folder like a portfolio: its backdrop is the marbled paper, a part is plain cloth, and the glyph is on a label.
 * At 16 px a texture is one flat color, but the cut and the color of the cloth still show.
 */
struct BindingTable {
    /// The paper's tones, where the backdrop's depth is 0 and where it is 1.
    ToneTable::Range palePaper{96, 70, 0.05, 0.125, 8, 1.15};
    ToneTable::Range deepPaper{62, 36, 0.115, 0.14, 26, 1.1};

    /// In CIE L*C*h. They are few, so that each has a name by which to remember it.
    struct Cloth {
        double lightness;
        double chroma;
        double hue;
    };
    std::vector<Cloth> cloths = {
        {35, 35, 278}, // Navy
        {39, 39, 8}, // Wine
        {47, 32, 162}, // Pine
        {42, 36, 315}, // Plum
        {50, 27, 222}, // Petrol
        {33, 5, 260}, // Charcoal
        {55, 52, 42}, // Brick
        {59, 38, 265}, // Cornflower
        {80, 56, 84}, // Saffron
        {94, 8, 88}, // Ivory
        {87, 16, 240}, // Ice
        {84, 20, 20}, // Blush
    };
    /// A cloth is used only on paper that is this much lighter or darker. A paper's mean color lies at about this depth.
    double meanDepth = 0.4;
    double leastStep = 20;

    static QPolygonF box(double left, double top, double right, double bottom)
    {
        return {{left, top}, {right, top}, {right, bottom}, {left, bottom}};
    }

    /// The pieces of cloth for each cut, where the front is the unit square. None has a cross or a hook.
    std::vector<std::vector<QPolygonF>> cuts = {
        {box(0, 0, 0.27, 1)}, // Spines.
        {box(0.73, 0, 1, 1)},
        {box(0, 0, 0.16, 1), box(0.84, 0, 1, 1)},
        {box(0, 0.7, 1, 1)}, // Bands.
        {box(0, 0.39, 1, 0.66)},
        {box(0, 0, 1, 0.36)},
        {box(0, 0.24, 1, 0.4), box(0, 0.68, 1, 0.84)},
        {box(0.36, 0, 0.64, 1)},
        {box(0.14, 0, 0.3, 1), box(0.7, 0, 0.86, 1)},
        {{{0, 0}, {0.26, 0}, {1, 0.82}, {1, 1}, {0.76, 1}, {0, 0.2}}}, // Sashes.
        {{{1, 0}, {0.74, 0}, {0, 0.82}, {0, 1}, {0.24, 1}, {1, 0.2}}},
        {{{0, 0}, {1, 0}, {1, 0.16}, {0.5, 0.56}, {0, 0.16}}}, // An envelope's flap, and its fold.
        {{{0, 1}, {0.5, 0.4}, {1, 1}}},
        {{{0, 0.25}, {0.65, 1}, {0, 1}}}, // Pockets.
        {{{1, 0.25}, {1, 1}, {0.35, 1}}},
        {{{0, 0}, {0.62, 0}, {0, 0.78}}},
        {{{0.42, 0}, {1, 0}, {1, 0.72}}},
        {{{0, 0}, {0.42, 0}, {0, 0.57}}, {{1, 1}, {0.6, 1}, {1, 0.46}}}, // Corners.
        {{{1, 0}, {0.6, 0}, {1, 0.54}}, {{0, 1}, {0.4, 1}, {0, 0.46}}},
        {box(0, 0, 0.2, 1), {{1, 0.58}, {1, 1}, {0.7, 1}}, {{0.72, 0}, {1, 0}, {1, 0.38}}}, // A half binding.
    };

    /// The back is like the cloth or, if that is pale, like the paper. It is this much darker, down to a lightness that shows on black.
    double backStep = 12;
    double leastBackLightness = 29;
    double paleLightness = 70;

    /// In the folder's grid. The glyph is made for a light ground.
    double labelRadius = 14.5;
    QRgb label = 0xFFFCFAF5;

    /// Whether the cloth and the glyph are dyed in the paper's hue. The glyph then needs no label.
    bool hasOneHue = false;
    /// In Oklab. The dullest paper gives the dye this share of its chroma.
    double dyeLightness = 0.68;
    double dyeChroma = 0.15;
    double leastDyeShare = 0.6;
    double glyphLightness = 0.48;
};

}
