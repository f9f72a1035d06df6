// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators/line.h"

#include "grammar/look1/generators/spine.h"
#include "grammar/look1/tables.h"

#include <array>

namespace Scenery::Grammar
{
namespace
{

enum Build { Leaf, Thorn, Drop, Rod, Stalk, Skittle };

enum SlotNumber { Foot, Tip, Sides, Spots, Eye };

const std::array<double, 6> &buildsFor(const LineTable &table, Role role)
{
    switch (role) {
    case Role::Root:
        return table.buildsOfRoot;
    case Role::Leg:
        return table.buildsOfLeg;
    case Role::Head:
        return table.buildsOfHead;
    case Role::Inlay:
        return table.buildsOfInlay;
    default:
        return table.buildsOfLimb;
    }
}

void drawStem(const LineTable &table, Node &node, Build build, double girth)
{
    const auto &widths = table.builds[build];
    const double from = -1 + girth * widths.front();
    const double to = 1 - girth * widths.back();
    const int step = build == Leaf || build == Skittle ? 1 : 4;
    node.body.smooth = step == 1;
    node.body.knots.reserve(widths.size());
    for (int index = 0; index < std::ssize(widths); index += step) {
        node.body.knots.push_back({{0, std::lerp(from, to, index / 4.0)}, girth * widths[index]});
    }
    node.foot = {0, build == Thorn ? from : -0.8};
}

struct Row {
    int count;
    double scale;
    double angle;
    double growth;
    bool bothSides;
};

void addSideChildren(Node &node, const Row &row)
{
    Slot &slot = node.addSlot(Sides, Role::Limb);
    slot.width = std::min(1.0, 0.66 / row.count / row.scale * 1.15);
    for (int index = 0; index < row.count; ++index) {
        const double share = (index + 0.5) / row.count;
        const SpinePoint place = spinePointAt(node.body, 0.08 + 0.8 * share);
        // The row fans out a little, as leaves do.
        const Point direction = heading(pi / 2 - row.angle - (share - 0.5) * 0.7);
        const Placement right = {place.at + Point{place.radius * 0.7, 0}, direction * (row.scale * std::pow(row.growth, share - 0.5))};
        if (row.bothSides || index % 2 == 0) {
            slot.placements.push_back(right);
        }
        if (row.bothSides || index % 2 == 1) {
            slot.placements.push_back(mirror * right);
        }
    }
    node.chiral = !row.bothSides;
}

}

void generateLine(const Tables &tables, Node &node, const Mutation &mutation)
{
    const LineTable &table = tables.line;
    Dice dice(node);
    const double girth =
        (node.role == Role::Head ? 0.48 : 0.31) / std::pow(dice.real(table.stemLength), 0.8) * (node.role == Role::Leg ? 0.9 : 1.1);
    const int drawn = dice.whole(table.sideCount);
    const bool footChild = dice.chance(table.hasFootChild);
    const bool tipChild = dice.chance(table.hasTipChild);
    const bool sideChild = dice.chance(table.hasSideChild);
    const double footSize = (0.22 + dice.real(table.footScale) * 0.45) * mutation.proportion;
    const double tipSize = (0.25 + dice.real(table.tipScale) * 0.5) * mutation.proportion;
    Row row = {};
    row.count = std::max(3, (drawn + 4) / 3 + mutation.count);
    row.scale = (0.3 + dice.real(table.sideScale) * 0.36) * mutation.proportion;
    row.bothSides = dice.chance(table.doubleSided);
    row.angle = dice.real(table.sideAngle);
    row.growth = dice.chance(table.tapered) ? table.taperRatio : 1;
    row.growth = dice.chance(table.increasing) ? row.growth : 1 / row.growth;
    const auto build = static_cast<Build>(dice.pick("build", buildsFor(table, node.role)));
    node.tilt = table.tilts[dice.pick("tilt", table.tiltWeights)];
    drawStem(table, node, build, std::min(girth, 0.66) * (1 + 0.14 * mutation.count));

    const Knot foot = node.body.knots.front();
    const Knot tip = node.body.knots.back();
    if (node.role == Role::Head) {
        node.addSlot(Eye, Role::Eye).placements.push_back({foot.at + Point{-0.1, 0.1}, {0, foot.radius * 0.5}});
        return;
    }
    if (node.level > 1) {
        if (build == Stalk) {
            node.addSlot(Tip, Role::Bead).placements.push_back({{0, 0.55}, {0, 0.35 + tipSize * 0.6}});
        } else if (node.role != Role::Leg) {
            const SpinePoint widest = spinePointAt(node.body, build == Thorn ? 0.2 : (build == Leaf ? 0.5 : 0.95));
            node.addInlay(Spots, widest.at, widest.radius * 0.6);
        }
        return;
    }

    // A bare rod with ends alone is a sliver, and sometimes a rude one, so only a leaf may go without its row.
    if (sideChild || build != Leaf) {
        addSideChildren(node, row);
    }
    if (footChild) {
        node.addSlot(Foot, Role::Limb).placements.push_back({foot.at - Point{0, foot.radius * 0.7 - 0.1}, {0, -footSize}});
    }
    if (tipChild) {
        node.addSlot(Tip, Role::Bead).placements.push_back({tip.at + Point{0, tip.radius * 0.7}, {0, tipSize}});
    }
    if (build != Stalk) {
        addSpots(node, Spots, build == Rod ? 3 : 2, build == Thorn ? -0.1 : 0.18, 0.8);
    }
}

}
