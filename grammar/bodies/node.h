// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/geometry.h"
#include "grammar/icongrammar.h"
#include "identity/random.h"

#include <memory_resource>
#include <vector>

namespace Scenery::Grammar
{

/// What a child is to its parent. The role limits its generator, and decides its layer and its color.
enum class Role {
    Root,
    Arm, ///< One of a symmetry's copies, which stand in for the body that it lacks.
    Limb, ///< Grows out from behind the parent.
    Leg, ///< A limb of a figure, in the parent's color.
    Bead, ///< Sits on the parent and may overhang it.
    Head, ///< A bead with a face.
    Inlay, ///< Lies flat inside the parent.
    Eye,
    Pupil,
    Mouth,
};
constexpr int roleCount = static_cast<int>(Role::Mouth) + 1;

constexpr std::string_view nameOf(Role role)
{
    constexpr std::array<std::string_view, roleCount> names = {"root", "arm",   "limb", "leg",   "bead",
                                                               "head", "inlay", "eye",  "pupil", "mouth"};
    return names[static_cast<int>(role)];
}

/// A point of a body's spine, and how far the body reaches around it.
struct Knot {
    Point at;
    double radius = 0;
};

constexpr Knot mix(const Knot &from, const Knot &to, double amount)
{
    return {lerp(from.at, to.at, amount), from.radius + (to.radius - from.radius) * amount};
}

/// One quadratic piece of a spline.
struct Arc {
    Knot from;
    Knot control;
    Knot to;

    constexpr Knot at(double amount) const
    {
        return mix(mix(from, control, amount), mix(control, to, amount), amount);
    }
};

/// A filled shape: a brush of changing radius drawn along a spine, and what a closed spine encloses (which runs clockwise).
struct Body {
    std::pmr::vector<Knot> knots;
    bool closed = false;
    /// Whether the knots are the control points of a quadratic B-spline rather than corners.
    bool smooth = false;

    /// Calls @p visit with each Arc of a smooth body, in order.
    void forEachArc(const auto &visit) const
    {
        const std::size_t count = knots.size();
        Knot from = closed ? mix(knots.back(), knots.front(), 0.5) : knots.front();
        for (std::size_t index = closed ? 0 : 1; index < (closed ? count : count - 1); ++index) {
            const Knot to = mix(knots[index], knots[index + 1 == count ? 0 : index + 1], !closed && index + 2 == count ? 1 : 0.5);
            visit(Arc{from, knots[index], to});
            from = to;
        }
    }
};

/// Room for one child, which is grown once and shown at each placement.
struct Slot {
    /// With the parent's seed it gives the child's, so a slot's child does not depend on the other slots.
    int number = 0;
    Role role = Role::Limb;
    /// The origin is where the child's foot goes for an arm, a limb or a leg, and its center otherwise.
    std::pmr::vector<Placement> placements;
    /// The most that the child may measure across, as a share of its length.
    double width = 1;
    /// Whether the placements go round a center. A child there is made mirror-symmetric, so that no pinwheel can arise.
    bool rotary = false;
};

/// One application of a generator. Its geometry is in its own space, in and about the unit circle.
struct Node {
    explicit Node(std::pmr::memory_resource *memory)
        : parameters(memory)
        , body{std::pmr::vector<Knot>(memory)}
        , children(memory)
        , instances(memory)
    {
    }

    // Set before the generator runs.
    Generator generator = Generator::Dot;
    Role role = Role::Root;
    Seed seed = 0;
    /// 1 at the root.
    int level = 1;
    /// The radius of the largest instance, where the root's is 1.
    double size = 1;
    /// Whether this or an ancestor is a rotary slot's child, and has not been mirrored yet.
    bool inRotation = false;
    /// Whether only its silhouette is wanted, so that the generator may skip costly inner parts.
    bool trial = false;

    // Set by the generator.
    std::pmr::vector<Parameter> parameters;
    Body body;
    std::pmr::vector<Slot> children;
    /// Where it joins a parent from which it grows.
    Point foot = {0, -0.7};
    /// Whether it differs from its mirror image.
    bool chiral = false;
    /// How far the whole icon is turned, if this is the root.
    double tilt = 0;

    // Set as it joins the tree.
    int parent = -1;
    int slotNumber = 0;
    /// The least depth setting that shows it.
    int depth = 1;
    /// Into the root's space.
    std::pmr::vector<Placement> instances;

    Slot &addSlot(int number, Role childRole)
    {
        return children.emplace_back(Slot{number, childRole, std::pmr::vector<Placement>(children.get_allocator())});
    }

    /// The usual ornament for the middle of a body.
    void addInlay(int number, Point center, double radius)
    {
        addSlot(number, Role::Inlay).placements.push_back({center, {0, radius}});
    }

    /// Whether it is the icon's main shape or an arm of it, which may be more elaborate than a small part.
    bool isMain() const
    {
        return level == 1 || (level == 2 && role == Role::Arm);
    }
};

}
