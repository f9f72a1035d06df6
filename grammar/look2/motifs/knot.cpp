// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/knot.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{
namespace
{

void drawRibbon(Motif &motif, const Body &course, double ribbon)
{
    const Tint tint = motif.traits.livery.lead;
    motif.draw(edgeOf(course, ribbon), tint, ribbon);
    if (motif.shows(3)) {
        motif.engrave(edgeOf(course, ribbon * 0.3), motif.inlayOn(tint), ribbon * 0.3, 3);
    }
}

/// The course of a ball on a billiard table, with leaves behind it.
void growPlait(Motif &motif)
{
    enum SlotNumber { Leaf, Corner };
    const double ribbon = motif.dice.real(motif.tables.knot.ribbon) * motif.traits.fullness;
    const Livery &livery = motif.traits.livery;
    const auto [across, down] = motif.tables.knot.plaits[motif.traits.count + 1];
    const double cell = 0.95 / std::max(across, down);
    const auto bounce = [&](int step, int bights) { return (std::abs(step % (4 * bights) - 2 * bights) - bights) * cell; };
    Body course = {{}, true, true};
    for (int step = 0; step < 4 * across * down; ++step) {
        course.knots.push_back({{bounce(step, across), bounce(step + 1, down)}});
    }
    const Point half = {(across - 0.8) * cell, (down - 0.8) * cell};
    const double leaf = 0.46 * std::sqrt(motif.traits.proportion);
    const Placements leaves =
        across > down ? Placements{at({0, half.y}, 0, leaf), at({0, -half.y}, pi, leaf)} : paired({at({half.x, 0}, pi / 2, leaf)});
    motif.grow(Leaf, {Site::Long, Role::Limb, livery.support, 0, 0.46}, leaves);
    motif.grow(Corner, {Site::Leaf, Role::Limb, livery.frame, 0, 0.34},
               paired({at(half, pi / 4, 0.4), at({half.x, -half.y}, 3 * pi / 4, 0.4)}));
    drawRibbon(motif, course, ribbon * cell * 4);
}

void growLoops(Motif &motif)
{
    enum SlotNumber { Leaf, Heart };
    const KnotTable &table = motif.tables.knot;
    const Livery &livery = motif.traits.livery;
    const bool inward = motif.habit.chance(table.loopsInward);
    const int loops = std::max(6, motif.dice.whole(table.loops) + motif.traits.count);
    const double swing = motif.dice.real(table.swing) * (inward ? 0.8 : 1);
    const double ribbon = motif.dice.real(table.ribbon) * motif.traits.fullness;
    Body course = {{}, true, true};
    const int points = loops * table.pointsPerLoop;
    for (int index = 0; index < points; ++index) {
        const double angle = 2 * pi * index / points;
        course.knots.push_back({heading(angle) * (1 - swing) + heading(angle * (inward ? 1 + loops : 1 - loops)) * swing});
    }
    const double half = pi / loops;
    motif.grow(Leaf, {Site::Long, Role::Limb, livery.support, 0, 0.42}, around(loops, inward ? 0.68 : 0.46, 0.52, half));
    drawRibbon(motif, course, ribbon);
    motif.grow(Heart, {Site::Round, Role::Bead, Tint::Accent}, {at({}, 0, std::max(0.14, 0.94 - 2 * swing - ribbon))});
}

}

void growKnot(Motif &motif)
{
    if (motif.habit.chance(motif.tables.knot.isPlait) && motif.isRoot()) {
        growPlait(motif);
    } else {
        growMounted(motif, growLoops);
    }
}

}
