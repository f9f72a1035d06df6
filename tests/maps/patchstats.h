// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

#include <cmath>

namespace Scenery::Testing
{

/// How a rectangle of a map looks from afar.
struct PatchStats {
    QColor mean;
    /// The standard deviation of its greys.
    double roughness = 0;

    PatchStats(const QImage &picture, const QRect &rect)
    {
        std::array<double, 5> sums = {};
        for (int y = rect.top(); y <= rect.bottom(); ++y) {
            for (int x = rect.left(); x <= rect.right(); ++x) {
                const QRgb pixel = picture.pixel(x, y);
                const std::array values = {qRed(pixel), qGreen(pixel), qBlue(pixel), qGray(pixel), qGray(pixel) * qGray(pixel)};
                std::ranges::transform(sums, values, sums.begin(), std::plus());
            }
        }
        const double count = rect.width() * rect.height();
        mean = QColor(qRound(sums[0] / count), qRound(sums[1] / count), qRound(sums[2] / count));
        roughness = std::sqrt(std::max(0.0, sums[4] / count - std::pow(sums[3] / count, 2)));
    }
};

}
