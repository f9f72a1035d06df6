// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gabor/surfacesimd.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "textures/gabor/surfacesimd.cpp"
#include <hwy/foreach_target.h>

#include "textures/core/simdlanes.h"

HWY_BEFORE_NAMESPACE();
namespace Scenery::HWY_NAMESPACE
{

HWY_INLINE Bits gather(const std::uint32_t *words, Bits index)
{
    return hn::GatherIndex(BitsTag(), words, hn::BitCast(IntTag(), index.lanes));
}

#include "textures/gabor/surfacerows.inc"

HWY_FLATTEN void surfaceRows(const SurfaceUniforms &uniforms, const Isosurface &surface, int top, const Raster &part)
{
    drawSurface(uniforms, surface, top, part);
}

}
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Scenery
{

HWY_EXPORT(surfaceRows);

void paintSurface(const SurfaceUniforms &uniforms, const Isosurface &surface, int top, const Raster &part)
{
    HWY_DYNAMIC_DISPATCH(surfaceRows)(uniforms, surface, top, part);
}

}
#endif
