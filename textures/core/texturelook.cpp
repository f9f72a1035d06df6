// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/core/texturelook.h"

#include "textures/paper/paper.h"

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
        // With a smaller unit, any part of a view has the whole motif.
        two.styleTables = {PaperTable{.unitSize = {90, 160}, .calmLoudness = 7.5}};
        return two;
    }();
    return look;
}

}
