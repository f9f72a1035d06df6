// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"

#include <array>
#include <bitset>
#include <optional>
#include <string>
#include <string_view>

namespace Scenery::Grammar
{

/// The nine generators that users can choose from, then the terminals.
enum class Generator { Radial, Spiral, Shape, Inside, Path, Scribble, Symmetry, Line, Figure, Dot, Smile };
constexpr int choosableGenerators = static_cast<int>(Generator::Dot);
constexpr int generatorCount = static_cast<int>(Generator::Smile) + 1;

using GeneratorSet = std::bitset<choosableGenerators>;

/// The name in the settings, in a look's rules and in `scenery explain`.
constexpr std::string_view nameOf(Generator generator)
{
    constexpr std::array<std::string_view, generatorCount> names = {"radial",   "spiral", "shape",  "inside", "path", "scribble",
                                                                    "symmetry", "line",   "figure", "dot",    "smile"};
    return names[static_cast<int>(generator)];
}

constexpr int leastDepth = 1;
constexpr int mostDepth = 6;

/// The side of the square in an icon's bottom right corner that the type mark may cover, as a share of the icon's side.
/// Of a 128 px icon this is 48 px, and 18 px once Dolphin has scaled the icon to its default size.
constexpr double typeMarkShare = 3.0 / 8;

/// What a user's choices say about an icon's shapes.
struct DesignOptions {
    int depth = 3;
    GeneratorSet generators = GeneratorSet().set();
    /// How far related names differ. At 0 the versions of a name are alike.
    double mutation = 1;
    /// Whether an icon may have a face.
    bool faces = true;
    /// The subject that is to stand for the first word. A look that does not have it ignores it.
    std::string subject = {};
};

/// What they say about its colors.
struct Coloring {
    /// Whether the icon is for a dark background.
    bool dark = false;
    /// Ink and paper only, as in the method's own doodles.
    bool ink = false;
    /// Multiplies the chroma. Look 1 ignores it.
    double saturation = 1;
    /// The main color that a user has chosen, which the others follow.
    std::optional<Rgb> dye = {};
    /// Whether a companion takes the dye too, as in a folder's emblem. A token or a mark never does.
    bool dyesCompanion = false;

    bool operator==(const Coloring &) const = default;
};

}
