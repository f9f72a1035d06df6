// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/node.h"
#include "grammar/bodies/polygon.h"

namespace Scenery::Grammar
{

/// How an icon meets the pixels.
struct OutlineTable {
    // As shares of the icon's side.
    double rimShare = 0.021;
    double marginShare = 0.022;

    // In pixels.
    double leastRim = 0.7;
    double leastRadius = 0.6;
    double pixelTolerance = 0.2;
    /// From this size on, icons get by with Cairo's coarser antialiasing, which is quicker for short edges.
    double leastForCoarse = 96;
};

/**
 * Turns a body into clockwise polygons: its own edge, and the edge of a rim around it.
 *
 * Filling the wider polygon first gives an outline at a third of the cost of Cairo's stroker.
 * The object is kept for its buffers.
 */
class Outliner
{
public:
    /// Cairo charges so much for each edge that it pays to search for the fewest.
    enum class Flattening { FewestEdges, Quickest };

    /// Flattens the body's spine, with an error of at most @p tolerance in the body's own units.
    void setBody(const Body &body, double tolerance, Flattening flattening = Flattening::FewestEdges);

    /// The edge at @p rim outside the body.
    void trace(double rim, Polygon &polygon) const;

private:
    void flattenSpline(const Body &body);
    void sampleSpline(const Body &body);
    void addKnot(const Knot &knot);

    std::vector<Knot> m_loop;
    std::vector<Knot> m_spine;
    /// The outward normal of the edge from each knot of the loop to the next.
    std::vector<Point> m_normals;
    double m_tolerance = 0;
};

}
