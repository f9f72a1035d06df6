// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "textures/core/swatch.h"

#include <array>

namespace Scenery
{

/// The coordinates, each from 0 to 1, with which every style's parameters begin.
struct PaletteParameters {
    double hue = 0;
    /// How far the hues fan out, and to which side: at 1/2 there is one hue.
    double spread = 0;
    double saturation = 0;
    /// How far the palette as a whole lies from the scheme's background.
    double depth = 0;
};

/// Kujala and Lukka's eight colours: four from the end of the range that is near the background, and four from the far end.
struct Palette {
    static constexpr int half = 4;
    std::array<Swatch, half> near;
    std::array<Swatch, half> far;
};

Palette makePalette(Seed seed, const PaletteParameters &parameters);

}
