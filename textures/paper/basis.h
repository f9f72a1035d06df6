// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/paper/lattice.h"
#include "textures/paper/papersimd.h"

#include <vector>

namespace Scenery
{

/// A paper's taste in basis textures. It favours two or three, since a texture with many kinds of feature looks like any other.
class BasisChooser
{
public:
    BasisChooser(Seed seed, const RepeatingUnit &unit);

    /// A texture with about @p features features along a side of the repeating unit.
    PaperTexture choose(Seed seed, double features) const;
    /// Likewise, but one without jumps, which would tear the textures that it displaces.
    PaperTexture chooseOffset(Seed seed, double features) const;

private:
    PaperTexture make(Random &random, std::span<const double> weights, double features) const;

    const RepeatingUnit &m_unit;
    std::vector<double> m_weights;
};

/// The larger of a texture's two frequencies, in features per logical pixel.
double featureFrequency(const PaperTexture &texture, PixelSize logicalTile);

/// Makes the texture's jumps as steep as a tile of @p samples can show without aliasing.
void fitJumps(PaperTexture &texture, PixelSize samples);

}
