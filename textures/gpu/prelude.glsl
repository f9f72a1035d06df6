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
uniform sampler2D inputs[2];
out vec4 bytes;

ivec2 pixel()
{
    return ivec2(gl_FragCoord.xy);
}

/// Reading the block back gives this 32-bit word. BYTE_SHIFTS has the host's byte order.
void emit(uint word)
{
    bytes = vec4((uvec4(word) >> BYTE_SHIFTS) & 0xFFu) / 255.0;
}
