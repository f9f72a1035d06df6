// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/look2/motif.h"

// The shapes and arrangements that several motifs use.

namespace Scenery::Grammar
{

Body disc(Point center, double radius);
Body stem(Point from, Point to, double fromRadius, double toRadius);
/// A stem along the axis, which bends when its motif sways.
Body stalk(double from, double to, double fromRadius, double toRadius);
/// The smooth closed body through these points, clockwise. A point that is given twice is a corner.
Body shapeOf(std::initializer_list<Point> points);
/// The smooth closed body with this right half, from top to bottom. A point that is given twice is a corner.
Body bilateral(std::span<const Point> half);
Body bilateral(std::initializer_list<Point> half);
/// A line of this half width along the spine of a body.
Body edgeOf(Body body, double radius);
/// Points on the spine of a body, evenly and about @p spacing apart.
std::vector<Point> spacedAlong(const Body &body, double spacing);
Body placed(Body body, const Placement &placement);
Body mirrored(Body body);
Body scaled(Body body, double factor, Point center = {});

enum class Edge { Straight, Hollow, Lobed, Ogee, Circle };
/// A regular figure with its corners on the unit circle, the first at the angle @p turn.
Body regular(int corners, Edge edge, double turn = 0);
/// The radius of the largest circle in it.
double roomIn(int corners, Edge edge);

Placement at(Point origin, double angle, double size);
/// @p count copies that point outward from @p radius, the first at the angle @p turn.
Placements around(int count, double radius, double size, double turn = 0);
/// These and their mirror images.
Placements paired(Placements placements);
/// The site of one of @p count long children that point outward from @p radius, which keeps them apart.
Site between(Site site, double count, double radius, double size);

}
