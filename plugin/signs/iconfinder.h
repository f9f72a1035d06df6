// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QRectF>

#include <functional>

class QPainter;
class QWidget;

namespace Scenery
{

struct PaintedIcon {
    /// Empty if there is none.
    QRectF rect;
    double opacity = 1;
};

/**
 * Where @p paint would put a row's icon in @p widget: the last square pixmap. Nothing is drawn.
 * Watching a row being painted spares us a copy of its layout, which differs by version, style and language.
 */
PaintedIcon findPaintedIcon(const QWidget *widget, const std::function<void(QPainter &)> &paint);

}
