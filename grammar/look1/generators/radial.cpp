// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators/radial.h"

#include "grammar/look1/tables.h"

#include <array>

namespace Scenery::Grammar
{
namespace
{

enum Edge { Straight, Star, Petal, Hollow, Cog };

enum SlotNumber { Corners, Mouth, Eyes, Middle };

struct RegularPolygon {
    int count;
    double phase;
    Point axes;

    Point at(double corner, double radius) const
    {
        const Point direction = heading(2 * pi * (corner + phase) / count);
        return {direction.x * axes.x * radius, direction.y * axes.y * radius};
    }
};

Edge drawEdge(const RadialTable &table, Dice &dice, Role role, int drawnCorners, int corners)
{
    const auto &edges = drawnCorners == 3 ? table.edgesOfThree : (drawnCorners < table.manyCorners ? table.edgesOfFew : table.edgesOfMany);
    const auto edge = static_cast<Edge>(dice.pick("edge", role == Role::Head ? table.edgesOfHead : edges));
    // A six-pointed star is a religious emblem, and in yellow a badge of persecution.
    return (edge == Star || edge == Hollow) && corners == 6 ? Petal : edge;
}

/// Gives the node its body, and returns the radius that is free in its middle.
double drawBody(Node &node, const RegularPolygon &polygon, Edge edge, double valley, double round)
{
    const double apothem = std::cos(pi / polygon.count);
    Body &body = node.body;
    body.closed = true;
    body.smooth = edge == Petal || edge == Hollow;
    body.knots.reserve(4 * polygon.count);
    const auto add = [&](double corner, double radius, double brush) { body.knots.push_back({polygon.at(corner, radius), brush}); };
    double free = valley * apothem;
    for (int corner = 0; corner < polygon.count; ++corner) {
        switch (edge) {
        case Straight:
            add(corner, 1 - round, round);
            free = apothem * (1 - round) + round;
            break;
        case Star:
            add(corner, 1 - round / 2, round / 2);
            add(corner + 0.5, valley * apothem * (1 - round / 2), round / 2);
            free = valley * apothem * (1 - round / 2) + round / 2;
            break;
        case Petal:
            add(corner - 0.3, 1 / std::cos(0.6 * pi / polygon.count), 0);
            add(corner + 0.3, 1 / std::cos(0.6 * pi / polygon.count), 0);
            add(corner + 0.5, valley * (0.3 + 0.7 * apothem), 0);
            add(corner + 0.5, valley * (0.3 + 0.7 * apothem) * 0.99, 0);
            free = valley * (0.3 + 0.7 * apothem);
            break;
        case Hollow:
            add(corner - 0.01, 0.9, 0.1);
            add(corner + 0.01, 0.9, 0.1);
            add(corner + 0.5, (valley - 0.25) * apothem, 0.1);
            free = (0.45 + (valley - 0.25) / 2) * apothem;
            break;
        case Cog:
            const double hub = valley * (0.2 + 0.8 * apothem);
            add(corner - 0.26, hub, 0.08);
            add(corner - 0.21 * hub, 0.92, 0.08);
            add(corner + 0.21 * hub, 0.92, 0.08);
            add(corner + 0.26, hub, 0.08);
            free = hub;
            break;
        }
    }
    return free * std::min(polygon.axes.x, polygon.axes.y);
}

void addCornerChildren(Node &node, const RegularPolygon &polygon, double scale, double widestAngle)
{
    Slot &slot = node.addSlot(Corners, Role::Limb);
    slot.rotary = true;
    // Neighbors may touch, and no more.
    slot.width = std::min(1.0, (0.8 + scale) * std::sin(pi / polygon.count) / scale * 0.85);
    for (int corner = 0; corner < polygon.count; ++corner) {
        const Point tip = polygon.at(corner, 0.84);
        if (std::acos(unit(tip).y) <= widestAngle) {
            slot.placements.push_back({tip, unit(tip) * scale});
        }
    }
}

void addFace(const RadialTable &table, Node &node, Dice &dice, double free, double proportion)
{
    const bool mouth = dice.chance(table.hasMouth);
    const double mouthSize = dice.real(table.mouthScale);
    const double drop = dice.real(table.mouthDrop);
    const bool eyes = dice.chance(table.hasEyes);
    const double eyeSize = dice.real(table.eyeScale);
    const double offset = dice.real(table.eyeOffset);

    if (node.role != Role::Head && !(eyes && node.level == 1)) {
        // Without eyes, the mouth is just an ornament, and takes the middle.
        node.addInlay(Middle, {}, free * std::min(0.85, (0.45 + mouthSize) * proportion));
        return;
    }
    const double eye = free * ((node.role == Role::Head ? 0.26 : 0.2) + 0.3 * eyeSize);
    const Placement right = {{std::max(free * offset * 1.7, eye * 1.15), free * (mouth ? offset : 0.1)}, {0, eye}};
    node.addSlot(Eyes, Role::Eye).placements = {right, mirror * right};
    if (mouth) {
        node.addSlot(Mouth, Role::Mouth).placements.push_back({{0, -free * drop * 1.6}, {0, free * (0.16 + mouthSize * 0.7)}});
    }
}

}

void generateRadial(const Tables &tables, Node &node, const Mutation &mutation)
{
    const RadialTable &table = tables.radial;
    Dice dice(node);
    const int drawn = dice.whole(table.corners);
    // A triangle with one more corner is another shape, not a mutation. A small part has room for few.
    const int count = node.level == 1 ? drawn + (drawn > 4 ? std::max(mutation.count, 5 - drawn) : 0)
                                      : std::min(drawn, 3 + static_cast<int>(node.size * 14));
    const Edge edge = drawEdge(table, dice, node.role, drawn, count);
    const double valley = dice.real(table.waist) * std::sqrt(mutation.proportion) + (node.role == Role::Head ? 0.25 : 0);
    const double round = dice.real(table.rounding) * mutation.proportion + (node.role == Role::Head ? 0.4 : 0);
    // A narrow trefoil looks rude.
    const bool stretches = count <= 6 && edge != Cog && (edge != Petal || count > 3);
    const double squash = dice.real(table.stretch) * (stretches ? 1 : 0) + (count == drawn ? 0.08 * mutation.count : 0);
    const RegularPolygon polygon = {count, dice.chance(table.cornerUp) ? 0 : 0.5, {std::min(1.0, 1 + squash), std::min(1.0, 1 - squash)}};
    const double free = drawBody(node, polygon, edge, valley, round);
    node.foot = {0, -free * 0.9};

    const bool children = dice.chance(table.hasCornerChild);
    const double scale = dice.real(table.cornerScale);
    const bool top = dice.chance(table.topOnly);
    const double angle = dice.real(table.topAngle);
    if (node.role == Role::Head) {
        addCornerChildren(node, polygon, 0.35 + scale * 0.4, angle / 2 + 0.3);
    } else if (node.level == 1 && (children || edge == Straight)) {
        addCornerChildren(node, polygon, (0.24 + scale * 0.46) * mutation.proportion, top ? angle : pi);
    }
    addFace(table, node, dice, free, mutation.proportion);
}

}
