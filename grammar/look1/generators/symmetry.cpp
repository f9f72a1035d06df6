// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators/symmetry.h"

#include "grammar/look1/tables.h"

#include <array>

namespace Scenery::Grammar
{
namespace
{

enum SlotNumber { Arms, Hub, Between };

}

void generateSymmetry(const Tables &tables, Node &node, const Mutation &mutation)
{
    const SymmetryTable &table = tables.symmetry;
    Dice dice(node);
    const int drawn = dice.wholeByLevel(table.folds);
    const bool moved = dice.chance(table.hasOffset);
    // Many arms keep their shape in a mutation, so its proportion moves them outwards. With few, it sizes the hub.
    const bool many = drawn > 4;
    const double distance = dice.real(table.offset) * (moved ? 0.6 : 0.2) + (many ? 0 : 0.035 * (1 + mutation.count))
        + (node.level == 1 && many ? 0.2 * std::max(mutation.proportion - 0.7, 0.0) : 0);
    const double hubScale = dice.real(table.childScale);
    const double angle = dice.real(table.spread) + 0.12 * mutation.count;
    const double lower = dice.real(table.lowerScale);
    const double phase = dice.chance(table.armUp) ? 0 : 0.5;

    // Below the root it makes small rosettes, which need more than two petals, and sprigs that fan out from a foot.
    const bool sprig = node.role == Role::Limb;
    const int count = node.level > 1 ? (sprig ? 3 : drawn + 2) : drawn + (many ? std::max(mutation.count, 5 - drawn) : 0);
    const double scale = sprig ? 0.75 : (1 - distance) * 0.58;
    Slot &arms = node.addSlot(Arms, Role::Arm);
    const auto addArm = [&](Point from, double turn, double size) {
        arms.placements.push_back({from + heading(turn) * (sprig ? 0 : distance), heading(turn) * size, turn < 0});
    };
    if (sprig) {
        arms.width = 0.5;
        for (const double side : {-1.0, 0.0, 1.0}) {
            addArm(node.foot, side * 0.85, scale * (side == 0 ? 1.2 : 0.9));
        }
        return;
    }
    if (count == 2) {
        arms.width = 0.8;
        for (const double side : {-1.0, 1.0}) {
            addArm({}, side * angle, scale);
            addArm({}, side * (angle * 0.3 + 2.1), scale * lower * std::sqrt(mutation.proportion));
        }
    } else {
        arms.rotary = true;
        arms.width = std::min(1.0, (distance + scale * 0.95) * std::tan(pi / count) / scale);
        for (int arm = 0; arm < count; ++arm) {
            addArm({}, 2 * pi * (arm + phase) / count, scale);
        }
    }
    if (node.level > 1) {
        return;
    }

    // The hub holds the arms together, and the limbs between them carry the family's look to the silhouette.
    const double hub = (distance + 0.1 + hubScale * 0.3) * (many ? 1 : std::sqrt(mutation.proportion)) * table.hubTrims[mutation.trim];
    node.body.knots.push_back({{}, distance + 0.08});
    node.addSlot(Hub, Role::Bead).placements.push_back({{}, {0, hub}});
    if (count <= 4) {
        Slot &between = node.addSlot(Between, Role::Limb);
        between.rotary = true;
        between.width = 0.7;
        const bool pair = count == 2;
        for (int gap = 0; gap < (pair ? 1 : count); ++gap) {
            const Point direction = heading(pair ? 0 : 2 * pi * (gap + phase + 0.5) / count);
            between.placements.push_back({direction * (hub * (pair ? 0.6 : 0.9)), direction * (0.3 * mutation.proportion)});
        }
    }
}

}
