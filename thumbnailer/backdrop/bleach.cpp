// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/backdrop/bleach.h"

#include <QFontMetrics>
#include <QPainter>

#include <array>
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
constexpr double mostGroundSamples = 20'000;
constexpr double contrastMargin = 1.025; // For the pixels between the samples, and for rounding to 8 bits.
constexpr int veilSteps = 64;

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

Rgb hardestGround(const QImage &backdrop, Rgb text)
{
    static const std::array<float, 256> linear = [] {
        std::array<float, 256> table{};
        for (int level = 0; level < 256; ++level) {
            table[level] = static_cast<float>(toLinear(level / 255.0));
        }
        return table;
    }();
    const std::array<double, 3> weights = {luminance({1, 0, 0}), luminance({0, 1, 0}), luminance({0, 0, 1})};
    const double ofText = luminance(text);
    // Odd, so that it does not keep step with a pattern.
    const int step = static_cast<int>(std::sqrt(backdrop.width() * backdrop.height() / mostGroundSamples)) | 1;
    QRgb hardest = 0;
    double nearest = 2;
    for (int y = 0; y < backdrop.height(); y += step) {
        const auto *row = reinterpret_cast<const QRgb *>(backdrop.constScanLine(y));
        for (int x = y / step % step; x < backdrop.width(); x += step) {
            const double light =
                weights[0] * linear[qRed(row[x])] + weights[1] * linear[qGreen(row[x])] + weights[2] * linear[qBlue(row[x])];
            if (const double distance = std::abs(light - ofText); distance < nearest) {
                nearest = distance;
                hardest = row[x];
            }
        }
    }
    return fromPixel(hardest);
}

double bleachNeeded(Rgb ink, Rgb ground, Rgb background, Wash wash)
{
    const auto contrastAt = [&](double amount) {
        return contrastRatio(ink, mix(mix(ground, background, amount), wash.color, wash.amount));
    };
    const double wanted = std::min(readableContrast * contrastMargin, contrastAt(1));
    int step = 0;
    while (step < veilSteps && contrastAt(static_cast<double>(step) / veilSteps) < wanted) {
        ++step;
    }
    return static_cast<double>(step) / veilSteps;
}

double bleachOfStrength(int strength)
{
    return strength > Tone::defaultStrength ? 1 - static_cast<double>(Tone::defaultStrength) / strength : 0;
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
