// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// The loop around fieldkernel.glsl, for any number of lanes.

struct FieldKernel {
    const FieldUniforms &given;
#include "textures/gabor/gaborkernel.glsl"
#include "textures/gabor/fieldkernel.glsl"
};

inline void drawField(const FieldUniforms &uniforms, const GaborFields &fields, int first, int end, float *texture)
{
    FieldKernel kernel{uniforms};
    for (int y = first; y < end; ++y) {
        for (int x = 0; x < fields.size.width; x += laneCount) {
            const std::size_t at = static_cast<std::size_t>(y) * fields.size.width + x;
            const int count = std::min(laneCount, fields.size.width - x);
            const Real orientation = fields.orientation.empty() ? Real(0.0F) : load(&fields.orientation[at], count);
            const Real column = laneNumbers() + static_cast<float>(x);
            store(kernel.textureAt(column, static_cast<float>(y), load(&fields.value[at], count), orientation), texture + at, count);
        }
    }
}
