// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// The kernels' words (see textures/core/common.glsl) for a shader.

precision highp float;
precision highp int;
precision highp sampler2D;

#define inline
#define BLOCK struct
#define Real float
#define Bits uint
#define toBits(x) uint(int(x))
#define toReal(x) float(x)
#define anyPositive(x) ((x) > 0.0)
#define lookUp(table, index) table[int(index)].x

/// The picture's pixel at the block's first one, and the tile's size.
uniform ivec2 corner;
uniform ivec2 tile;
uniform sampler2D inputs[3];
/// A long array, in rows of 8192.
uniform highp usampler2D words;
out vec4 bytes;

#define driftAt(column, row) texelFetch(inputs[2], ivec2(column, row), 0).rgb

uint wordAt(uint index)
{
    return texelFetch(words, ivec2(index & 8191u, index >> 13), 0).r;
}

ivec2 pixel()
{
    return ivec2(gl_FragCoord.xy);
}

/// Reading the block back gives this 32-bit word. BYTE_SHIFTS has the host's byte order.
void emit(uint word)
{
    bytes = vec4((uvec4(word) >> BYTE_SHIFTS) & 0xFFu) / 255.0;
}

void emitColor(vec3 shares)
{
    uvec3 color = uvec3(clamp(shares, 0.0, 1.0) * 255.0 + 0.5);
    emit(0xFF000000u | color.r << 16 | color.g << 8 | color.b);
}
