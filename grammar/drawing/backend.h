// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/drawing/drawing.h"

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

/// Paints the drawing onto @p size rows of @p size transparent pixels, as premultiplied ARGB.
void paint(const Drawing &drawing, std::uint32_t *pixels, int size);

/// Draws it on any surface, such as an SVG document.
void draw(const Drawing &drawing, cairo_t *context);

}
