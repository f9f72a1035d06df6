// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators/spiral.h"

#include "grammar/look1/generators/spine.h"
#include "grammar/look1/tables.h"

#include <array>

namespace Scenery::Grammar
{
namespace
{

enum SlotNumber { Along, Heart };

void drawSpine(const SpiralTable &table, Node &node, double turns, double pointsPerTurn, double tailLength)
{
    Body &body = node.body;
    body.smooth = pointsPerTurn >= table.roundFrom || node.level > 1;
    const double perTurn = body.smooth ? 8 : std::max(3.0, std::round(pointsPerTurn));
    const int steps = static_cast<int>(std::round(turns * perTurn));
    // Corners lose room between the turns.
    const double room = std::cos(pi / perTurn) / turns;
    body.knots.reserve(steps + 2);
    for (int step = 0; step <= steps; ++step) {
        const double share = static_cast<double>(step) / steps;
        // The turns widen outwards as a shell's do, and the ribbon with them.
        const double radius = 0.1 + 0.9 * share * (0.6 + 0.4 * share);
        body.knots.push_back({heading(2 * pi * (step - steps) / perTurn) * radius, room * (0.15 + 0.29 * share)});
    }
    const Knot end = body.knots.back();
    if (tailLength > 0.3) {
        body.knots.push_back({end.at + unit(end.at - body.knots[steps - 1].at + Point{0.2, 0}) * tailLength, end.radius});
    }
    const double before = spineLength(body);
    fitSpine(body, 0.85);
    const double shrunk = spineLength(body) / before;
    for (Knot &knot : body.knots) {
        knot.radius *= shrunk;
    }
}

}

void generateSpiral(const Tables &tables, Node &node, const Mutation &mutation)
{
    const SpiralTable &table = tables.spiral;
    Dice dice(node);
    const int segments = dice.whole(table.segmentsByLevel[std::min(node.level, 4) - 1]);
    const double drawnPoints =
        dice.chance(table.aligned) ? dice.whole(table.alignedPoints) : dice.rational(table.pointsNumerator, table.pointsDenominator);
    const double pointsPerTurn = std::min(drawnPoints, segments / table.leastTurns);
    const bool children = dice.random().chance(dice.real(table.childProbability));
    const double inner = dice.real(table.centerScale);
    const double outer = dice.real(table.outerScale);
    const double turns =
        node.level == 1 ? std::min(segments / pointsPerTurn, table.mostTurns) - 0.15 * (1 - mutation.count) : table.turnsOfSmall;
    drawSpine(table, node, turns, pointsPerTurn, node.role == Role::Inlay ? 0 : dice.real(table.tail) * mutation.proportion);
    node.tilt = dice.whole(table.eighths) * pi / 4;
    node.chiral = true;
    node.foot = node.body.knots.back().at;
    if (node.level > 1) {
        return;
    }

    const SpinePoint end = spinePointAt(node.body, 1);
    node.addSlot(Heart, Role::Bead).placements.push_back({end.at, end.forward * ((end.radius + 0.1 + outer * 0.1) * mutation.proportion)});
    if (children) {
        // Only the outer turn has room for children.
        const int count = std::clamp(static_cast<int>(pointsPerTurn) + 2, 5, 8) + mutation.count;
        Slot &slot = node.addSlot(Along, Role::Limb);
        slot.width = 0.85;
        for (int index = 0; index < count; ++index) {
            const double share = static_cast<double>(index) / count;
            const SpinePoint place = spinePointAt(node.body, 1 - (0.86 - 0.8 * share) / turns);
            const double scale = (0.17 + 0.2 * std::lerp(inner, outer, share)) * mutation.proportion;
            slot.placements.push_back({place.at + leftOf(place.forward) * (place.radius * 0.5), leftOf(place.forward) * scale});
        }
    }
}

}
