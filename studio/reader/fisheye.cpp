// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/fisheye.h"

#include <cmath>
#include <span>

#include <QtMath>

namespace Scenery
{
namespace
{

constexpr struct {
    /// Of the view's height.
    double zoneShare = 0.2;
    /// A zone shows up to this many times its own height more. Lines at the edge are then a fifth as high.
    double mostExtra = 1.4;
    /// How much narrower the page gets. More would slant the letters at its sides.
    double narrowing = 0.14;
} lens;

struct FlatRow {
    double y;
    /// The factor of widths.
    double scale;
};

FlatRow flatRowOf(const Fisheye &fisheye, double y)
{
    const double zone = std::max(fisheye.zone(), 1.0);
    const bool upper = y < fisheye.view.height() / 2;
    const double depth = std::clamp(1 - (upper ? y : fisheye.view.height() - y) / zone, 0.0, 1.0);
    const double extra = std::clamp(upper ? fisheye.above : fisheye.below, 0.0, lens.mostExtra * zone);
    // A cubic has neither slope nor bend where the zone begins, so no crease shows.
    return {y + (upper ? -extra : extra) * depth * depth * depth, 1 - lens.narrowing * depth * depth * extra / (lens.mostExtra * zone)};
}

/// The mean of the flat rows from @p top to @p bottom, between a transparent pixel at each end. @p sums is room to work in.
void averageRows(double top, double bottom, const std::function<const QRgb *(int)> &rowAt, std::span<quint16> sums, std::span<QRgb> mean)
{
    // The weights are in 256ths, and add up to 256 exactly.
    const auto weightUpTo = [=](double y) { return qRound(256 * std::clamp((y - top) / (bottom - top), 0.0, 1.0)); };
    std::ranges::fill(sums, 128);
    for (int y = qFloor(top); y < bottom; ++y) {
        const auto weight = static_cast<quint16>(weightUpTo(y + 1) - weightUpTo(y));
        if (const auto *channels = reinterpret_cast<const uchar *>(rowAt(y))) {
            std::transform(sums.begin(), sums.end(), channels, sums.begin(),
                           [weight](quint16 sum, uchar level) { return sum + weight * level; });
        }
    }
    std::ranges::transform(sums, reinterpret_cast<uchar *>(&mean[1]), [](quint16 sum) { return sum >> 8; });
}

/// Two channels at a time. The share is in 256ths.
QRgb mixedPixel(QRgb one, QRgb other, uint share)
{
    constexpr uint even = 0x00FF00FF;
    const auto mixed = [share](uint first, uint second) {
        return ((first & even) * (256 - share) + (second & even) * share + 0x00800080) >> 8 & even;
    };
    return mixed(one, other) | mixed(one >> 8, other >> 8) << 8;
}

}

double Fisheye::zone() const
{
    return std::round(lens.zoneShare * view.height());
}

QPointF Fisheye::toFlat(QPointF point) const
{
    const FlatRow row = flatRowOf(*this, point.y());
    return {view.width() / 2 + (point.x() - view.width() / 2) / row.scale, row.y};
}

QPointF Fisheye::fromFlat(QPointF point) const
{
    double low = 0;
    double high = view.height();
    for (int step = 0; step < 24; ++step) {
        const double middle = (low + high) / 2;
        (flatRowOf(*this, middle).y < point.y() ? low : high) = middle;
    }
    return {view.width() / 2 + (point.x() - view.width() / 2) * flatRowOf(*this, low).scale, low};
}

QImage Fisheye::paint(int left, int width, const std::function<const QRgb *(int)> &rowAt) const
{
    QImage picture(view.toSize(), QImage::Format_ARGB32_Premultiplied);
    picture.fill(Qt::transparent);
    std::vector<quint16> sums(4 * width);
    std::vector<QRgb> mean(width + 2);
    const int columns = picture.width();
    for (int y = 0; y < picture.height(); ++y) {
        const FlatRow top = flatRowOf(*this, y);
        const FlatRow bottom = flatRowOf(*this, y + 1);
        auto *pixels = reinterpret_cast<QRgb *>(picture.scanLine(y));
        if (top.y == y && bottom.y == y + 1) {
            const int first = std::max(left, 0);
            if (const QRgb *row = rowAt(y); row && first < std::min(left + width, columns)) {
                std::copy(row + (first - left), row + std::min(width, columns - left), pixels + first);
            }
            continue;
        }
        averageRows(top.y, bottom.y, rowAt, sums, mean);
        const double step = 2 / (top.scale + bottom.scale);
        const double start = view.width() / 2 + (0.5 - view.width() / 2) * step - left + 0.5;
        for (int x = 0; x < columns; ++x) {
            if (const int at = static_cast<int>(256 * (start + x * step)); at >= 0 && at >> 8 <= width) {
                pixels[x] = mixedPixel(mean[at >> 8], mean[(at >> 8) + 1], at & 0xFF);
            }
        }
    }
    return picture;
}

}
