// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/drawing/backend.h"

namespace Scenery::Grammar
{
namespace
{

void trace(const Path &path, cairo_t *context)
{
    const Point *next = path.points().data();
    for (const Path::Verb verb : path.verbs()) {
        switch (verb) {
        case Path::Verb::Move:
            cairo_move_to(context, next->x, next->y);
            ++next;
            break;
        case Path::Verb::Line:
            cairo_line_to(context, next->x, next->y);
            ++next;
            break;
        case Path::Verb::Curve:
            cairo_curve_to(context, next[0].x, next[0].y, next[1].x, next[1].y, next[2].x, next[2].y);
            next += 3;
            break;
        case Path::Verb::Close:
            cairo_close_path(context);
            break;
        }
    }
}

void drawShape(const Shape &shape, std::span<const Rgb> colors, std::span<const Pattern> layers, cairo_t *context)
{
    cairo_set_antialias(context, shape.coarse ? CAIRO_ANTIALIAS_FAST : CAIRO_ANTIALIAS_DEFAULT);
    cairo_set_fill_rule(context, shape.evenOdd ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING);
    if (!shape.clip.isEmpty()) {
        cairo_save(context);
        trace(shape.clip, context);
        cairo_clip(context);
    }
    cairo_set_operator(context, shape.ink.kind == Ink::Kind::Cut ? CAIRO_OPERATOR_CLEAR : CAIRO_OPERATOR_OVER);
    if (shape.ink.kind == Ink::Kind::Color) {
        const Rgb color = colors[shape.ink.index];
        cairo_set_source_rgb(context, color.r, color.g, color.b);
    } else if (shape.ink.kind == Ink::Kind::Layer) {
        cairo_set_source(context, layers[shape.ink.index].get());
    }
    trace(shape.path, context);
    if (shape.stroke > 0) {
        cairo_set_line_width(context, shape.stroke);
        cairo_stroke(context);
    } else {
        cairo_fill(context);
    }
    if (!shape.clip.isEmpty()) {
        cairo_restore(context);
    }
}

}

void draw(const Drawing &drawing, cairo_t *context)
{
    cairo_set_line_cap(context, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(context, CAIRO_LINE_JOIN_ROUND);
    std::vector<Pattern> layers;
    for (const std::vector<Shape> &layer : drawing.layers) {
        cairo_push_group(context);
        for (const Shape &shape : layer) {
            drawShape(shape, drawing.colors, {}, context);
        }
        layers.emplace_back(cairo_pop_group(context));
    }
    for (const Shape &shape : drawing.shapes) {
        drawShape(shape, drawing.colors, layers, context);
    }
}

void paint(const Drawing &drawing, std::uint32_t *pixels, int size)
{
    const int width = drawing.isHalf ? (size + 1) / 2 : size;
    const Surface surface(
        cairo_image_surface_create_for_data(reinterpret_cast<unsigned char *>(pixels), CAIRO_FORMAT_ARGB32, width, size, size * 4));
    const Context context(cairo_create(surface.get()));
    cairo_set_tolerance(context.get(), drawing.tolerance);
    draw(drawing, context.get());
    cairo_surface_flush(surface.get());
    for (std::uint32_t *row = pixels; row < pixels + size * size; row += size) {
        std::reverse_copy(row, row + size - width, row + width);
    }
}

}
