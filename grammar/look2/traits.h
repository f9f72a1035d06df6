// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/name/seeds.h"

#include <array>

namespace Scenery::Grammar
{

/// Two dark tones of the clan's hue, four light ones, its companion, the file's accent, and a cut through which the ground shows.
enum class Tint { Deep, Mid, Soft, Light, Wash, Pale, Second, Accent, Cut };
constexpr int tintCount = static_cast<int>(Tint::Cut) + 1;

/// Which tints a charge's main parts take, where they are not counterchanged.
struct Livery {
    /// The largest parts, and those between or behind them.
    Tint lead;
    Tint support;
    /// Frames and stems.
    Tint frame;
    /// What is laid into the lead.
    Tint inlay;
};

/// A line across the plate, and the plate's tints on its two sides. On a bare field it parts the charge into dark and light.
struct Division {
    enum Line { None, Pale, Fess, Bend, BendSinister, Chevron, Roundel };
    Line line = None;
    std::array<Tint, 2> tints = {Tint::Deep, Tint::Wash};
};

/// How one file's emblem departs from its family's.
struct Traits {
    /// Seeds the root's measures and its children.
    Seed seed = 0;
    Livery livery = {Tint::Deep, Tint::Mid, Tint::Deep, Tint::Pale};
    Division division;
    /// How far a supple charge bends, in radians for each of its radii. A charge that faces one way faces that side.
    double sway = 0;
    /// Added to the root's count of arms.
    int count = 0;
    /// Multiplies the size of the root's lesser parts.
    double proportion = 1;
    /// Multiplies the width of blades.
    double fullness = 1;
    /// Added to the lightness of every tint, in Oklab.
    double shade = 0;
    /// Chooses among the turns that the clan's plate can take.
    int bearing = 0;
    /// Chooses among the tilts of a charge.
    int tilt = 0;
    /// Degrees added to the main hue.
    double hueShift = 0;

    // All that a copy or another extension changes, besides the livery's inlay.
    int accent = 0;
    /// Whether a light charge is in the companion's hue.
    bool twoToned = false;
    /// Seeds what is laid into the main parts.
    int inlay = 0;
};

/// The steps by which relatives differ. Their counts share few factors, so no combination returns within 5,460 files.
struct TraitTable {
    /// Their inlays are replaced, unless the mutation is 0.
    std::array<Livery, 5> liveries = {{
        {Tint::Deep, Tint::Deep, Tint::Deep, Tint::Light},
        {Tint::Deep, Tint::Mid, Tint::Deep, Tint::Second},
        {Tint::Mid, Tint::Deep, Tint::Deep, Tint::Light},
        {Tint::Deep, Tint::Deep, Tint::Mid, Tint::Soft},
        {Tint::Deep, Tint::Mid, Tint::Mid, Tint::Cut},
    }};
    std::array<Tint, 5> inlayTints = {Tint::Light, Tint::Second, Tint::Cut, Tint::Soft, Tint::Accent};
    std::array<Division::Line, 7> lines = {Division::None,    Division::Pale,    Division::Fess,        Division::Bend,
                                           Division::Roundel, Division::Chevron, Division::BendSinister};
    /// A round on which each step changes one of the two tints, so that the next number is still near.
    std::array<std::array<Tint, 2>, 13> plates = {{
        {Tint::Deep, Tint::Mid},
        {Tint::Deep, Tint::Second},
        {Tint::Deep, Tint::Wash},
        {Tint::Mid, Tint::Wash},
        {Tint::Mid, Tint::Second},
        {Tint::Soft, Tint::Second},
        {Tint::Wash, Tint::Second},
        {Tint::Wash, Tint::Wash},
        {Tint::Second, Tint::Wash},
        {Tint::Second, Tint::Mid},
        {Tint::Second, Tint::Deep},
        {Tint::Wash, Tint::Deep},
        {Tint::Wash, Tint::Mid},
    }};
    /// How many steps a family may start from its clan's place on that round.
    int familySteps = 4;
    /// Every count of a plate's turns divides it.
    static constexpr int bearings = 120;
    /// A turn changes an emblem more than any other trait, so it comes only with every few numbers.
    int numbersPerBearing = 4;
    std::array<double, 4> sways = {0.5, -0.22, -0.5, 0.22};
    std::array<int, 3> counts = {0, 1, -1};
    std::array<double, 5> proportions = {1.0, 1.25, 0.85, 1.14, 0.76};
    std::array<double, 3> fullnesses = {1.0, 0.86, 1.2};
    std::array<double, 4> shades = {0.01, 0.025, -0.025, -0.01};
    static constexpr int accents = 7;
    static constexpr int inlays = 11;

    // A weak setting drops the boldest traits first.
    double leastForCount = 0.7;
    double leastForLivery = 0.4;
    double hueShiftAtDefault = 4;
};

/// @p strength is 1 by default. At 0 a family has one emblem.
Traits traitsOf(const TraitTable &table, const NameSeeds &seeds, double strength);

}
