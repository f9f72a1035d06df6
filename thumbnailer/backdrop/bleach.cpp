// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/backdrop/bleach.h"

#include <QFontMetrics>
#include <QPainter>

#include <cmath>

namespace Scenery
{
namespace
{

constexpr int blurPasses = 3; // Three box filters are within a few percent of a Gaussian.
constexpr double veilGain = 7; // Strokes cover a small part of a line of text, yet the veil should close between them.
constexpr double captionAmount = 0.85; // A trace of the texture stays, so that no hole appears.
constexpr int captionLinesPerPicture = 12;
constexpr int leastCaptionPixels = 10;
constexpr int mostCaptionPixels = 96;

/// Blurs the rows with a box, and returns them as columns, so that two calls blur both ways.
QImage blurredAndTurned(const QImage &mask, int radius)
{
    const int width = mask.width();
    QImage turned(mask.height(), width, QImage::Format_Alpha8);
    uchar *out = turned.bits();
    for (int y = 0; y < mask.height(); ++y) {
        const uchar *row = mask.constScanLine(y);
        const auto at = [&](int x) { return x >= 0 && x < width ? row[x] : 0; };
        int sum = 0;
        for (int x = -radius; x < width; ++x) {
            sum += at(x + radius) - at(x - radius - 1);
            if (x >= 0) {
                out[x * turned.bytesPerLine() + y] = (sum + radius) / (2 * radius + 1);
            }
        }
    }
    return turned;
}

}

QImage bleachVeil(const QImage &ink, int softness, Rgb background, double amount)
{
    QImage mask = ink.convertToFormat(QImage::Format_Alpha8);
    for (int pass = 0; pass < 2 * blurPasses; ++pass) {
        mask = blurredAndTurned(mask, softness);
    }
    QList<QRgb> colors;
    for (int level = 0; level < 256; ++level) {
        const double opacity = amount * (1 - std::pow(1 - level / 255.0, veilGain));
        colors.append((toPixel(background) & RGB_MASK) | static_cast<QRgb>(qRound(255 * opacity)) << 24);
    }
    mask.reinterpretAsFormat(QImage::Format_Indexed8);
    mask.setColorTable(colors);
    return mask.convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

void drawCaption(QImage &backdrop, const QString &text, const Tone &tone)
{
    constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
    const QRect room = backdrop.rect().adjusted(backdrop.width() / 16, 0, -backdrop.width() / 16, 0);
    QFont font;
    font.setPixelSize(std::clamp(backdrop.height() / captionLinesPerPicture, leastCaptionPixels, mostCaptionPixels));
    const auto bounds = [&] { return QFontMetrics(font).boundingRect(room, flags, text); };
    while (font.pixelSize() > leastCaptionPixels && !room.contains(bounds())) {
        font.setPixelSize(font.pixelSize() * 9 / 10);
    }

    const int softness = font.pixelSize() / 3;
    const int margin = blurPasses * softness;
    const QRect area = (bounds() & backdrop.rect()).adjusted(-margin, -margin, margin, margin);
    QImage ink(area.size(), QImage::Format_ARGB32_Premultiplied);
    ink.fill(Qt::transparent);
    QPainter painter(&ink);
    painter.setFont(font);
    painter.setPen(QColor(toPixel(tone.text)));
    painter.drawText(room.translated(-area.topLeft()), flags, text);
    painter.end();

    painter.begin(&backdrop);
    painter.drawImage(area.topLeft(), bleachVeil(ink, softness, tone.background, captionAmount));
    painter.drawImage(area.topLeft(), ink);
}

}
