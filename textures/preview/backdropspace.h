// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/backdrop/backdrop.h"
#include "textures/preview/procedure.h"

namespace Scenery
{

/// Some of a style's backdrops, as the points of a Preview::Procedure.
struct BackdropSpace {
    int dimensions = 0;
    std::function<BackdropDesign(const Preview::Point &)> designAt;
    /// As in Preview::Procedure.
    std::vector<double> lengths = {};
};

/// All backdrops with the style, seed and look of @p base. A point is their parameters.
BackdropSpace wholeSpace(const BackdropDesign &base);

/**
 * The backdrops of the map that has the seed of @p base as its number.
 *
 * No picture can be continuous in ten parameters, so this has three coordinates: the hue, a tour of the shapes, and a mood
 * of saturation and depth. The tour sweeps all parameters but those of the layout, and passes through each of the map's seeds.
 */
BackdropSpace mapSpace(const BackdropDesign &base);

/// The number of the map that has this backdrop's seed.
Seed mapNumberOf(const BackdropDesign &design);

}
