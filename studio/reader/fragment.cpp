// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/fragment.h"

#include <QPainter>
#include <QPalette>

#include <cmath>

namespace Scenery
{
namespace
{

/// The rectangle with an edge that wanders from @p least to @p most within it: slowly as a tear does, and finely as fibers do.
QPolygonF tornEdge(const QRectF &rect, Seed seed, Seed fibers, double least, double most)
{
    constexpr std::array pointsOfSide = {70, 34, 70, 34};
    constexpr double fiberShare = 0.22;
    const std::array corners = {rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft(), rect.topLeft()};
    constexpr std::array<QPointF, 4> inward = {{{0, 1}, {-1, 0}, {0, -1}, {1, 0}}};
    Random tear(seed);
    Random fiber(fibers);
    QPolygonF edge;
    double depth = tear.uniform();
    double drift = 0;
    for (size_t side = 0; side < inward.size(); ++side) {
        const QLineF line(corners[side], corners[side + 1]);
        // The corners are torn off too.
        const double skipped = std::min(0.25, most / std::max(line.length(), 1.0));
        for (int point = 0; point <= pointsOfSide[side]; ++point) {
            drift = 0.72 * drift + 0.09 * tear.normal() + 0.07 * (0.5 - depth);
            depth = std::clamp(depth + drift, 0.0, 1.0);
            const double inset = std::lerp(least, most, std::lerp(depth, fiber.uniform(), fiberShare));
            edge.append(line.pointAt(std::lerp(skipped, 1 - skipped, 1.0 * point / pointsOfSide[side])) + inward[side] * inset);
        }
    }
    return edge;
}

QRectF between(const QRectF &from, const QRectF &to, double share)
{
    return {from.topLeft() + (to.topLeft() - from.topLeft()) * share, from.size() + (to.size() - from.size()) * share};
}

}

void Fragment::paint(QPainter &painter, const QRectF &place, const QPalette &palette, double rim) const
{
    constexpr double fiberWidth = 2.2;
    constexpr int shadowAlpha = 60;
    constexpr int lineAlpha = 70;
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    const double opacity = painter.opacity();
    const QPolygonF outer = tornEdge(place, seed, derive(seed, 1), 0, tearDepth - fiberWidth);
    QColor line = palette.color(QPalette::Text);
    line.setAlpha(lineAlpha);
    painter.setOpacity(opacity * rim);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, shadowAlpha));
    painter.drawPolygon(outer.translated(0.5, 1.5));
    painter.setPen(QPen(line, 0));
    painter.setBrush(palette.base());
    painter.drawPolygon(outer);

    QImage pixels = picture;
    if (pixels.devicePixelRatio() != 1) {
        pixels = QImage(picture.constBits(), picture.width(), picture.height(), picture.bytesPerLine(), picture.format());
    }
    const double scale = place.width() / part.width();
    QBrush paper(pixels);
    paper.setTransform(QTransform::fromScale(1 / picture.devicePixelRatio(), 1 / picture.devicePixelRatio())
                       * QTransform::fromTranslate(-part.x(), -part.y()) * QTransform(scale, 0, 0, scale, place.x(), place.y()));
    painter.setOpacity(opacity);
    painter.setPen(Qt::NoPen);
    painter.setBrush(paper);
    painter.drawPolygon(tornEdge(place, seed, derive(seed, 2), fiberWidth, tearDepth));
    painter.restore();
}

void Fragment::paintOpening(QPainter &painter, const QRectF &buoy, const QRectF &page, double progress, const QPalette &palette) const
{
    // The piece travels to its place on the page, while the tear moves out to the page's edge.
    const QRectF piece = between(buoy, part, progress);
    const double scale = piece.width() / part.width();
    const QRectF shown = between(part, page + (QMarginsF() + tearDepth * std::pow(progress, 8)), progress * progress);
    const QRectF place(piece.topLeft() + (shown.topLeft() - part.topLeft()) * scale, shown.size() * scale);
    Fragment{picture, shown, seed}.paint(painter, place, palette, 1 - std::pow(progress, 4));
}

}
