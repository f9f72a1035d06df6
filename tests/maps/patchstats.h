// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

#include <cmath>
#include <complex>
#include <numbers>

namespace Scenery::Testing
{

/// How a rectangle of a map looks from afar.
struct PatchStats {
    QColor mean;
    /// The standard deviation of its greys.
    double roughness = 0;
    /// Of the sine wave that changes as quickly for its strength, in pixels.
    double wavelength = 0;
    /// Its angle is twice that of the slopes, and its length runs from 0 for no direction to 1 for stripes.
    std::complex<double> direction;

    PatchStats(const QImage &picture, const QRect &rect)
    {
        std::array<double, 5> sums = {};
        double slopes = 0;
        for (int y = rect.top(); y <= rect.bottom(); ++y) {
            for (int x = rect.left(); x <= rect.right(); ++x) {
                const QRgb pixel = picture.pixel(x, y);
                const std::array values = {qRed(pixel), qGreen(pixel), qBlue(pixel), qGray(pixel), qGray(pixel) * qGray(pixel)};
                std::ranges::transform(sums, values, sums.begin(), std::plus());
                if (x < rect.right() && y < rect.bottom()) {
                    const int falling = qGray(picture.pixel(x + 1, y + 1)) - qGray(pixel);
                    const int rising = qGray(picture.pixel(x + 1, y)) - qGray(picture.pixel(x, y + 1));
                    const std::complex slope((falling + rising) / 2.0, (falling - rising) / 2.0);
                    slopes += std::norm(slope);
                    direction += slope * slope;
                }
            }
        }
        const double count = rect.width() * rect.height();
        mean = QColor(qRound(sums[0] / count), qRound(sums[1] / count), qRound(sums[2] / count));
        roughness = std::sqrt(std::max(0.0, sums[4] / count - std::pow(sums[3] / count, 2)));
        if (slopes > 0) {
            wavelength = 2 * std::numbers::pi * roughness / std::sqrt(slopes / count);
            direction /= slopes;
        }
    }
};

}
