// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/node.h"
#include "grammar/polygon.h"

namespace Scenery::Grammar
{

/**
 * Turns a body into clockwise polygons: its own edge, and the edge of a rim around it.
 *
 * Filling the wider polygon first gives an outline at a third of the cost of Cairo's stroker.
 * The object is kept for its buffers.
 */
class Outliner
{
public:
    /// Flattens the body's spine, with an error of at most @p tolerance in the body's own units.
    void setBody(const Body &body, double tolerance);

    /// The edge at @p rim outside the body.
    void trace(double rim, Polygon &polygon) const;

private:
    void flattenSpline(const Body &body);
    void addKnot(const Knot &knot);

    std::vector<Knot> m_loop;
    std::vector<Knot> m_spine;
    /// The outward normal of the edge from each knot of the loop to the next.
    std::vector<Point> m_normals;
    double m_tolerance = 0;
};

}
