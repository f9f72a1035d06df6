// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/wreath.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{

void growWreath(Motif &motif)
{
    enum SlotNumber { Leaf, Berry, Heart, Tie };
    const WreathTable &table = motif.tables.wreath;
    const Livery &livery = motif.traits.livery;
    const double up = motif.habit.chance(table.hangs) ? -1 : 1;
    const int count = motif.dice.whole(table.leaves) + motif.traits.count;
    const double sweep = motif.dice.real(table.sweep);
    const double splay = motif.dice.real(table.splay);
    const double width = motif.dice.real(table.width);
    const bool innerLeaves = motif.dice.chance(table.hasInnerLeaves);
    constexpr double radius = 0.66;
    // An angle of 0 is where the boughs meet, and a lean of 0 is along them.
    const auto along = [&](double angle, double distance, double lean, double size) {
        const Point place = heading(pi - angle) * distance;
        const Point direction = heading(pi / 2 - angle + lean) * size;
        return Placement{{place.x, place.y * up}, {direction.x, direction.y * up}};
    };

    Placements outer;
    Placements inner;
    Placements berries;
    Body bough = {{}, false, true};
    const double size = std::min(0.7, 0.32 + 0.55 * sweep / count);
    for (int index = 0; index < count; ++index) {
        const double angle = sweep * (index + 0.3) / count;
        outer.push_back(along(angle, radius, splay, size));
        inner.push_back(along(angle + 0.1, radius, -splay - 0.25, size * 0.62));
        berries.push_back(along(angle + 0.12, radius + 0.36, 0, 0.055));
    }
    outer.push_back(along(sweep, radius, -0.2, size * 0.85));
    for (int index = -8; index <= 8; ++index) {
        bough.knots.push_back({along(sweep * index / 8, radius, 0, 1).origin, 0.05 - 0.002 * std::abs(index)});
    }
    motif.grow(Berry, {Site::Round, Role::Bead, Tint::Accent, 2}, paired(berries));
    motif.grow(Leaf, {Site::Pointed, Role::Limb, livery.support, innerLeaves ? 0 : 3, width}, paired(inner));
    motif.grow(Leaf, {Site::Pointed, Role::Limb, livery.lead, 0, width}, paired(outer));
    motif.draw(bough, livery.frame, 0.03);
    motif.grow(Tie, {Site::Round, Role::Bead, Tint::Accent}, {at({0, -radius * up}, 0, 0.125)});
    const double heart = (innerLeaves ? 0.36 : 0.47) * std::sqrt(motif.traits.proportion);
    motif.grow(Heart, {Site::Round, Role::Bead, innerLeaves ? livery.lead : livery.support}, {at({0, 0.05 * up}, 0, heart)});
}

void growPearls(Motif &motif)
{
    enum SlotNumber { Pearl };
    const Site &site = motif.site;
    Placements pearls;
    double radius = std::min({0.26, site.width, site.wedge * (site.apex + 1) / (1 + site.wedge)});
    double top = 1;
    for (int left = motif.dice.whole(motif.tables.wreath.pearls); left > 0 && top - 2 * radius > -0.05; --left) {
        pearls.push_back(at({0, top - radius}, 0, radius));
        top -= 2 * radius + 0.03;
        radius *= 0.68;
    }
    if (site.role != Role::Inlay) {
        motif.draw(stem({}, {0, 0.8}, 0.025, 0.025), site.tint, 0.025);
    }
    motif.grow(Pearl, {Site::Round, Role::Bead, site.tint}, pearls);
}

}
