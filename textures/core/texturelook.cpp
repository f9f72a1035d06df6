// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/texturelook.h"

#include "textures/gabor/flow.h"
#include "textures/paper/paper.h"
#include "textures/spectral/grain.h"

namespace Scenery
{

const TextureLook &lookOneTextures()
{
    static const TextureLook look;
    return look;
}

const TextureLook &lookTwoTextures()
{
    static const TextureLook look = [] {
        TextureLook two;
        // Dark orange and yellow are mud, so the wheel turns back before them: wine, heather, slate, pine, petrol, ink and plum.
        // These lie in the cool half of the plane of colors, and so does every mixture of them.
        two.tones.darkWheel = {
            .hues = {354.0, 296.0, 252.0, 174.0, 214.0, 264.0, 310.0, 354.0},
            .chromas = {1.05, 0.7, 0.6, 0.85, 0.85, 1.15, 0.95, 1.05},
            .leastSaturation = 0.5,
        };
        two.tones.darkBackdrop = {1.5, 16.5, 0.028, 0.048, 0, 1};
        two.tones.lightBackdrop.yellowChroma = 1.05;
        // Opposite hues shout. Papers that are nearly gray are quiet, and one more kind to know a folder by.
        two.palette.mostHueSpan = 0.35;
        two.palette.leastSaturation = 0.25;
        two.styleTables = {
            // With a smaller unit, or quicker turns, any part of a view has the whole motif.
            PaperTable{.unitSize = {90, 160}, .calmLoudness = 7.5},
            FlowTable{.fieldCycles = {3.2, 5.4}},
            // A coarser grain shows at a glance, and is less like letters.
            Spectral::GrainTable{.magnification = 2},
        };
        return two;
    }();
    return look;
}

const TextureLook &lookThreeTextures()
{
    static const TextureLook look = [] {
        TextureLook three = lookTwoTextures();
        // A folder has one hue, in light and dark schemes alike. Its neighbors on the wheel only give the pattern some life.
        three.tones.darkWheel.reset();
        three.palette.hueSpan = 0.06;
        three.palette.mostHueSpan = 0.08;
        three.palette.nearPlaces = {-0.35, 0.1, -0.15, 0.35};
        three.palette.farPlaces = {0, 0.65, -0.25, 0.35};
        three.palette.nearMuting = 0.1;
        three.palette.farMuting = 0;
        three.palette.leastSaturation = 0.5;
        three.tones.lightBackdrop = {0.8, 10.5, 0.016, 0.042, 3, 1.05};
        // Dark yellow is mud, so it is nearly a warm gray.
        three.tones.darkBackdrop = {1.5, 11.5, 0.02, 0.038, 0, 0.4};
        three.styleTables.front() = PaperTable{.unitSize = {90, 160}, .calmLoudness = 4.5};
        return three;
    }();
    return look;
}

}
