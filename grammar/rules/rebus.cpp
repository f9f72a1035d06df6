// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/rebus.h"

#include "grammar/rules/tracer.h"

namespace Scenery::Grammar::Rules
{
namespace
{

/// A tree that is smaller is not blown up any further.
constexpr double leastBoundsRadius = 0.05;
/// No seat is larger, as a share of the icon's side, so that there is room for it beside the type mark.
constexpr double mostSeatShare = 0.6;

Box boundsOf(std::span<const Node> nodes, int depth)
{
    Box bounds;
    for (const Node &node : nodes) {
        for (const Piece &piece : node.level <= depth ? node.pieces() : std::span<const Piece>()) {
            for (const Transform &instance : node.instances) {
                const double radius = piece.stroke * instance.scale() / 2;
                for (const Point point : piece.reach) {
                    bounds.include(instance(point), radius);
                }
            }
        }
    }
    bounds.include(bounds.center(), leastBoundsRadius);
    return bounds;
}

/// Puts the bounds in the middle of the square, as large as they fit.
Transform fitting(const Box &bounds, const Box &square)
{
    const double scale = square.longerSide() / bounds.longerSide();
    return Transform::moving(square.center()) * Transform::scaling(scale, scale) * Transform::moving(bounds.center() * -1);
}

}

Rebus::Rebus(const RuleSet &look, const NameSeeds &seeds, const DesignOptions &options)
    : m_look(look)
    , m_depth(options.depth)
{
    constexpr std::uint64_t longestSeries = 100'003;
    constexpr int stepsOfPadding = 4;
    const int steps = static_cast<int>(seeds.serial % longestSeries) + seeds.casing + stepsOfPadding * seeds.padding;
    Selector selector(look, options);
    for (const Pick &pick : selector.elementsOf(seeds)) {
        // Only the subject varies, so that the others look the same wherever they stand.
        TreePlan plan = {pick.rule, pick.seed, pick.seed, {}, false, std::max(options.depth, look.framingDepth)};
        if (pick.element == Element::Subject) {
            plan.family = seeds.family;
            plan.variant = {seeds.foldedSeries, static_cast<double>(steps), options.mutation};
            plan.hasStance = true;
        }
        std::vector<Node> nodes = growTree(look, selector, plan);
        const Box bounds = boundsOf(nodes, look.framingDepth);
        const Grown &element = m_elements.emplace_back(pick, plan, std::move(nodes), bounds);
        if (pick.element == Element::Subject) {
            m_bounds = bounds;
        } else {
            m_bounds.include(seatOf(element).center, seatOf(element).radius);
        }
    }
}

Seat Rebus::seatOf(const Grown &element) const
{
    const Part &subject = m_look.partOf(m_look.rules[m_elements.front().pick.rule]);
    return subject.seats[static_cast<int>(element.pick.element)].value_or(Seat());
}

Transform Rebus::viewAt(Medium medium) const
{
    const double exact = m_look.hinting.marginShare * medium.size;
    const double margin = medium.isVector ? exact : std::round(exact);
    return fitting(m_bounds, {{margin, margin}, {medium.size - margin, medium.size - margin}});
}

std::vector<Box> Rebus::seatsAt(Medium medium) const
{
    const Hinting &hinting = m_look.hinting;
    const double size = medium.size;
    const double smallness = medium.isVector ? 0 : std::clamp(2 - size / hinting.smallSize, 0.0, 1.0);
    const auto hinted = [&](double length) { return medium.isVector ? length : std::round(length); };
    const Transform view = viewAt(medium);
    const double markStart = size - hinted(size * typeMarkShare);
    std::vector<Box> seats;
    for (const Grown &element : std::span(m_elements).subspan(1)) {
        const Seat seat = seatOf(element);
        const double wanted = 2 * seat.radius * view.scale() * std::lerp(1.0, hinting.smallSeats, smallness);
        const double side = std::max(hinted(std::min(wanted, size * mostSeatShare)), 1.0);
        const auto start = [&](double center) { return hinted(std::clamp(center - side / 2, 0.0, size - side)); };
        Point low = {start(view(seat.center).x), start(view(seat.center).y)};
        if (double &nearer = low.x < low.y ? low.x : low.y; nearer + side > markStart) {
            nearer = markStart - side;
        }
        seats.push_back({low, low + Point{side, side}});
    }
    return seats;
}

Drawing Rebus::drawing(Medium medium, const Coloring &coloring) const
{
    Drawing result;
    result.shapes.reserve(48);
    const std::vector<Box> seats = seatsAt(medium);
    for (std::size_t index = 0; index < m_elements.size(); ++index) {
        const Grown &element = m_elements[index];
        if (element.nodes.empty()) {
            continue;
        }
        const Transform view = index == 0 ? viewAt(medium) : fitting(element.bounds, seats[index - 1]);
        const Setting setting = {medium, view, element.bounds.longerSide() * view.scale(), static_cast<int>(result.colors.size()), m_depth};
        Coloring own = coloring;
        own.dye = index == 0 || (coloring.dyesCompanion && element.pick.element == Element::Companion) ? coloring.dye : std::nullopt;
        const std::vector<Rgb> shades =
            m_look.colors.shades(element.pick.color, Dice(element.plan.family, 0, element.plan.variant, 1), own);
        result.colors.insert(result.colors.end(), shades.begin(), shades.end());
        if (index > 0) {
            traceHalo(m_look, element.nodes, setting, result);
        }
        traceTree(m_look, element.nodes, setting, result);
    }
    return result;
}

Rgb Rebus::mainColor() const
{
    return m_look.colors.mainShade(m_elements.front().pick.color);
}

std::vector<TreeNode> Rebus::tree() const
{
    std::vector<TreeNode> tree;
    for (const Grown &element : m_elements) {
        const int first = static_cast<int>(tree.size());
        for (const Node &node : element.nodes) {
            if (node.level > m_depth) {
                break;
            }
            const bool isRoot = node.parent < 0;
            tree.push_back({isRoot ? std::min(first - 1, 0) : first + node.parent, node.part ? "part" : nameOf(node.rule->generator),
                            isRoot ? elementNames[static_cast<int>(element.pick.element)] : node.role, node.level,
                            static_cast<int>(node.instances.size()), node.parameters, node.rule->name, !node.pieces().empty()});
        }
    }
    return tree;
}

int Rebus::shapeCount() const
{
    std::size_t count = 0;
    for (const Grown &element : m_elements) {
        for (const Node &node : element.nodes) {
            count += node.level <= m_depth ? node.pieces().size() * node.instances.size() : 0;
        }
    }
    return static_cast<int>(count);
}

}
