// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/tone.h"
#include "textures/core/uniforms.h"

namespace Scenery
{

/// A texture's colour before it meets a colour scheme.
struct Swatch {
    /// In turns, on a wheel of seven equal steps: red, orange, yellow, green, cyan, blue, magenta.
    double hue = 0;
    /// From 0 to 1.
    double saturation = 0;
    /// From 0, as light as the scheme's background (or as dark), to 1, as far towards the text as the tone allows.
    double depth = 0;
};

/// The swatch in this tone. The tone's promise of contrast holds for every mixture of such colours, rounded to 8 bits.
Rgb toned(const Swatch &swatch, const Tone &tone);

inline Triple toTriple(Rgb color)
{
    return {static_cast<float>(color.r), static_cast<float>(color.g), static_cast<float>(color.b)};
}

}
