// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// The loop around fieldkernel.glsl, for any number of lanes.

static_assert(driftPitch % laneCount == 0);

struct FieldKernel {
    const FieldUniforms &given;
    const GaborDrift *drift;

    vec3 driftAt(int column, int row) const
    {
        const GaborDrift::Half &half = drift->halves()[row * drift->rowLength() + column];
        return {half[0], half[1], half[2]};
    }

#include "textures/gabor/gaborkernel.glsl"
#include "textures/gabor/fieldkernel.glsl"
};

inline void drawField(const FieldUniforms &uniforms, const GaborFields &fields, int first, int end, float *texture)
{
    FieldKernel kernel{uniforms, fields.drift};
    for (int y = first; y < end; ++y) {
        for (int x = 0; x < fields.size.width; x += laneCount) {
            const std::size_t at = static_cast<std::size_t>(y) * fields.size.width + x;
            const int count = std::min(laneCount, fields.size.width - x);
            const Real orientation = fields.orientation.empty() ? Real(0.0F) : load(&fields.orientation[at], count);
            const Real column = laneNumbers() + static_cast<float>(x);
            store(kernel.textureAt(column, x, y, load(&fields.value[at], count), orientation), texture + at, count);
        }
    }
}
