// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gabor/gaborsimd.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "textures/gabor/gaborsimd.cpp"
#include <hwy/foreach_target.h>

#include "textures/core/simdlanes.h"

HWY_BEFORE_NAMESPACE();
namespace Scenery::HWY_NAMESPACE
{

#include "textures/gabor/fieldrows.inc"

struct FlowKernel {
    const FlowUniforms &given;
#include "textures/gabor/flowkernel.glsl"
#include "textures/gabor/gaborkernel.glsl"
};

HWY_FLATTEN void flowRows(const FlowUniforms &flow, PixelSize tile, int left, int top, const Raster &part)
{
    drawTile(FlowKernel{flow}, tile, left, top, part);
}

HWY_FLATTEN void fieldRows(const FieldUniforms &uniforms, const GaborFields &fields, int first, int end, float *texture)
{
    drawField(uniforms, fields, first, end, texture);
}

}
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Scenery
{

HWY_EXPORT(flowRows);
HWY_EXPORT(fieldRows);

void paintFlow(const FlowUniforms &flow, PixelSize tile, int left, int top, const Raster &part)
{
    HWY_DYNAMIC_DISPATCH(flowRows)(flow, tile, left, top, part);
}

void paintField(const FieldUniforms &uniforms, const GaborFields &fields, int first, int end, float *texture)
{
    HWY_DYNAMIC_DISPATCH(fieldRows)(uniforms, fields, first, end, texture);
}

}
#endif
