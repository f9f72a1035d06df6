// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"

#include <array>

namespace Scenery::Grammar
{

/// A closed outline as radii at equal angles, clockwise from up. The largest is 1.
struct Profile {
    static constexpr int samples = 48;

    std::array<double, samples> radii = {};
    bool symmetric = true;
};

/// The outlines of shapes and paths.
struct ProfileTable {
    // The paper's parameters.
    Chance fourier = {"fourier", 0.5};
    Range coefficientPairs = {"pairs", 2, 5};
    Range exponent = {"exponent", 1.6, 2.2};

    // Scenery's own. Folding the series at zero gives round lobes with sharp valleys, or sharp points with round valleys.
    // In the order: unfolded, lobed, pointed.
    std::array<double, 3> folds = {3, 4, 2};
    /// The least radius. Near 1 the outline would be a disc, and near 0 a splat.
    Range waist = {"waist", 0.42, 0.66};
};

/**
 * Draws an outline from a Fourier series, which is regular and mirror-symmetric, or from FFT-filtered noise, which is
 * organic. Harmonics above @p finest are left out, since on a small part they would be fuzz.
 */
Profile drawProfile(const ProfileTable &table, Dice &dice, int finest, bool mustBeSymmetric);

}
