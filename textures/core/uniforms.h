// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

// A kernel's constants are declared once, for C++ and GLSL. A block that holds only floats, ints, blocks and arrays of blocks
// has the same layout under this alignment as under OpenGL's std140, so its bytes are uploaded as they are.
#define BLOCK struct alignas(16)

namespace Scenery
{

#include "textures/core/commonblocks.glsl"

}
