// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "textures/preview/patchwork.h"

namespace Scenery::Preview
{

/// Across and down. The middle patch shows the cell's own appearance, and the others lead over to its neighbors'.
constexpr int patchesPerCell = 3;

struct Recipe {
    /// The picture, in pixels.
    PixelSize size{512, 512};
    /// The appearances that it shows. A cell should be about as large as the texture's features.
    PixelSize grid{16, 16};
    /// How many appearances they are chosen from; at least one for each cell.
    int samples = 1 << 15;
    int signaturePixels = 512;
    Seed seed = 0;
};

/**
 * Lasram, Lefebvre and Damez's texture preview: one continuous picture of what a procedure can look like, with similar
 * appearances near each other and an equal area for each. The result does not depend on the number of cores.
 * Throws Stopped if the job is stopped, and std::invalid_argument for a recipe that cannot be followed.
 */
Patchwork makePreview(const Procedure &procedure, const Recipe &recipe, const Job &job = {});

}
