// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/node.h"

// For the generators whose body is a ribbon.

namespace Scenery::Grammar
{

/// A place on a ribbon, and the way that the ribbon runs there.
struct SpinePoint {
    Point at;
    double radius;
    Point forward;
};

/// The place at a share, from 0 to 1, of the way through the knots.
inline SpinePoint spinePointAt(const Body &body, double share)
{
    const double position = share * static_cast<double>(body.knots.size() - 1);
    const std::size_t index = std::min(static_cast<std::size_t>(position), body.knots.size() - 2);
    const Knot &from = body.knots[index];
    const Knot &to = body.knots[index + 1];
    const double amount = position - static_cast<double>(index);
    const Point forward = body.knots[std::min(index + (amount > 0.5 ? 2 : 1), body.knots.size() - 1)].at
        - body.knots[index - (amount < 0.5 && index > 0 ? 1 : 0)].at;
    return {lerp(from.at, to.at, amount), std::lerp(from.radius, to.radius, amount), unit(forward)};
}

inline double spineLength(const Body &body)
{
    double total = 0;
    for (std::size_t index = 1; index < body.knots.size(); ++index) {
        total += length(body.knots[index].at - body.knots[index - 1].at);
    }
    return total;
}

/// Centers the spine and scales it until its farthest knot is at @p reach. The knots' radii stay.
inline void fitSpine(Body &body, double reach)
{
    Box box;
    for (const Knot &knot : body.knots) {
        box.include(knot.at);
    }
    double farthest = 1e-9;
    for (const Knot &knot : body.knots) {
        farthest = std::max(farthest, length(knot.at - box.center()));
    }
    for (Knot &knot : body.knots) {
        knot.at = (knot.at - box.center()) * (reach / farthest);
    }
}

/// A row of inlays down the middle of the ribbon, between two shares of its length.
inline void addSpots(Node &node, int slotNumber, int count, double from, double to)
{
    Slot &slot = node.addSlot(slotNumber, Role::Inlay);
    for (int index = 0; index < count; ++index) {
        const SpinePoint place = spinePointAt(node.body, std::lerp(from, to, (index + 0.5) / count));
        slot.placements.push_back({place.at, place.forward * (place.radius * 0.6)});
    }
}

}
