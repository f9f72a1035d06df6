// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QRect>

#include <cmath>

namespace Scenery
{

/// The part of a map that is shown. Lengths are logical pixels.
struct Viewport {
    QSize size;
    /// At zoom 1 the whole map fits the viewport.
    double zoom = 1;
    /// The point of the zoomed map that is at the viewport's top left.
    QPointF origin = {};
    double pixelRatio = 1;

    QSize deviceSize() const
    {
        return size * pixelRatio;
    }

    /// The device pixels of a rectangle of the viewport. Rectangles that touch still touch.
    QRect toDevice(const QRectF &rect) const
    {
        // At a deep zoom, a rectangle can reach further than an int does.
        const QRectF part = rect & QRectF(QPointF(), size).adjusted(-1, -1, 1, 1);
        return {(part.topLeft() * pixelRatio).toPoint(), (part.bottomRight() * pixelRatio).toPoint() - QPoint(1, 1)};
    }
};

}
