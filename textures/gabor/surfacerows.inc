// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// The loop around surfacekernel.glsl, for any number of lanes. It needs gather().

struct SurfaceKernel {
    const SurfaceUniforms &given;
    const std::uint32_t *words;

    Bits wordAt(Bits index) const
    {
        return gather(words, index);
    }

#include "textures/gabor/gaborkernel.glsl"
#include "textures/gabor/solidkernel.glsl"
#include "textures/gabor/surfacekernel.glsl"
};

/// The lanes are a patch of the picture, not a run, because rays that are close do much the same work.
inline void drawSurface(const SurfaceUniforms &uniforms, const Isosurface &surface, int top, const Raster &part)
{
    constexpr int patchWidth = std::min(laneCount, 4);
    constexpr int patchHeight = laneCount / patchWidth;
    SurfaceKernel kernel{uniforms, surface.words.data()};
    const Real down = floor(laneNumbers() * (1.0F / patchWidth));
    const Real right = laneNumbers() - down * static_cast<float>(patchWidth);
    for (int y = 0; y < part.height; y += patchHeight) {
        for (int x = 0; x < part.width; x += patchWidth) {
            const vec3 color = kernel.colorAt(right + static_cast<float>(x), down + static_cast<float>(top + y));
            std::array<std::uint32_t, laneCount> pixels;
            store(toByte(color.x) * 0x10000U + toByte(color.y) * 0x100U + toByte(color.z) + 0xFF000000U, pixels.data(), laneCount);
            for (int row = 0; row < std::min(patchHeight, part.height - y); ++row) {
                std::copy_n(&pixels[row * patchWidth], std::min(patchWidth, part.width - x), part.row(y + row) + x);
            }
        }
    }
}
