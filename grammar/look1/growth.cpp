// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/growth.h"

#include "grammar/look1/tables.h"

namespace Scenery::Grammar
{
namespace
{

/// No child's body reaches farther from its origin than this.
constexpr double mostReach = 1.5;

bool growsFromFoot(Role role)
{
    return role == Role::Arm || role == Role::Limb || role == Role::Leg;
}

/// Depth 1 is the silhouette: the main shape and what sticks out of it. Each further level, or a flat ornament, takes one more.
int leastDepthFor(const Node &parent, Role role)
{
    if (role == Role::Arm || role == Role::Pupil) {
        return parent.depth;
    }
    const bool flat = role == Role::Inlay || role == Role::Eye || role == Role::Mouth;
    if (parent.level == 1) {
        return flat ? 2 : 1;
    }
    return role == Role::Eye || role == Role::Bead || parent.isMain() ? std::max(parent.depth, 2)
                                                                      : std::max(parent.depth + 1, flat ? 3 : 2);
}

/// Narrows the node until it is at most @p width times as wide as the unit circle.
void squeeze(Node &node, double width)
{
    double reach = 0;
    for (const Knot &knot : node.body.knots) {
        reach = std::max(reach, std::abs(knot.at.x) + knot.radius);
    }
    if (reach <= width || node.body.knots.empty()) {
        return;
    }
    // A disc or a curl cannot be narrowed, so it shrinks.
    const double across = width / reach;
    const double along = node.body.knots.size() == 1 || node.chiral ? across : 1;
    const auto squeezed = [&](Point point) { return Point{point.x * across, point.y * along}; };
    for (Knot &knot : node.body.knots) {
        knot = {squeezed(knot.at), knot.radius * across};
    }
    for (Slot &slot : node.children) {
        for (Placement &placement : slot.placements) {
            placement = {squeezed(placement.origin), placement.up * across, placement.mirrored};
        }
    }
    node.foot = squeezed(node.foot);
}

/// From the child's own space to that of a slot's placement.
Placement seating(const Node &child, bool doubled)
{
    if (!growsFromFoot(child.role)) {
        return {};
    }
    // The foot goes to the origin with the rest above it. One of a mirrored pair leans away from the other.
    const Point down = unit(child.foot);
    Placement seat = {{}, {down.x, -down.y}};
    if (doubled) {
        seat = Placement{{}, heading(0.6) * 0.75} * seat;
    }
    seat.origin = seat.turn(child.foot) * -1;
    return seat;
}

void includeBody(Box &box, const Node &node)
{
    // Most parts are ornaments that lie well inside, as their circles show.
    const auto liesInside = [&](const Placement &instance) {
        const double reach = instance.scale() * mostReach;
        const Point at = instance.origin;
        return at.x - reach >= box.low.x && at.x + reach <= box.high.x && at.y - reach >= box.low.y && at.y + reach <= box.high.y;
    };
    if (std::ranges::all_of(node.instances, liesInside)) {
        return;
    }
    const auto include = [&](const Knot &knot) {
        for (const Placement &instance : node.instances) {
            box.include(instance(knot.at), knot.radius == 0 ? 0 : knot.radius * instance.scale());
        }
    };
    if (!node.body.smooth) {
        std::ranges::for_each(node.body.knots, include);
        return;
    }
    // A spline falls short of its control points, so it is sampled: the more finely, the longer an arc is.
    node.body.forEachArc([&](const Arc &arc) {
        const int steps = 2 + static_cast<int>(node.size * (length(arc.control.at - arc.from.at) + length(arc.to.at - arc.control.at)) * 8);
        for (int step = 0; step < steps; ++step) {
            include(arc.at(static_cast<double>(step) / steps));
        }
    });
    if (!node.body.closed) {
        include(node.body.knots.back());
    }
}

double areaOf(const Body &body)
{
    if (body.knots.empty()) {
        return 0;
    }
    double area = pi * body.knots.front().radius * body.knots.back().radius;
    for (std::size_t index = body.closed ? 0 : 1; index < body.knots.size(); ++index) {
        const Knot &from = body.knots[(index + body.knots.size() - 1) % body.knots.size()];
        const Knot &to = body.knots[index];
        const double band = length(to.at - from.at) * (from.radius + to.radius);
        area += body.closed ? (band + cross(to.at, from.at)) / 2 : band;
    }
    return area;
}

}

Growth::Growth(const Tables &tables, Tree &tree, const Plan &plan)
    : m_tables(tables)
    , m_tree(tree)
    , m_plan(plan)
    , m_openSlots(tree.get_allocator())
{
    Node root(tree.get_allocator().resource());
    root.seed = plan.clan;
    root.trial = plan.trial;
    root.generator = chooseGenerator(m_tables.generators, root, plan.generators);
    generate(m_tables, root, plan.mutation);
    root.instances.push_back({{}, heading(root.tilt)});
    includeBody(m_bounds, root);
    adopt(std::move(root));
    deepenTo(plan.trial ? 1 : framingDepth);
}

void Growth::deepenTo(int depth)
{
    while (m_depth < depth) {
        growDepth(++m_depth);
    }
}

void Growth::growDepth(int depth)
{
    // The list grows as it is walked.
    std::size_t index = 0;
    while (index < m_openSlots.size()) {
        const OpenSlot open = m_openSlots[index];
        const bool settled = open.settled || tryToGrow(open, depth);
        m_openSlots[index++].settled = settled;
    }
}

/// Returns false if the slot must wait for a greater depth.
bool Growth::tryToGrow(const OpenSlot &open, int depth)
{
    const Node &parent = m_tree[open.parent];
    const Slot &slot = parent.children[open.slot];
    double scale = 0;
    for (const Placement &placement : slot.placements) {
        scale = std::max(scale, placement.scale());
    }
    const int copies = static_cast<int>(parent.instances.size() * slot.placements.size());
    // A face needs its features, and a symmetry its arms, however small.
    const bool vital = slot.role == Role::Arm || slot.role == Role::Eye || slot.role == Role::Pupil || slot.role == Role::Mouth;
    if (copies == 0 || depth < leastDepthFor(parent, slot.role) || (!vital && parent.size * scale < m_tables.growth.leastSizes[depth - 1])
        || m_shapes + copies > m_tables.growth.shapeBudgets[depth - 1]) {
        return false;
    }

    Node child(m_tree.get_allocator().resource());
    const bool ofFamily = parent.level == 1 && slot.role != Role::Arm && slot.role != Role::Leg;
    child.seed =
        derive(ofFamily || (parent.level == 2 && parent.role == Role::Arm) ? m_plan.family : parent.seed, slot.number + 100 * parent.level);
    child.role = slot.role;
    child.level = parent.level + 1;
    child.size = parent.size * scale;
    child.parent = open.parent;
    child.slotNumber = slot.number;
    child.depth = depth;
    child.trial = parent.trial;
    child.inRotation = parent.inRotation || slot.rotary;
    child.generator = chooseGenerator(m_tables.generators, child, m_plan.generators);
    generate(m_tables, child, {});
    // A symmetry has no body, so it needs room for its arms as well.
    const auto needed = [&] {
        return copies * (child.chiral && child.inRotation ? 2 : 1)
            * (child.body.knots.empty() ? 1 + std::ssize(child.children.front().placements) : 1);
    };
    if (m_shapes + needed() > m_tables.growth.shapeBudgets[depth - 1] || (child.chiral && child.inRotation && !growsFromFoot(child.role))) {
        child.generator = Generator::Dot;
        child.chiral = false;
        child.body = {std::move(child.body.knots)};
        child.body.knots.clear();
        child.children.clear();
        child.parameters.clear();
        generate(m_tables, child, {});
    }
    const bool doubled = child.chiral && child.inRotation;
    child.inRotation = child.inRotation && !doubled;
    squeeze(child, doubled ? std::max(slot.width, 0.8) : slot.width);

    const Placement seat = seating(child, doubled);
    child.instances.reserve(copies * 2);
    for (const Placement &instance : parent.instances) {
        for (const Placement &placement : slot.placements) {
            child.instances.push_back(instance * placement * seat);
            if (doubled) {
                child.instances.push_back(instance * placement * mirror * seat);
            }
        }
    }

    Box box = m_bounds;
    includeBody(box, child);
    if (depth <= framingDepth) {
        m_bounds = box;
    } else if (length(box.size() - m_bounds.size()) > 0) {
        return true;
    }
    adopt(std::move(child));
    return true;
}

void Growth::adopt(Node &&node)
{
    m_shapes += static_cast<int>(node.instances.size());
    for (int slot = 0; slot < std::ssize(node.children); ++slot) {
        m_openSlots.push_back({static_cast<int>(m_tree.size()), slot});
    }
    m_tree.push_back(std::move(node));
}

Box Growth::bounds() const
{
    return m_bounds;
}

Growth::Areas Growth::areas() const
{
    Areas areas;
    for (const Node &node : m_tree) {
        const double own = areaOf(node.body);
        for (const Placement &instance : node.instances) {
            const double area = own * dot(instance.up, instance.up);
            areas.whole += area;
            // About half of a bead lies over the main shape.
            areas.main += node.isMain() ? area : (node.role == Role::Bead || node.role == Role::Head ? -area / 2 : 0);
        }
    }
    return areas;
}

}
