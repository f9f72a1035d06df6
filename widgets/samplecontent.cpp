// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "widgets/samplecontent.h"

#include <QPainter>

#include <functional>

namespace Scenery
{
namespace
{

/// @p paint works in hundredths of the longer side.
QImage framedPreview(int side, QSizeF hundredths, QColor ground, const std::function<void(QPainter &)> &paint)
{
    QImage image((hundredths * side / 100).toSize(), QImage::Format_ARGB32_Premultiplied);
    image.fill(ground);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.scale(side / 100.0, side / 100.0);
    paint(painter);
    painter.resetTransform();
    painter.setPen(QColor(0, 0, 0, 70));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF(image.rect()).adjusted(0.5, 0.5, -0.5, -0.5));
    painter.end();
    return image;
}

}

QImage samplePhoto(int side)
{
    return framedPreview(side, {100, 75}, QColor(0x8fc7ee), [](QPainter &painter) {
        painter.setBrush(QColor(0xfff2b0));
        painter.drawEllipse(QPointF(78, 19), 9, 9);
        painter.setBrush(QColor(0x4d8a5b));
        painter.drawPolygon(QPolygonF({{0, 75}, {0, 52}, {30, 26}, {60, 54}, {78, 43}, {100, 60}, {100, 75}}));
    });
}

QImage sampleCover(int side)
{
    const QColor night(0x123046);
    return framedPreview(side, {100, 100}, night, [&](QPainter &painter) {
        for (const auto &[radius, color] : {std::pair(40, 0x1c6074), {31, 0xe27848}, {22, 0xf2b058}, {13, 0xfae8be}}) {
            painter.setBrush(QColor(color));
            painter.drawEllipse(QPointF(50, 56), radius, radius);
        }
        for (int wave = 0; wave < 6; ++wave) {
            painter.fillRect(QRectF(0, 58 + 7 * wave, 100, 1.5 + wave), night);
        }
    });
}

QImage samplePage(int side)
{
    return framedPreview(side, {72, 100}, Qt::white, [](QPainter &painter) {
        painter.fillRect(QRectF(8, 9, 32, 4), QColor(0x34495e));
        int top = 21;
        // A line of no length parts two paragraphs.
        for (const int length : {56, 53, 55, 34, 0, 54, 56, 51, 55, 22, 0, 55, 52, 40}) {
            painter.fillRect(QRectF(8, top, length, 1.4), QColor(0x808080));
            top += 5;
        }
    });
}

}
