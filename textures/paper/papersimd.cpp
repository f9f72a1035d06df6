// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/paper/papersimd.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "textures/paper/papersimd.cpp"
#include <hwy/foreach_target.h>

#include "textures/core/simdlanes.h"

HWY_BEFORE_NAMESPACE();
namespace Scenery::HWY_NAMESPACE
{

struct PaperKernel {
    const PaperUniforms &given;
#include "textures/paper/paperkernel.glsl"
};

HWY_FLATTEN void paint(const PaperUniforms &paper, PixelSize tile, int left, int top, const Raster &part)
{
    drawTile(PaperKernel{paper}, tile, left, top, part);
}

void probe(const PaperUniforms &paper, int pass, PaperProbe &result)
{
    PaperKernel kernel{paper};
    const auto fieldsAt = [&](Real u, Real v) HWY_ATTR { return kernel.fieldsAt(pass, u, v, kernel.offsetAt(u, v)); };
    for (int i = 0; i < PaperProbe::points; i += laneCount) {
        // Hashed points, since any regular set of them falls into step with some texture's lattice.
        const Bits bits = scramble(toBits(laneNumbers() + static_cast<float>(i + 1)));
        const Real u = toReal(bits & 0xFFFFU) * 0x1p-16F;
        const Real v = toReal(bits >> 16) * 0x1p-16F;
        const vec3 here = fieldsAt(u, v);
        const Real slope = kernel.slopeOf(here.x, fieldsAt(u + 0.5F * paper.stepU, v).x, fieldsAt(u, v + 0.5F * paper.stepV).x);
        store(here.x, &result.fields[0][i], laneCount);
        store(here.y, &result.fields[1][i], laneCount);
        store(slope, &result.slopes[i], laneCount);
    }
}

}
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Scenery
{

HWY_EXPORT(paint);
HWY_EXPORT(probe);

void paintPaper(const PaperUniforms &paper, PixelSize tile, int left, int top, const Raster &part)
{
    HWY_DYNAMIC_DISPATCH(paint)(paper, tile, left, top, part);
}

PaperProbe probePaper(const PaperUniforms &paper, int pass)
{
    PaperProbe result;
    HWY_DYNAMIC_DISPATCH(probe)(paper, pass, result);
    return result;
}

}
#endif
