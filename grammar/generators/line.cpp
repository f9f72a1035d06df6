// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Line: a stem, with a child at each end and a row of children along it.

#include "grammar/dice.h"
#include "grammar/generators.h"
#include "grammar/generators/spine.h"

#include <array>

namespace Scenery::Grammar
{
namespace
{

// The method's parameters.
constexpr Range stemLength = {"len", 0.5, 1};
constexpr Range sideCount = {"n", 3, 10, 1.5};
constexpr Chance hasFootChild = {"hasEC1", 0.75};
constexpr Chance hasTipChild = {"hasEC2", 0.75};
constexpr Chance hasSideChild = {"hasC3", 0.5};
constexpr Range footScale = {"C1scale", 0.15, 0.6};
constexpr Range tipScale = {"C2scale", 0.15, 0.6};
constexpr Range sideScale = {"C3scale", 0.05, 0.7, 1.5};
constexpr Chance doubleSided = {"C3doublesided", 0.8};
constexpr Range sideAngle = {"C3angle", -pi / 4, pi / 4};
constexpr Chance tapered = {"C3taper", 0.3};
constexpr Chance increasing = {"C3increase", 0.3};
constexpr double taperRatio = 1.5;

// The look's: the stem's half-width at five places from foot to tip, as a share of its girth.
constexpr std::array<std::array<double, 5>, 6> builds = {{
    {0.2, 1, 1.25, 0.8, 0.06}, // Leaf
    {1, 0.78, 0.56, 0.34, 0.12}, // Thorn
    {0.2, 0.4, 0.62, 0.84, 1.05}, // Drop
    {0.62, 0.62, 0.62, 0.62, 0.62}, // Rod
    {0.26, 0.26, 0.26, 0.26, 0.26}, // Stalk
    {1, 0.7, 0.2, 0.5, 0.72}, // Skittle
}};
enum Build { Leaf, Thorn, Drop, Rod, Stalk, Skittle };
constexpr std::array<double, 6> buildsOfRoot = {4, 2, 2, 1, 1.5, 1.5};
constexpr std::array<double, 6> buildsOfLimb = {3, 3, 3, 1.5, 2.5, 0};
constexpr std::array<double, 6> buildsOfLeg = {0, 1, 0, 2, 0, 0};
constexpr std::array<double, 6> buildsOfHead = {0, 1, 0, 0, 0, 0};
constexpr std::array<double, 6> buildsOfInlay = {2, 1, 1, 0, 0, 0};
constexpr std::array<double, 4> tiltWeights = {6, 3, 1, 1}; // Upright, slanted right, level, slanted left
constexpr std::array tilts = {0.0, pi / 4, pi / 2, -pi / 4};

enum SlotNumber { Foot, Tip, Sides, Spots, Eye };

const std::array<double, 6> &buildsFor(Role role)
{
    switch (role) {
    case Role::Root:
        return buildsOfRoot;
    case Role::Leg:
        return buildsOfLeg;
    case Role::Head:
        return buildsOfHead;
    case Role::Inlay:
        return buildsOfInlay;
    default:
        return buildsOfLimb;
    }
}

void drawStem(Node &node, Build build, double girth)
{
    const auto &widths = builds[build];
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
        const Station station = stationAt(node.body, 0.08 + 0.8 * share);
        // The row fans out a little, as leaves do.
        const Point direction = heading(pi / 2 - row.angle - (share - 0.5) * 0.7);
        const Placement right = {station.at + Point{station.radius * 0.7, 0}, direction * (row.scale * std::pow(row.growth, share - 0.5))};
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

void generateLine(Node &node, const Mutation &mutation)
{
    Dice dice(node);
    const double girth =
        (node.role == Role::Head ? 0.48 : 0.31) / std::pow(dice.real(stemLength), 0.8) * (node.role == Role::Leg ? 0.9 : 1.1);
    const int drawn = dice.whole(sideCount);
    const bool footChild = dice.chance(hasFootChild);
    const bool tipChild = dice.chance(hasTipChild);
    const bool sideChild = dice.chance(hasSideChild);
    const double footSize = (0.22 + dice.real(footScale) * 0.45) * mutation.proportion;
    const double tipSize = (0.25 + dice.real(tipScale) * 0.5) * mutation.proportion;
    Row row = {};
    row.count = std::max(3, (drawn + 4) / 3 + mutation.count);
    row.scale = (0.3 + dice.real(sideScale) * 0.36) * mutation.proportion;
    row.bothSides = dice.chance(doubleSided);
    row.angle = dice.real(sideAngle);
    row.growth = dice.chance(tapered) ? taperRatio : 1;
    row.growth = dice.chance(increasing) ? row.growth : 1 / row.growth;
    const auto build = static_cast<Build>(dice.pick("build", buildsFor(node.role)));
    node.tilt = tilts[dice.pick("tilt", tiltWeights)];
    drawStem(node, build, std::min(girth, 0.66) * (1 + 0.14 * mutation.count));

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
            const Station widest = stationAt(node.body, build == Thorn ? 0.2 : (build == Leaf ? 0.5 : 0.95));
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
