// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/fisheye.h"
#include "studio/reader/sheet.h"

namespace Scenery
{

/// How a sheet lies in the window. Lengths are logical pixels.
struct PageView {
    std::shared_ptr<const Sheet> sheet;
    QSize size;
    double pixelRatio = 1;
    double zoom = 1;
    /// Of the page's top left corner, without the fisheye.
    QPoint corner;
    bool hasFisheye = true;

    /// The room around the page.
    static constexpr int gap = 18;

    QRectF flatPage() const;
    Fisheye fisheye() const;
    QPointF toSheet(QPointF point) const;
    QPointF fromSheet(QPointF point) const;

    bool operator==(const PageView &) const = default;
};

/// Paints views of a page. It keeps the strips that it has drawn, so that scrolling draws only what comes into view.
class PagePainter
{
public:
    /// Transparent around the page.
    QImage paint(const PageView &view);

private:
    PageView m_view;
    QImage m_picture;
    QMap<int, QImage> m_strips;
};

}
