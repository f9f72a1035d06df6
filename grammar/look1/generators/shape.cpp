// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators/shape.h"

#include "grammar/look1/tables.h"

namespace Scenery::Grammar
{
namespace
{

using Stretch = ShapeTable::Stretch;

enum SlotNumber { Around, Relaxed, Middle, Gaps };

void drawBody(Node &node, const Profile &profile, double squash)
{
    const Point axes = {std::min(1.0, 1 + squash), std::min(1.0, 1 - squash)};
    const int step = node.isMain() ? 1 : 2;
    Body &body = node.body;
    body.closed = body.smooth = true;
    body.knots.reserve(Profile::samples / step);
    for (int at = 0; at < Profile::samples; at += step) {
        const Point point = heading(2 * pi * at / Profile::samples) * profile.radii[at];
        body.knots.push_back({{point.x * axes.x, point.y * axes.y}});
    }
    node.chiral = !profile.symmetric;
    node.foot = body.knots[body.knots.size() / 2].at * 0.8;
}

/// Spreads children evenly over a stretch of each side. They are fewer than @p most where that many would not fit.
void addOuterChildren(Node &node, Stretch part, double scale, int most, int extra)
{
    const auto &knots = node.body.knots;
    const int count = static_cast<int>(knots.size());
    const auto point = [&](double turn) {
        const double position = (turn + 1) * count;
        const int before = static_cast<int>(position);
        return lerp(knots[before % count].at, knots[(before + 1) % count].at, position - before);
    };
    const bool fromTop = part.from == 0;
    const bool toBottom = part.to == 1;
    const double span = (part.to - part.from) * pi * (0.75 + scale / 2);
    const int steps = std::clamp(static_cast<int>(span / (scale * 1.35)) + extra, 1, most / 2);

    Slot &slot = node.addSlot(Around, Role::Limb);
    slot.rotary = fromTop && toBottom;
    slot.width = std::min(1.0, span / steps / scale * 0.5);
    for (int step = 0; step <= steps; ++step) {
        const double turn = std::lerp(part.from, part.to, static_cast<double>(step) / steps) / 2;
        const bool onAxis = (step == 0 && fromTop) || (step == steps && toBottom);
        for (int side = 1; side >= (onAxis ? 1 : -1); side -= 2) {
            // Halfway between the outline's normal and the radius, neighbors neither cross nor fan out.
            const Point at = point(side * turn);
            const Point normal = unit(leftOf(point(side * turn + 0.06) - point(side * turn - 0.06)));
            const Point outward = unit(normal + unit(at) * 1.5);
            slot.placements.push_back({at - outward * 0.05, outward * scale, side < 0});
        }
    }
}

void addInnerChildren(const RelaxationTable &relaxation, Node &node, Dice &dice, int relaxed, int total, double fill)
{
    const auto discs = packDiscs(relaxation, node.body, relaxed, total, dice.random());
    Slot *slot = &node.addSlot(Relaxed, Role::Inlay);
    double largest = 1;
    for (int index = 0; index < std::ssize(discs); ++index) {
        // The gap fillers come in falling sizes. A slot for each size lets depth bring them in by turns.
        const double radius = discs[index].radius * (index < relaxed ? fill : 0.6);
        if (index >= relaxed && radius < largest * 0.7) {
            slot = &node.addSlot(Gaps + index, Role::Inlay);
            largest = radius;
        }
        slot->placements.push_back({discs[index].at, {0, index < relaxed ? radius : std::min(radius, 0.06)}});
    }
}

/// The largest disc on the body's axis.
Knot middleOf(const Body &body)
{
    Knot best;
    for (int step = -4; step <= 4; ++step) {
        Knot disc = {{0, step * 0.08}, 1};
        for (const Knot &knot : body.knots) {
            disc.radius = std::min(disc.radius, dot(knot.at - disc.at, knot.at - disc.at));
        }
        best = disc.radius > best.radius ? disc : best;
    }
    return {best.at, std::sqrt(best.radius)};
}

}

void generateShape(const Tables &tables, Node &node, const Mutation &mutation)
{
    const ShapeTable &table = tables.shape;
    Dice dice(node);
    const int n = dice.wholeByLevel(table.power);
    const bool inner = dice.chanceByLevel(table.hasInner) || node.generator == Generator::Inside;
    const bool outer = dice.chanceByLevel(table.hasOuter) || (node.generator == Generator::Shape && node.level == 1);
    const double scale = dice.real(table.outerScale);
    const double fill = dice.real(table.innerScale);
    const Stretch part = table.stretches[dice.pick("around", table.stretchWeights)];
    const double squash = dice.real(table.stretch) + (outer ? 0 : 0.4 * (mutation.proportion - 1));
    drawBody(node, drawProfile(tables.profile, dice, node.level == 1 ? 7 : 4, node.level > 1), squash);

    if (outer && node.level == 1) {
        addOuterChildren(node, part, (0.26 + scale * 0.4) * mutation.proportion, 1 << n, mutation.count);
    }
    if (node.trial) {
        return;
    }
    if (inner && node.isMain() && (node.generator == Generator::Inside || node.chiral)) {
        addInnerChildren(tables.relaxation, node, dice, node.level == 1 ? n + 1 + mutation.count : n, 1 << n,
                         std::min(0.92, (0.7 + fill * 0.08) * mutation.proportion));
    } else {
        const Knot middle = middleOf(node.body);
        node.addInlay(Middle, middle.at, middle.radius * std::min(0.85, (0.58 + fill * 0.08) * mutation.proportion));
    }
}

}
