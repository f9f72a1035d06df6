// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/tone.h"
#include "textures/core/uniforms.h"

#include <array>
#include <optional>

namespace Scenery
{

/// A texture's color before it meets a color scheme.
struct Swatch {
    /// In turns, on a wheel of seven equal steps: red, orange, yellow, green, cyan, blue, magenta.
    double hue = 0;
    /// From 0 to 1.
    double saturation = 0;
    /// From 0, as light as the scheme's background (or as dark), to 1, as far towards the text as the tone allows.
    double depth = 0;
};

/// The colors that swatches take in light and dark schemes. The promise of contrast does not depend on it.
struct ToneTable {
    /// CIE lightness at depth 0 and 1, and Oklab chroma at full saturation.
    struct Range {
        double near;
        double far;
        double nearChroma;
        double farChroma;
        /// Yellow turns to olive as it darkens. So it is lighter by this much at the range's darker end, and its chroma has this factor.
        double yellowLift;
        double yellowChroma;
    };

    // Backdrops at the default strength; lightness counts from the background's, towards the text.
    // The light range stays above the paper's L* 80 on white. Dark colors need less chroma to look as colorful.
    Range lightBackdrop{0.8, 15, 0.020, 0.058, 4.5, 1.2};
    Range darkBackdrop{0.5, 16.5, 0.016, 0.056, 0, 0.72};
    // Icons must stand out from either scheme, so their lightness is absolute.
    Range lightIcon{90, 42, 0.10, 0.18, 20, 1.1};
    Range darkIcon{36, 84, 0.12, 0.15, 14, 1.1};

    /// Oklab's hues for the seven steps of the wheel, and for the first again.
    std::array<double, 8> wheel{10.0, 56.0, 100.0, 152.0, 208.0, 260.0, 315.0, 370.0};

    /// In Oklab's degrees: the middle of the hues that count as yellow, and how far they reach to either side.
    double yellowHue = 100;
    double yellowReach = 75;

    /// What the steps of the wheel become in a dark scheme: a hue, and a factor for the chroma.
    struct DarkWheel {
        std::array<double, 8> hues;
        std::array<double, 8> chromas;
        /// A dark gray beside blues looks brown, so saturation runs from this and not from 0.
        double leastSaturation;
    };
    /// Without one, dark schemes have the hues of light ones.
    std::optional<DarkWheel> darkWheel = {};
};

/// The swatch in this tone. The tone's promise of contrast holds for every mixture of such colors, rounded to 8 bits.
Rgb toned(const ToneTable &table, const Swatch &swatch, const Tone &tone);

/// The hue of the swatches that have this hue of Oklab, in degrees, in a light scheme.
double placeOnWheel(const ToneTable &table, double hue);

inline Triple toTriple(Rgb color)
{
    return {static_cast<float>(color.r), static_cast<float>(color.g), static_cast<float>(color.b)};
}

}
