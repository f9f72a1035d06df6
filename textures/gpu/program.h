// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/raster.h"

#include <span>

namespace Scenery
{

/// A fragment shader that is compiled when first used. It needs a current GlContext, which also frees it.
class Program
{
public:
    explicit Program(const char *fragmentSource);

    /// Makes it the one that draws, with these bytes as its uniform block. Throws Error if the driver refuses it.
    void use(std::span<const std::byte> uniforms = {});

    /// Runs it over the first @p block pixels of the framebuffer. prelude.glsl explains the other arguments.
    void draw(PixelSize block, int cornerX, int cornerY, PixelSize tile = {}) const;

private:
    void link();

    const char *m_source;
    unsigned m_program = 0;
    unsigned m_buffer = 0;
};

}
