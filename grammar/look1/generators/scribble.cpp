// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators/scribble.h"

#include "grammar/look1/generators/spine.h"
#include "grammar/look1/tables.h"

namespace Scenery::Grammar
{
namespace
{

enum SlotNumber { End, Start };

using Track = std::pmr::vector<Point>;

double distanceToStroke(Point point, Point from, Point to)
{
    return length(point - lerp(from, to, std::clamp(dot(point - from, to - from) / dot(to - from, to - from), 0.0, 1.0)));
}

/// How near an attractor comes to a stroke that does not end at it, as a share of the whole. Close strokes make a blot.
double roominess(const Track &attractors)
{
    Box box;
    double nearest = 1e9;
    for (std::size_t corner = 0; corner < attractors.size(); ++corner) {
        box.include(attractors[corner]);
        for (std::size_t end = 1; end < attractors.size(); ++end) {
            if (corner != end && corner != end - 1) {
                nearest = std::min(nearest, distanceToStroke(attractors[corner], attractors[end - 1], attractors[end]));
            }
        }
    }
    return nearest / box.longerSide() * std::min(box.size().x, box.size().y) / box.longerSide();
}

/// The roomiest of a few random walks that curl one way and then the other. Attractors strewn at random give hairpins.
void placeAtRandom(const ScribbleTable &table, Track &attractors, Random &random, int strokes)
{
    const int swerve = random.integer(2, strokes - 2);
    const double way = random.chance(0.5) ? 1 : -1;
    Track walk(attractors.get_allocator());
    double mostRoom = -1;
    for (int attempt = 0; attempt < table.walksTried; ++attempt) {
        walk.assign(1, {});
        double direction = 0;
        for (int stroke = 0; stroke < strokes; ++stroke) {
            walk.push_back(walk.back() + heading(direction) * random.uniform(table.shortestStroke, table.longestStroke));
            direction += (stroke < swerve ? way : -way) * random.uniform(table.leastTurn, table.mostTurn);
        }
        if (const double room = roominess(walk); room > mostRoom) {
            mostRoom = room;
            attractors = walk;
        }
    }
}

void placeInZigzag(const ScribbleTable &table, Track &attractors, Dice &dice, int strokes)
{
    const double step = dice.real(table.advance);
    const double widening = dice.real(table.flare);
    for (int index = 0; index <= strokes; ++index) {
        attractors.push_back({step * index, (index % 2 - 0.5) * (1 + widening * (2.0 * index / strokes - 1))});
    }
}

/// The pen's track, as a few knots for each stroke.
void trace(const ScribbleTable &table, Body &body, const Track &attractors, double friction, Random &random)
{
    Track stroke(attractors.get_allocator());
    stroke.reserve(table.mostSteps);
    Point pen = attractors.front();
    Point velocity;
    double force = table.leastForce;
    body.knots.push_back({pen});
    for (std::size_t index = 1; index < attractors.size(); ++index) {
        const Point target = attractors[index];
        const Point span = target - attractors[index - 1];
        stroke.clear();
        // A stroke ends near its attractor, or once the pen has passed it.
        do {
            const Point pull = target - pen;
            const Point shake = {std::abs(pull.x) * random.uniform(-table.jitter, table.jitter),
                                 std::abs(pull.y) * random.uniform(-table.jitter, table.jitter)};
            force = std::clamp(force * (length(pull) > table.farAway ? 1.1 : 0.7), table.leastForce, table.mostForce);
            velocity = (velocity + (pull + shake) * force) * friction;
            pen = pen + velocity;
            stroke.push_back(pen);
        } while (std::ssize(stroke) < table.mostSteps && length(target - pen) > table.arrival && dot(span, target - pen) > 0);
        for (int knot = 1; knot <= table.knotsPerStroke; ++knot) {
            body.knots.push_back({stroke[(stroke.size() - 1) * knot / table.knotsPerStroke]});
        }
    }
}

}

void generateScribble(const Tables &tables, Node &node, const Mutation &mutation)
{
    const ScribbleTable &table = tables.scribble;
    Dice dice(node);
    const bool patterned = dice.chance(table.zigzag);
    const int attractors =
        dice.whole(patterned ? table.attractorsOfZigzag : (node.level == 1 ? table.attractorsAtRoot : table.attractorsBelow));
    const double friction = dice.real(patterned ? table.zigzagFriction : table.randomFriction);
    node.tilt = dice.whole(table.quarters) * pi / 2;
    const int strokes = table.leastStrokes + (node.level == 1 ? attractors / table.attractorsPerStroke + (patterned ? 0 : 1) : 0);

    Body &body = node.body;
    body.smooth = true;
    body.knots.reserve(strokes * table.knotsPerStroke + 1);
    Track track(node.children.get_allocator());
    if (patterned) {
        placeInZigzag(table, track, dice, strokes);
    } else {
        placeAtRandom(table, track, dice.random(), strokes);
    }
    trace(table, body, track, friction, dice.random());

    // The track is stretched to a square, which opens a zig-zag and any narrow loop. A mutation slants it.
    Box box;
    for (const Knot &knot : body.knots) {
        box.include(knot.at);
    }
    for (Knot &knot : body.knots) {
        knot.at = {knot.at.x / std::max(box.size().x, 0.01), knot.at.y / std::max(box.size().y, 0.01)};
        knot.at.x += table.slant * mutation.count * knot.at.y;
    }
    fitSpine(body, 0.88);
    const double pen = std::clamp(0.74 / spineLength(body), 0.09, 0.14) * std::sqrt(mutation.proportion);
    const double pressure = dice.real(table.firstPressure);
    for (std::size_t index = 0; index < body.knots.size(); ++index) {
        body.knots[index].radius = pen * std::lerp(pressure, table.lastPressure, index / (body.knots.size() - 1.0));
    }
    node.chiral = true;
    node.foot = body.knots.front().at;

    if (node.level == 1) {
        const SpinePoint end = spinePointAt(body, 1);
        const SpinePoint start = spinePointAt(body, 0);
        const bool face = dice.chance(table.hasFace);
        const Point up = face ? heading(-node.tilt) : end.forward;
        node.addSlot(End, face ? Role::Head : Role::Bead).placements.push_back({end.at, up * (0.33 * std::sqrt(mutation.proportion))});
        node.addSlot(Start, Role::Limb).placements.push_back({start.at, start.forward * -(0.2 + 0.03 * mutation.count)});
    }
}

}
