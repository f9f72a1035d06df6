// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"
#include "grammar/look1/design.h"
namespace Scenery::Grammar
{

/// How an icon's colors are chosen. All is in Oklab: lightness from 0 to 1, chroma to about 0.3, hue in degrees.
struct PaletteTable {
    double darkest = 0.55;
    double lightest = 0.88;
    /// Neighboring parts differ by this much in lightness, which carries an icon through grayscale and color blindness.
    double leastStep = 0.14;
    /// A marking is all that parts two relatives in grayscale, so it stands out further.
    double accentStep = 0.18;
    double mostChroma = 0.185;
    double mutedShare = 0.1;

    /// From the main hue to the second: neighbors, triads and complements.
    std::array<double, 5> harmonies = {15.0, 45.0, 80.0, 120.0, 170.0};

    // A file's trim and accent also tinge the second color, which shows where children hide the marking.
    std::array<double, Mutation::trims> secondSteps = {0, 0.1, 0.01, 0.11};
    std::array<double, Mutation::accents> secondTurns = {0, -24, 16, -8, -16, 24, 8};

    struct AccentRule {
        enum Level { Cream, Upper, Lower, Shade } level;
        double hueOffset;
        double chroma;
    };

    // Ordered so that consecutive entries are unlike each other. Most stay near the main hue, which keeps the clan known.
    std::array<AccentRule, Mutation::accents> accents = {{
        {AccentRule::Cream, 0, 0.03},
        {AccentRule::Lower, -42, 0.15},
        {AccentRule::Upper, 55, 0.13},
        {AccentRule::Shade, 0, 0.1},
        {AccentRule::Upper, -55, 0.13},
        {AccentRule::Lower, 42, 0.15},
        {AccentRule::Upper, 180, 0.08},
    }};
};

/// The colors of one icon: the clan's, the family's and the file's own, and two neutrals.
class Palette
{
public:
    enum Paint { Main, Second, Accent, Pale, Deep, PaintCount };

    Palette(const Design &design, Coloring coloring);

    Rgb color(Paint paint) const;
    /// The outline of a part in this paint: a deep shade of it, which holds on white, on black and on the selection color.
    Rgb rim(Paint paint) const;
    /// The paint of a node whose parent has the paint @p ground.
    Paint paintOf(const Node &node, Paint ground) const;

private:
    /// The first of the paints that differs enough in lightness from the ground, and from the marking on it.
    Paint standingOut(std::initializer_list<Paint> paints, Paint ground) const;

    std::array<Rgb, PaintCount> m_colors;
    std::array<Rgb, PaintCount> m_rims;
    std::array<double, PaintCount> m_lightness;
    double m_leastStep;
    int m_trim;
    bool m_marked;
};

}
