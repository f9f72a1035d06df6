// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QPolygonF>

#include <vector>

// The rings of regions as geometry. Those in degrees have the longitude as x.

namespace Scenery
{

using Outlines = std::vector<QList<QPolygonF>>;

QRectF boundsOfRings(const QList<QPolygonF> &rings);
QRectF boundsOfOutlines(const Outlines &outlines);

/// A point that has no place in @p to is left out. Throws Error.
void reprojectOutlines(Outlines &outlines, const QString &from, const QString &to);

/// Moves rings in degrees by whole turns, so that what lies on both sides of 180 degrees is in one piece.
void joinAcrossDateLine(Outlines &outlines);

/// Keeps what lies in @p box. Rings @p inDegrees are found there at any turn of the globe.
void cropOutlines(Outlines &outlines, const QRectF &box, bool inDegrees);

/// Adds points to a closed ring or an open line, so that it can bend in a projection.
QPolygonF densified(const QPolygonF &points, double longestStep, bool isClosed);

}
