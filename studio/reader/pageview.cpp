// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/pageview.h"

#include <QPainter>

namespace Scenery
{

QRectF PageView::flatPage() const
{
    return {corner, sheet->size() * zoom};
}

Fisheye PageView::fisheye() const
{
    return hasFisheye ? Fisheye{size, gap - flatPage().top(), flatPage().bottom() + gap - size.height()} : Fisheye{size};
}

QPointF PageView::toSheet(QPointF point) const
{
    return (fisheye().toFlat(point) - corner) / zoom;
}

QPointF PageView::fromSheet(QPointF point) const
{
    return fisheye().fromFlat(corner + point * zoom);
}

QImage PagePainter::paint(const PageView &view)
{
    constexpr int stripRows = 256;
    constexpr double edgeShade = 0.3;
    if (view == m_view) {
        return m_picture;
    }
    QMap<int, QImage> drawn = std::exchange(m_strips, {});
    if (view.sheet != m_view.sheet || view.zoom != m_view.zoom || view.pixelRatio != m_view.pixelRatio) {
        drawn.clear();
    }
    m_view = view;

    const double scale = view.zoom * view.pixelRatio;
    const QRect page({}, (view.sheet->size() * scale).toSize());
    const QPoint corner = view.corner * view.pixelRatio;
    const auto stripAt = [&](int top) {
        QImage strip = view.sheet->paint({0, top, page.width(), stripRows}, scale);
        const Tone &tone = view.sheet->note().paper.tone;
        QPainter painter(&strip);
        painter.setPen(QColor(toPixel(mix(tone.background, tone.text, edgeShade))));
        painter.drawRect(page.adjusted(0, -top, -1, -top - 1));
        painter.end();
        return strip;
    };
    const auto rowAt = [&](int y) -> const QRgb * {
        const int row = y - corner.y();
        if (row < 0 || row >= page.height()) {
            return nullptr;
        }
        const int top = row - row % stripRows;
        QImage &strip = m_strips[top];
        if (strip.isNull()) {
            strip = drawn.contains(top) ? drawn[top] : stripAt(top);
        }
        return reinterpret_cast<const QRgb *>(strip.constScanLine(row - top));
    };
    const Fisheye logical = view.fisheye();
    m_picture = Fisheye{view.size * view.pixelRatio, logical.above * view.pixelRatio, logical.below * view.pixelRatio}.paint(
        corner.x(), page.width(), rowAt);
    m_picture.setDevicePixelRatio(view.pixelRatio);
    return m_picture;
}

}
