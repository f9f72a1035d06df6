// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Scribble: the track of a pen that is pulled towards one attractor after another, and slowed by friction.

#include "grammar/dice.h"
#include "grammar/generators.h"
#include "grammar/generators/spine.h"

namespace Scenery::Grammar
{
namespace
{

// The method's parameters.
constexpr Chance zigzag = {"zigzag", 0.5};
constexpr Range attractorsAtRoot = {"n", 2, 30};
constexpr Range attractorsBelow = {"n", 10, 20};
constexpr Range attractorsOfZigzag = {"n", 10, 40};
constexpr Range randomFriction = {"friction", 0.85, 0.98};
constexpr Range zigzagFriction = {"friction", 0.8, 0.9};
constexpr Range advance = {"opposingRatio", 0.05, 0.2};
constexpr double jitter = 0.1;
constexpr double arrival = 0.03;
constexpr double farAway = 0.2;
constexpr double leastForce = 0.01;
constexpr double mostForce = 0.08;
/// The method has no such bound, and its pen can circle an attractor for ever.
constexpr int mostSteps = 60;

// The look's. A bold pen has room for a few strokes only; two or three strokes of a zig-zag would be a rune.
constexpr int leastStrokes = 4;
constexpr int attractorsPerStroke = 12;
constexpr int knotsPerStroke = 4;
constexpr int walksTried = 6;
constexpr double shortestStroke = 0.45;
constexpr double longestStroke = 1.1;
constexpr double leastTurn = 0.4 * pi;
constexpr double mostTurn = 0.62 * pi;
constexpr Range flare = {"flare", -0.7, 0.7};
/// The pen presses harder as it goes, so that strokes that cross or touch can still be told apart.
constexpr Range firstPressure = {"pressure", 0.3, 0.55};
constexpr double lastPressure = 1.3;
constexpr double slant = 0.11;
constexpr Chance hasFace = {"hasFace", 0.6};
constexpr Range quarters = {"tilt", 0, 3};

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
void placeAtRandom(Track &attractors, Random &random, int strokes)
{
    const int swerve = random.integer(2, strokes - 2);
    const double way = random.chance(0.5) ? 1 : -1;
    Track walk(attractors.get_allocator());
    double mostRoom = -1;
    for (int attempt = 0; attempt < walksTried; ++attempt) {
        walk.assign(1, {});
        double direction = 0;
        for (int stroke = 0; stroke < strokes; ++stroke) {
            walk.push_back(walk.back() + heading(direction) * random.uniform(shortestStroke, longestStroke));
            direction += (stroke < swerve ? way : -way) * random.uniform(leastTurn, mostTurn);
        }
        if (const double room = roominess(walk); room > mostRoom) {
            mostRoom = room;
            attractors = walk;
        }
    }
}

void placeInZigzag(Track &attractors, Dice &dice, int strokes)
{
    const double step = dice.real(advance);
    const double widening = dice.real(flare);
    for (int index = 0; index <= strokes; ++index) {
        attractors.push_back({step * index, (index % 2 - 0.5) * (1 + widening * (2.0 * index / strokes - 1))});
    }
}

/// The pen's track, as a few knots for each stroke.
void trace(Body &body, const Track &attractors, double friction, Random &random)
{
    Track stroke(attractors.get_allocator());
    stroke.reserve(mostSteps);
    Point pen = attractors.front();
    Point velocity;
    double force = leastForce;
    body.knots.push_back({pen});
    for (std::size_t index = 1; index < attractors.size(); ++index) {
        const Point target = attractors[index];
        const Point span = target - attractors[index - 1];
        stroke.clear();
        // A stroke ends near its attractor, or once the pen has passed it.
        do {
            const Point pull = target - pen;
            const Point shake = {std::abs(pull.x) * random.uniform(-jitter, jitter), std::abs(pull.y) * random.uniform(-jitter, jitter)};
            force = std::clamp(force * (length(pull) > farAway ? 1.1 : 0.7), leastForce, mostForce);
            velocity = (velocity + (pull + shake) * force) * friction;
            pen = pen + velocity;
            stroke.push_back(pen);
        } while (std::ssize(stroke) < mostSteps && length(target - pen) > arrival && dot(span, target - pen) > 0);
        for (int knot = 1; knot <= knotsPerStroke; ++knot) {
            body.knots.push_back({stroke[(stroke.size() - 1) * knot / knotsPerStroke]});
        }
    }
}

}

void generateScribble(Node &node, const Mutation &mutation)
{
    Dice dice(node);
    const bool patterned = dice.chance(zigzag);
    const int attractors = dice.whole(patterned ? attractorsOfZigzag : (node.level == 1 ? attractorsAtRoot : attractorsBelow));
    const double friction = dice.real(patterned ? zigzagFriction : randomFriction);
    node.tilt = dice.whole(quarters) * pi / 2;
    const int strokes = leastStrokes + (node.level == 1 ? attractors / attractorsPerStroke + (patterned ? 0 : 1) : 0);

    Body &body = node.body;
    body.smooth = true;
    body.knots.reserve(strokes * knotsPerStroke + 1);
    Track track(node.children.get_allocator());
    if (patterned) {
        placeInZigzag(track, dice, strokes);
    } else {
        placeAtRandom(track, dice.random(), strokes);
    }
    trace(body, track, friction, dice.random());

    // The track is stretched to a square, which opens a zig-zag and any narrow loop. A mutation slants it.
    Box box;
    for (const Knot &knot : body.knots) {
        box.include(knot.at);
    }
    for (Knot &knot : body.knots) {
        knot.at = {knot.at.x / std::max(box.size().x, 0.01), knot.at.y / std::max(box.size().y, 0.01)};
        knot.at.x += slant * mutation.count * knot.at.y;
    }
    fitSpine(body, 0.88);
    const double pen = std::clamp(0.74 / spineLength(body), 0.09, 0.14) * std::sqrt(mutation.proportion);
    const double pressure = dice.real(firstPressure);
    for (std::size_t index = 0; index < body.knots.size(); ++index) {
        body.knots[index].radius = pen * std::lerp(pressure, lastPressure, index / (body.knots.size() - 1.0));
    }
    node.chiral = true;
    node.foot = body.knots.front().at;

    if (node.level == 1) {
        const Station end = stationAt(body, 1);
        const Station start = stationAt(body, 0);
        const bool face = dice.chance(hasFace);
        const Point up = face ? heading(-node.tilt) : end.forward;
        node.addSlot(End, face ? Role::Head : Role::Bead).placements.push_back({end.at, up * (0.33 * std::sqrt(mutation.proportion))});
        node.addSlot(Start, Role::Limb).placements.push_back({start.at, start.forward * -(0.2 + 0.03 * mutation.count)});
    }
}

}
