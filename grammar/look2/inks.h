// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/emblem.h"

namespace Scenery::Grammar
{

/// An emblem's colors. All is in Oklab: lightness from 0 to 1, chroma to about 0.3, hue in degrees.
struct InkTable {
    /// A dye, as its hue in the deep tone and in the pale one. Dark yellow is mud, and pale red is skin, so both turn away.
    struct Dye {
        double deepHue;
        double paleHue;
        double chroma;
        double lighter;
        /// The hues that go with it.
        std::array<double, 4> companions;
    };
    std::array<Dye, 12> dyes = {{
        {272, 258, 0.115, 0, {85, 190, 95, 135}}, // indigo
        {252, 236, 0.120, 0.03, {88, 160, 80, 110}}, // cobalt
        {226, 212, 0.085, 0, {82, 115, 95, 280}}, // petrol
        {192, 182, 0.085, 0.03, {88, 80, 265, 110}}, // verdigris
        {162, 152, 0.095, 0, {90, 80, 225, 110}}, // pine
        {138, 116, 0.115, 0.08, {85, 195, 250, 225}}, // moss
        {58, 94, 0.150, 0.19, {190, 245, 145, 270}}, // amber
        {36, 88, 0.155, 0.12, {215, 175, 255, 125}}, // rust
        {20, 86, 0.155, 0.05, {92, 200, 250, 145}}, // madder
        {352, 318, 0.115, 0.01, {88, 180, 260, 130}}, // wine
        {308, 292, 0.110, 0.01, {85, 195, 140, 235}}, // violet
        {255, 240, 0.022, -0.02, {85, 235, 175, 125}}, // slate
    }};
    /// How far each tone's hue is on the way from the deep hue to the pale one.
    std::array<double, 6> hueShares = {0, 0.12, 0.8, 0.9, 0.95, 1};
    /// How far a clan departs from its dye.
    double hueSpread = 16;
    double chromaSpread = 0.4;
    double lightnessSpread = 0.11;
    /// Likewise in the lightness of a light plate, and in its companion.
    double washSpread = 0.045;
    double secondLightnessSpread = 0.06;
    double secondChromaSpread = 0.3;

    struct Scheme {
        /// In the order of Tint.
        std::array<double, tintCount> lightnesses;
        /// How far the dark tones may move: they must hold against the ground, and against the light tones.
        double leastShade;
        double mostShade;
        /// A light charge without a plate must hold against the ground.
        double lighterIfBare;
        /// Light colors on a dark ground look more colorful than they are.
        double chroma;
    };
    Scheme onLight = {{0.3, 0.48, 0.73, 0.85, 0.87, 0.94, 0.79, 0.68, 1}, -0.06, 0.2, -0.1, 1};
    Scheme onDark = {{0.5, 0.59, 0.77, 0.87, 0.84, 0.94, 0.79, 0.74, 0}, -0.03, 0.07, -0.03, 0.92};
    /// The share of the dye's chroma in each tone.
    std::array<double, 6> chromas = {0.8, 0.92, 0.7, 0.54, 0.45, 0.24};
    double secondChroma = 0.082;

    struct Accent {
        double hue;
        double chroma;
        double lighter;
    };
    /// Gold, vermilion, jade, charcoal, amber, sky and garnet.
    std::array<Accent, TraitTable::accents> accents = {{{88, 0.13, 0.1},
                                                        {36, 0.15, -0.07},
                                                        {180, 0.09, 0.03},
                                                        {260, 0.03, -0.24},
                                                        {62, 0.135, 0.04},
                                                        {240, 0.1, -0.02},
                                                        {20, 0.13, -0.19}}};

    /// What is laid into each tint, where the livery does not say.
    std::array<Tint, tintCount> inlays = {Tint::Soft, Tint::Light, Tint::Deep, Tint::Deep, Tint::Deep,
                                          Tint::Mid,  Tint::Deep,  Tint::Pale, Tint::Deep};
    /// The tint next to each of a plate's, and on the same side of light and dark.
    std::array<Tint, tintCount> neighbors = {Tint::Mid,  Tint::Deep, Tint::Wash,   Tint::Soft, Tint::Soft,
                                             Tint::Soft, Tint::Wash, Tint::Accent, Tint::Cut};
    /// What each tint becomes where it is counterchanged.
    std::array<Tint, tintCount> counterparts = {Tint::Light, Tint::Soft, Tint::Mid,    Tint::Deep, Tint::Deep,
                                                Tint::Deep,  Tint::Mid,  Tint::Accent, Tint::Cut};
};

using Inks = std::array<Rgb, tintCount>;

Inks inksOf(const Emblem &emblem, Coloring coloring);

}
