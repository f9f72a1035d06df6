// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/palette.h"

#include <cairo.h>

#include <memory>

namespace Scenery::Grammar
{

struct CairoDeleter {
    void operator()(cairo_t *context) const
    {
        cairo_destroy(context);
    }

    void operator()(cairo_surface_t *surface) const
    {
        cairo_surface_destroy(surface);
    }

    void operator()(cairo_pattern_t *pattern) const
    {
        cairo_pattern_destroy(pattern);
    }
};
using Context = std::unique_ptr<cairo_t, CairoDeleter>;
using Pattern = std::unique_ptr<cairo_pattern_t, CairoDeleter>;
using Surface = std::unique_ptr<cairo_surface_t, CairoDeleter>;

/// Paints the design onto @p size rows of @p size transparent pixels, as premultiplied ARGB. Detail under a pixel is left out.
void paint(std::uint32_t *pixels, const Design &design, int size, Coloring coloring);

/// Draws the design for a vector surface, in the square from (0, 0) to (@p size, @p size).
void draw(cairo_t *context, const Design &design, double size, Coloring coloring);

}
