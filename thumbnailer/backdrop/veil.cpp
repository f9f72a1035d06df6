// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/backdrop/veil.h"

#include <QPainter>
#include <QPixmapCache>

namespace Scenery
{
namespace
{

constexpr int veilEdge = 10; // A veil fades out over this many pixels around its label.
constexpr int edgeRun = 128; // The length of the pieces from which its sides are laid.

/// A square veil with its edges, from which those of any size are put together.
QPixmap veilPattern(const QColor &color)
{
    const QString key = QString::asprintf("scenery-veil %x", color.rgba());
    QPixmap pattern;
    if (!QPixmapCache::find(key, &pattern)) {
        constexpr int side = edgeRun + 2 * veilEdge;
        const auto beyond = [](int at) { return std::max({veilEdge - 0.5 - at, at + 0.5 - (side - veilEdge), 0.0}); };
        QImage image(side, side, QImage::Format_ARGB32);
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                const double within = std::max(1 - std::hypot(beyond(x), beyond(y)) / veilEdge, 0.0);
                image.setPixel(x, y,
                               qRgba(color.red(), color.green(), color.blue(), qRound(color.alpha() * within * within * (3 - 2 * within))));
            }
        }
        pattern = QPixmap::fromImage(image);
        QPixmapCache::insert(key, pattern);
    }
    return pattern;
}

}

/// Qt would wake its threads to fill a large rectangle with a translucent color, which takes longer than laying these pieces.
void paintVeilMiddle(QPainter &painter, const QRect &rect, const QColor &color)
{
    const QPixmap pattern = veilPattern(color);
    for (int y = rect.top(); y <= rect.bottom(); y += edgeRun) {
        for (int x = rect.left(); x <= rect.right(); x += edgeRun) {
            const QRect piece = QRect(x, y, edgeRun, edgeRun) & rect;
            painter.drawPixmap(piece.topLeft(), pattern, QRect({veilEdge, veilEdge}, piece.size()));
        }
    }
}

void paintVeilEdges(QPainter &painter, const QRect &rect, const QColor &color)
{
    const QPixmap pattern = veilPattern(color);
    constexpr int far = veilEdge + edgeRun;
    const std::array<std::pair<int, int>, 2> sides = {{{rect.left() - veilEdge, 0}, {rect.right() + 1, far}}};
    const std::array<std::pair<int, int>, 2> ends = {{{rect.top() - veilEdge, 0}, {rect.bottom() + 1, far}}};
    for (const auto &[y, fromY] : ends) {
        for (const auto &[x, fromX] : sides) {
            painter.drawPixmap(x, y, pattern, fromX, fromY, veilEdge, veilEdge);
        }
        for (int x = rect.left(); x <= rect.right(); x += edgeRun) {
            painter.drawPixmap(x, y, pattern, veilEdge, fromY, std::min(edgeRun, rect.right() + 1 - x), veilEdge);
        }
    }
    for (const auto &[x, fromX] : sides) {
        for (int y = rect.top(); y <= rect.bottom(); y += edgeRun) {
            painter.drawPixmap(x, y, pattern, fromX, veilEdge, veilEdge, std::min(edgeRun, rect.bottom() + 1 - y));
        }
    }
}

void paintVeil(QPainter &painter, const QRect &rect, const QColor &color)
{
    paintVeilMiddle(painter, rect, color);
    paintVeilEdges(painter, rect, color);
}

void paintTag(QPainter &painter, const QRect &rect, const QColor &color)
{
    constexpr int cornerRadius = 4;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(rect.adjusted(-1, 0, 1, 0), cornerRadius, cornerRadius);
    painter.restore();
}

QRect withVeilEdges(const QRect &rect)
{
    return rect.adjusted(-veilEdge, -veilEdge, veilEdge, veilEdge);
}

}
