// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motifs/tree.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{

namespace
{

void growCrown(Motif &motif)
{
    enum SlotNumber { Branch, Tip, Berry };
    const TreeTable &table = motif.tables.tree;
    const Livery &livery = motif.traits.livery;
    const TreeTable::Crown &crown = table.crowns[motif.habit.pick("crown", table.crownWeights)];
    const int count = motif.isRoot() ? std::max(3, crown.pairs + motif.traits.count) : 3;
    const double splay = motif.dice.real(table.splay);
    const bool alternates = motif.dice.chance(table.alternates);
    const double fit = motif.isRoot() ? 1 : 0.84;
    if (crown.supple) {
        motif.lean();
        motif.sway();
    }

    std::array<Placements, 2> branches;
    Placements berries;
    for (int index = 0; index < count; ++index) {
        const double share = index / (count - 1.0);
        const auto &[low, middle, high] = crown.lengths;
        const double size = fit * (share < 0.5 ? std::lerp(low, middle, 2 * share) : std::lerp(middle, high, 2 * share - 1));
        const Point node = {0.02, std::lerp(crown.heights[0], crown.heights[1], share)};
        const double angle = std::lerp(crown.angles[0], crown.angles[1], share) + splay;
        branches[alternates ? index % 2 : 0].push_back(at(node, angle, size));
        berries.push_back(at(node + Point{0, 0.3 / count} + heading(angle - 0.26) * (size * 1.04), 0, 0.05));
    }
    const double width = crown.width * std::sqrt(static_cast<double>(crown.pairs) / count);
    berries.pop_back();
    motif.grow(Berry, {Site::Round, Role::Bead, Tint::Accent, 3}, paired(berries));
    motif.grow(Branch, {Site::Pointed, Role::Arm, livery.support, 0, width}, paired(branches[1]));
    motif.grow(Branch, {Site::Pointed, Role::Arm, livery.lead, 0, width}, paired(branches[0]));
    motif.draw(stalk(-0.98, crown.heights[1] + 0.1, 0.055, 0.03), livery.frame, 0.045);
    const double tip = crown.lengths[2] * std::sqrt(motif.traits.proportion);
    motif.grow(Tip, {Site::Pointed, Role::Limb, alternates ? livery.lead : livery.support, 0, 0.28},
               {at({0, crown.heights[1] + 0.08}, 0, tip)});
}

void growBunch(Motif &motif)
{
    enum SlotNumber { Leaf, Grape };
    const Livery &livery = motif.traits.livery;
    const int rows = motif.traits.count > 0 ? 4 : 3;
    const double radius = 0.7 / rows;
    motif.lean();
    Placements grapes;
    for (int row = 0; row < rows; ++row) {
        for (int index = 0; index < rows - row; ++index) {
            grapes.push_back(at({(2 * index - (rows - row - 1)) * radius, 0.3 - radius * (1 + 1.75 * row)}, 0, radius * 0.97));
        }
    }
    motif.draw(stem({0, 0.2}, {0, 0.95}, 0.04, 0.06), livery.frame, 0.05);
    motif.grow(Leaf, {Site::Pointed, Role::Limb, livery.support, 0, 0.3},
               paired({at({0.04, 0.5}, 1.3, 0.85 * std::sqrt(motif.traits.proportion))}));
    motif.grow(Grape, {Site::Pearl, Role::Bead, livery.lead}, grapes);
}

/// Its three petals part at the top, since a closed bud on a stalk would be anatomy.
void growTulip(Motif &motif)
{
    enum SlotNumber { Leaf, Petal };
    const Livery &livery = motif.traits.livery;
    const double spread = 0.58 + 0.1 * motif.traits.count;
    const double size = 0.95 * std::sqrt(motif.traits.proportion);
    motif.lean();
    motif.sway();
    motif.grow(Leaf, {Site::Pointed, Role::Limb, livery.support, 0, 0.2}, paired({at({0.03, -0.95}, 0.85, 0.9)}));
    motif.draw(stalk(-1, 0, 0.055, 0.045), livery.frame, 0.05);
    motif.grow(Petal, {Site::Pointed, Role::Arm, livery.support, 0, 0.28}, {at({0, 0.05}, 0, size)});
    motif.grow(Petal, {Site::Pointed, Role::Arm, livery.lead, 0, 0.3}, paired({at({0.02, -0.06}, spread, size)}));
}

}

void growTree(Motif &motif)
{
    constexpr std::array<void (*)(Motif &), TreeTable::KindCount> kinds = {growCrown, growBunch, growTulip};
    kinds[motif.habit.pick("kind", motif.tables.tree.kindWeights)](motif);
}

void growSprig(Motif &motif)
{
    enum SlotNumber { Leaf };
    const TreeTable &table = motif.tables.tree;
    const Site &site = motif.site;
    const int count = motif.dice.whole(table.sprigPairs);
    const double angle = motif.dice.real(table.sprigAngle);
    Placements leaves;
    for (int index = 0; index < count; ++index) {
        const double height = std::lerp(0.2, 0.56, index / (count - 1.0));
        const double room = std::min(site.width * (1.2 - 0.25 * index / (count - 1.0)), site.wedge * (site.apex + height + 0.15));
        leaves.push_back(at({0, height}, angle, std::min(0.46, room / std::sin(angle))));
    }
    leaves = paired(leaves);
    leaves.push_back(at({0, 0.62}, 0, 0.38));
    motif.grow(Leaf, {Site::Pointed, Role::Limb, site.tint, 0, std::min(0.75 / count, site.width * 1.4)}, leaves);
    // Flat, so that no gap parts it from its leaves.
    motif.engrave(stem({}, {0, 0.66}, 0.028, 0.02), site.tint, 0.028, 0);
}

}
