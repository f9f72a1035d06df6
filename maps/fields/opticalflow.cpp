// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/opticalflow.h"

#include <cmath>

namespace Scenery
{
namespace
{

/// Each level of the pyramid can follow a move of about one of its cells.
constexpr int leastLevelSide = 16;
constexpr int passesPerLevel = 3;
/// Two box blurs of this radius, in cells, make the window in which the flow is taken to be the same.
constexpr int windowRadius = 3;
/// As a share of the mean square gradient. It holds back the flow where the window has little to follow.
constexpr float flowDamping = 0.1F;

template<typename Value>
void blurOverWindow(Plane<Value> &plane)
{
    const int width = plane.size.width();
    const int height = plane.size.height();
    for (int pass = 0; pass < 4; ++pass) {
        const std::vector<Value> old = plane.values;
        const bool isAcross = pass % 2 == 0;
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; ++x) {
                Value sum{};
                for (int step = -windowRadius; step <= windowRadius; ++step) {
                    sum += old[isAcross ? y * width + std::clamp(x + step, 0, width - 1) : std::clamp(y + step, 0, height - 1) * width + x];
                }
                plane.values[y * width + x] = sum / (2.0F * windowRadius + 1);
            }
        }
    }
}

/// Solves for the change of the flow that best explains what difference is left.
void refineFlow(FlowPlane &flow, const Plane<float> &from, const Plane<float> &to)
{
    const int width = flow.size.width();
    Plane<float> mean(flow.size);
    Plane<float> change(flow.size);
    for (int y = 0, i = 0; y < flow.size.height(); ++y) {
        for (int x = 0; x < width; ++x, ++i) {
            const std::complex<float> half = flow.values[i] / 2.0F;
            const float before = from.at(x - half.real(), y - half.imag());
            const float after = to.at(x + half.real(), y + half.imag());
            mean.values[i] = (before + after) / 2;
            change.values[i] = after - before;
        }
    }
    // As complex numbers, the normal equations for a step s are energy s + bias conj(s) = 2 pull.
    Plane<float> energy(flow.size);
    FlowPlane bias(flow.size);
    FlowPlane pull(flow.size);
    double total = 0;
    for (int y = 0, i = 0; y < flow.size.height(); ++y) {
        for (int x = 0; x < width; ++x, ++i) {
            const std::complex gradient((mean.at(x + 1, y) - mean.at(x - 1, y)) / 2, (mean.at(x, y + 1) - mean.at(x, y - 1)) / 2);
            if (!std::isnan(std::norm(gradient) + change.values[i])) {
                // A change that is large against the gradient is no motion, and counts for less.
                const float trust = std::norm(gradient) / (std::norm(gradient) + change.values[i] * change.values[i] / 4 + 1e-20F);
                energy.values[i] = trust * std::norm(gradient);
                bias.values[i] = trust * gradient * gradient;
                pull.values[i] = -trust * change.values[i] * gradient;
                total += std::norm(gradient) + change.values[i] * change.values[i];
            }
        }
    }
    blurOverWindow(energy);
    blurOverWindow(bias);
    blurOverWindow(pull);
    const double damping = 2 * flowDamping * total / energy.values.size() + 1e-12;
    for (std::size_t i = 0; i < flow.values.size(); ++i) {
        const double damped = energy.values[i] + damping;
        const std::complex<double> ownBias = bias.values[i];
        const std::complex<double> ownPull = pull.values[i];
        const std::complex<double> step = 2.0 * (damped * ownPull - ownBias * std::conj(ownPull)) / (damped * damped - std::norm(ownBias));
        flow.values[i] += std::complex<float>(step / std::sqrt(std::max(1.0, std::norm(step))));
    }
    blurOverWindow(flow);
}

}

Plane<float> reduced(const Plane<float> &plane, int factor)
{
    Plane<float> sums({(plane.size.width() + factor - 1) / factor, (plane.size.height() + factor - 1) / factor});
    std::vector<int> counts(sums.values.size());
    auto value = plane.values.begin();
    for (int y = 0; y < plane.size.height(); ++y) {
        for (int x = 0; x < plane.size.width(); ++x, ++value) {
            if (const int cell = y / factor * sums.size.width() + x / factor; !std::isnan(*value)) {
                sums.values[cell] += *value;
                ++counts[cell];
            }
        }
    }
    std::ranges::transform(sums.values, counts, sums.values.begin(), [](float sum, int count) { return count > 0 ? sum / count : NAN; });
    return sums;
}

FlowPlane opticalFlow(const Plane<float> &from, const Plane<float> &to)
{
    FlowPlane flow(from.size);
    if (std::min(from.size.width(), from.size.height()) >= 2 * leastLevelSide) {
        const FlowPlane coarse = opticalFlow(reduced(from, 2), reduced(to, 2));
        for (int y = 0, i = 0; y < flow.size.height(); ++y) {
            for (int x = 0; x < flow.size.width(); ++x, ++i) {
                flow.values[i] = 2.0F * coarse.at((x - 0.5) / 2, (y - 0.5) / 2);
            }
        }
    }
    for (int pass = 0; pass < passesPerLevel; ++pass) {
        refineFlow(flow, from, to);
    }
    return flow;
}

}
