// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/node.h"
#include "grammar/bodies/polygon.h"
#include "grammar/look1/mutation.h"

#include <array>
#include <functional>

namespace Scenery::Grammar
{

/// The patterns that a mutation can lay across the main shape.
struct MarkingTable {
    struct Band {
        double from = 0;
        double to = 0;
    };

    /// Covers the points where slope.x * |x| + slope.y * y lies in a band. The body spans -1 to 1 both ways.
    struct Marking {
        Point slope;
        std::array<Band, 2> bands;
    };

    // Ordered so that consecutive entries are unlike each other.
    std::array<Marking, Mutation::markings> markings = {{
        {{0, 1}, {{{-9, -0.28}}}}, // Dipped
        {{1, 0}, {{{-1, 0.24}}}}, // Pale: one upright stripe
        {{0, 1}, {{{0.28, 9}}}}, // Capped
        {{0.9, 1}, {{{-0.05, 0.5}}}}, // Chevron
        {{0, 1}, {{{-0.6, -0.27}, {0.22, 0.55}}}}, // Two bars
        {{1, 0}, {{{0.48, 9}}}}, // Flanks
        {{-1.1, 1}, {{{-0.05, 9}}}}, // Bib
        {{0, 1}, {{{-0.25, 0.25}}}}, // Belt
        {{1.1, 1}, {{{-9, 0}}}}, // Peak
        {{-0.9, 1}, {{{-0.6, -0.08}}}}, // Sash
        {{1, 0}, {{{0.2, 0.52}}}}, // Braces
    }};
};

/**
 * Cuts a mutation's marking (a dip, a belt, stripes, a chevron...) out of a body's polygon, and hands
 * over each piece. Cutting the polygon is far cheaper than a clip in Cairo. Every pattern is mirror-symmetric.
 */
void cutMarking(const MarkingTable &table, const Mutation &mutation, Role role, const Polygon &polygon,
                const std::function<void(const Polygon &)> &take);

}
