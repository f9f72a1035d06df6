// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"

#include <QImage>

class QPainter;
class QPalette;

namespace Scenery
{

/// A piece that is torn from a picture of a page.
struct Fragment {
    /// The edge lies up to this far within a fragment's rectangle, in logical pixels.
    static constexpr double tearDepth = 9;

    QImage picture;
    /// The piece, in the picture's logical pixels.
    QRectF part;
    /// Decides the edge, which keeps its shape at any size.
    Seed seed = 0;

    /// @p rim is the opacity of the fibers and the shadow along the edge.
    void paint(QPainter &painter, const QRectF &place, const QPalette &palette, double rim = 1) const;
    /// On its way from @p buoy, at @p progress 0, to @p page, at 1, where all of the picture shows in its own place.
    void paintOpening(QPainter &painter, const QRectF &buoy, const QRectF &page, double progress, const QPalette &palette) const;
};

}
