// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/fisheye.h"

#include <cmath>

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

/// The mean of the flat rows from @p top to @p bottom, channel by channel, with a transparent pixel at each end.
void averageRows(double top, double bottom, const std::function<const QRgb *(int)> &rowAt, std::vector<float> &mean)
{
    std::ranges::fill(mean, 0);
    for (int y = qFloor(top); y < bottom; ++y) {
        const auto weight = static_cast<float>((std::min(y + 1.0, bottom) - std::max<double>(y, top)) / (bottom - top));
        const auto *channels = reinterpret_cast<const uchar *>(rowAt(y));
        for (size_t at = 4; channels && at + 4 < mean.size(); ++at) {
            mean[at] += weight * channels[at - 4];
        }
    }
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
    std::vector<float> mean(4 * (width + 2));
    for (int y = 0; y < picture.height(); ++y) {
        const FlatRow top = flatRowOf(*this, y);
        const FlatRow bottom = flatRowOf(*this, y + 1);
        uchar *channels = picture.scanLine(y);
        if (top.y == y && bottom.y == y + 1) {
            const int first = std::max(left, 0);
            if (const QRgb *row = rowAt(y); row && first < std::min(left + width, picture.width())) {
                std::copy(row + first - left, row + std::min(width, picture.width() - left), reinterpret_cast<QRgb *>(channels) + first);
            }
            continue;
        }
        averageRows(top.y, bottom.y, rowAt, mean);
        const double step = 2 / (top.scale + bottom.scale);
        const double start = view.width() / 2 + (0.5 - view.width() / 2) * step - left + 0.5;
        for (int x = 0; x < picture.width(); ++x) {
            if (const double at = start + x * step; at >= 0 && at < width + 1) {
                const float *pair = &mean[4 * static_cast<size_t>(at)];
                const auto share = static_cast<float>(at - static_cast<int>(at));
                for (int channel = 0; channel < 4; ++channel) {
                    const float level = pair[channel] + share * (pair[channel + 4] - pair[channel]);
                    channels[4 * x + channel] = static_cast<uchar>(static_cast<int>(2 * level + 1) / 2);
                }
            }
        }
    }
    return picture;
}

}
