// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

#include <functional>

namespace Scenery
{

/**
 * Shows the middle of a page as it is, and squeezes what comes before and after into the top and the bottom of the view.
 *
 * It squeezes only as much as there is left to show, so a page's beginning and end are read flat. "Flat" points are those of the
 * view as it would be without it. Any unit of length will do.
 */
struct Fisheye {
    QSizeF view;
    /// How much of the page lies beyond the view's top and bottom. With 0 for both, there is no distortion.
    double above = 0;
    double below = 0;

    /// The height of each squeezed zone.
    double zone() const;
    QPointF toFlat(QPointF point) const;
    /// Only for points that show; others end at the view's edge.
    QPointF fromFlat(QPointF point) const;

    /// The view, in pixels. @p rowAt gives a flat row of @p width pixels that begins at @p left, or null where there is no page.
    QImage paint(int left, int width, const std::function<const QRgb *(int y)> &rowAt) const;
};

}
