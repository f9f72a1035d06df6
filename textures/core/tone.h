// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/contrast.h"

namespace Scenery
{

/// How a texture is fitted to a color scheme. It changes lightness and colorfulness, never shapes or hues.
struct Tone {
    enum class Use {
        /// Behind labels. Up to the default strength, every pixel has a contrast of 4.5:1 with the text, if the background has.
        Backdrop,
        /// In a folder's icon or a swatch: deeper colors and stronger contrast, whatever the strength, and no promise about text.
        Icon,
    };
    static constexpr int defaultStrength = 50;

    /// Breeze's views.
    Rgb text{35 / 255.0, 38 / 255.0, 41 / 255.0};
    Rgb background{1, 1, 1};
    /// From 0, the plain background, to 100.
    int strength = defaultStrength;
    bool monochrome = false;
    Use use = Use::Backdrop;
    /// For a color that the user has chosen. Otherwise a look may avoid the hues that turn muddy in a dark scheme.
    bool exactHue = false;

    /// With the colors of Breeze, or of Breeze Dark.
    static Tone breeze(bool dark)
    {
        return dark ? Tone{.text = {252 / 255.0, 252 / 255.0, 252 / 255.0}, .background = {20 / 255.0, 22 / 255.0, 24 / 255.0}} : Tone{};
    }

    bool isDark() const
    {
        return isDarkScheme(text, background);
    }

    bool operator==(const Tone &) const = default;
};

}
