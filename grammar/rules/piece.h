// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/drawing/path.h"

namespace Scenery::Grammar::Rules
{

/// A color's role, as its index in the look's roles, or one of these.
using Paint = int;
/// The paint that the node was given.
constexpr Paint ownPaint = -1;
/// The one that the look lays into the node's own.
constexpr Paint inlayPaint = -2;
constexpr Paint cutPaint = -3;

/// One filled shape or one line of a part or a generator, with what is measured of it.
struct Piece {
    /// @p width is that of a line along the outline, or 0 to fill it.
    Piece(Path outline, double width, Paint role);

    Path path;
    /// For mirrored copies.
    Path reversedPath;
    double stroke;
    Paint paint;
    bool evenOdd = false;
    /// Whether a gap parts it from what lies beneath.
    bool gap = false;

    /// About its width. It decides from which size on the piece can be seen.
    double girth = 0;
    /// Its furthest points in several directions, which give its bounds however it is turned.
    std::vector<Point> reach;

    /// What a copy of it takes of the look's budget.
    int cost() const;
};

}
