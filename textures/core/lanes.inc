// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// What a kernel needs in C++ beyond Real and Bits, for any number of lanes.

using uint = std::uint32_t;

struct vec3 {
    Real x;
    Real y;
    Real z;
};

inline vec3 operator+(const vec3 &a, const vec3 &b)
{
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

inline vec3 operator*(const vec3 &a, Real factor)
{
    return {a.x * factor, a.y * factor, a.z * factor};
}

inline vec3 abs(const vec3 &a)
{
    return {abs(a.x), abs(a.y), abs(a.z)};
}

inline Real dot(const vec3 &a, const vec3 &b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

inline Real mix(Real from, Real to, Real amount)
{
    return from + (to - from) * amount;
}

inline vec3 mix(const vec3 &from, const vec3 &to, Real amount)
{
    return {mix(from.x, to.x, amount), mix(from.y, to.y, amount), mix(from.z, to.z, amount)};
}

#include "textures/core/common.glsl"

inline Bits toByte(Real channel)
{
    return toBits(saturate(channel) * 255.0f + 0.5f);
}

/// Draws kernel.colorAt() for pixels of a repeating tile. The target's first pixel is the tile's pixel (left, top).
template<typename Kernel>
void drawTile(Kernel kernel, PixelSize tile, int left, int top, const Raster &target)
{
    for (int row = 0; row < target.height; ++row) {
        const Real y = static_cast<float>((top + row) % tile.height);
        for (int column = 0; column < target.width; column += laneCount) {
            const Real x = wrap(laneNumbers() + static_cast<float>(left + column), static_cast<float>(tile.width));
            const vec3 color = kernel.colorAt(x, y);
            const Bits pixel = toByte(color.x) * 0x10000u + toByte(color.y) * 0x100u + toByte(color.z) + 0xFF000000u;
            store(pixel, target.row(row) + column, std::min(laneCount, target.width - column));
        }
    }
}
