// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators/figure.h"

#include "grammar/look1/tables.h"

#include <array>

namespace Scenery::Grammar
{
namespace
{

enum Posture { Beast, Bird, Upright };

enum SlotNumber { Head, Legs, Tail, Crest, Spots };

struct Build {
    double head;
    double leg;
    double tail;
    double girth;
    double neck;
    bool crest;
};

void drawUpright(Node &node, const Build &build)
{
    node.body.knots = {{{0, -0.3}, build.girth * 1.2}, {{0, 0.15}, build.girth * 0.85}};
    node.addSlot(Head, Role::Head).placements.push_back({{0, 0.2 + build.girth * 0.6 + build.head * 0.55}, {0, build.head * 1.1}});
    const Placement leg = {{build.girth * 0.5, -0.3 - build.girth * 0.8}, heading(pi - 0.25) * (build.leg * 0.8)};
    node.addSlot(Legs, Role::Leg).placements = {leg, mirror * leg};
    const Placement arm = {{build.girth * 0.75, 0.05}, heading(1 + build.neck * 2) * build.tail};
    node.addSlot(Tail, Role::Limb).placements = {arm, mirror * arm};
    node.addInlay(Spots, {0, -0.28}, build.girth * 0.75);
}

void drawSideView(Node &node, const Build &build, bool bird, int extra)
{
    const Point rump = bird ? Point{-0.5, 0.05} : Point{-0.45, 0};
    const Point chest = bird ? Point{0.1, -0.05} : Point{0.3, 0};
    const double breast = build.girth * (bird ? 1.2 : 1);
    const Point nape = chest + heading(0.5) * (breast * 0.8 + build.neck + build.head * 0.3);
    node.body.knots = {
        {rump, build.girth * (bird ? 0.4 : 1)}, {chest, breast}, {lerp(chest, nape, 0.55), breast * 0.5}, {nape, breast * 0.42}};
    node.addSlot(Head, Role::Head).placements.push_back({nape + Point{0.08, 0}, heading(0.2) * build.head});

    Slot &legs = node.addSlot(Legs, Role::Leg);
    legs.width = bird ? 0.2 : 0.36;
    const int count = bird ? 2 : 4;
    for (int index = 0; index < count; ++index) {
        const double share = index / (count - 1.0) - 0.5;
        const Point hip = bird ? chest + Point{share * 0.35 - 0.05, -breast * 0.8} : Point{share * 1.0 - 0.07, -build.girth * 0.65};
        legs.placements.push_back({hip, heading(pi - share * 0.4) * build.leg});
    }
    const Point tailward = heading(bird ? -1.05 : -0.75);
    node.addSlot(Tail, Role::Limb).placements.push_back({rump + tailward * (node.body.knots[0].radius * 0.7), tailward * build.tail});
    if (build.crest && !bird) {
        Slot &crest = node.addSlot(Crest, Role::Limb);
        for (int index = 0; index < 2 + std::max(extra, 0); ++index) {
            crest.placements.push_back({{-0.35 + index * 0.25, build.girth * 0.85}, {0, 0.2}});
        }
    }
    node.addInlay(Spots, bird ? chest - Point{0.06, 0} : lerp(rump, chest, 0.35), breast * 0.66);
    node.chiral = true;
}

}

void generateFigure(const Tables &tables, Node &node, const Mutation &mutation)
{
    const FigureTable &table = tables.figure;
    Dice dice(node);
    Build build = {};
    build.head = (0.2 + dice.real(table.headScale) * 1.4) * std::sqrt(mutation.proportion);
    build.leg = dice.real(table.legScale) * 0.75 * (1 + 0.2 * mutation.count);
    build.tail = (0.24 + dice.real(table.tailScale) * 0.5) * mutation.proportion;
    build.girth = dice.real(table.girth) * (1 - 0.08 * mutation.count);
    build.neck = dice.real(table.neck);
    build.crest = dice.chance(table.hasCrest);
    const auto posture = static_cast<Posture>(dice.pick("posture", table.postures));
    if (posture == Upright) {
        drawUpright(node, build);
    } else {
        drawSideView(node, build, posture == Bird, mutation.count);
    }

    if (dice.chance(table.facingLeft)) {
        for (Knot &knot : node.body.knots) {
            knot.at = mirror(knot.at);
        }
        for (Slot &slot : node.children) {
            std::ranges::transform(slot.placements, slot.placements.begin(), [](const Placement &each) { return mirror * each; });
        }
    }
}

}
