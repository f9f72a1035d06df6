// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/backdrop/backdrop.h"
#include "textures/gabor/gaborsimd.h"
#include "textures/paper/papersimd.h"
#include "textures/spectral/grain.h"

#include <variant>

namespace Scenery
{

struct GrainPlan {
    Spectral::GrainParameters parameters;
    Seed seed;
    /// The pixel for each grey of the spectral tile.
    std::array<std::uint32_t, 256> ramp;
};

/// A backdrop with every choice made. What is left is the work for each pixel, which either back end can do.
struct BackdropPlan {
    PixelSize tile;
    std::variant<PaperUniforms, GrainPlan, FlowUniforms> texture;
};

BackdropPlan planBackdrop(const BackdropDesign &design, const BackdropView &view, const Tone &tone);

}
