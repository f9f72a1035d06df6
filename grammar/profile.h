// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/dice.h"

#include <array>

namespace Scenery::Grammar
{

/// A closed outline as radii at equal angles, clockwise from up. The largest is 1.
struct Profile {
    static constexpr int samples = 48;

    std::array<double, samples> radii = {};
    bool symmetric = true;
};

/**
 * Draws an outline from a Fourier series, which is regular and mirror-symmetric, or from FFT-filtered noise, which is
 * organic. Harmonics above @p finest are left out, since on a small part they would be fuzz.
 */
Profile drawProfile(Dice &dice, int finest, bool mustBeSymmetric);

}
