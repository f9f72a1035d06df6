// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/spectral/uvc.h"

#include <algorithm>
#include <cmath>

namespace Scenery::Spectral
{
namespace
{

/// The constants that the thesis fitted to its observers' judgements, with its letters.
constexpr struct {
    double widthRatio = 2.22; // r
    double bend = 0.32; // b
    double tipDrop = 0.20; // p
    double elevation = 0.97; // e
    double taper = 1.01; // t
    double topSlope = 0.50; // s
    double topArch = 1.30; // a
    double spacing = 0.54; // i
    double spacingSlope = 0.50; // l
} fit;

constexpr struct {
    int steps = 50; // a point inside the model needs fewer than 10
    int halvings = 12; // of a step that does not bring the point nearer
    double tolerance = 1e-12;
    double difference = 1e-7; // for the derivatives
    double degenerate = 1e-9; // a width below this says nothing about u or v
} newton;

/// Falls from 0 to -1 as @p m runs from 0 to 1, the later the larger @p n is.
double fall(double m, double n)
{
    return -std::expm1(2 * m * n) / std::expm1(2 * n);
}

/// The model is a cone: this is its width at a contrast.
double width(double c)
{
    return 1 + fall(1 - c, fit.taper);
}

double depth(double u, double v)
{
    const double regular = (2 * u - 1) * (u <= 0.5 ? 4 * u * fit.bend + fit.tipDrop : 4 * (u - 1) * fit.bend - fit.tipDrop);
    const double irregular = 4 * (u * u - u) * (1 - fit.tipDrop) - fit.tipDrop;
    return (v * regular + (1 - v) * irregular + 1) / fit.widthRatio;
}

double height(double u, double c)
{
    return (1 + fall(1 - c, fit.spacing - u * fit.spacingSlope)) * fit.elevation * (1 + fall(u, fit.topArch) * fit.topSlope);
}

double unit(double value)
{
    return std::clamp(value, 0.0, 1.0);
}

/// The u that has this x at contrast @p c.
double frequencyAt(double x, double c, double fallback)
{
    return width(c) > newton.degenerate ? unit((x - 0.5) / width(c) + 0.5) : fallback;
}

}

std::array<double, 3> binAmplitudes(Uvc texture)
{
    const auto [u, v, c] = texture;
    // The distance to the nearer end bounds how much the middle bin can take.
    const double middle = v * std::min(u, 1 - u);
    return {1 - u - middle, 2 * middle, u - middle};
}

Xyz toXyz(Uvc texture)
{
    const auto [u, v, c] = texture;
    const double axis = 0.5 / fit.widthRatio;
    return {(u - 0.5) * width(c) + 0.5, (depth(u, v) - axis) * width(c) + axis, height(u, c)};
}

Uvc fromXyz(Xyz point, Uvc guess)
{
    // x gives u once c is known, and y gives v once both are: only c needs a search.
    const auto miss = [&](double c) { return height(frequencyAt(point.x, c, guess.u), c) - point.z; };
    double c = unit(guess.c);
    for (int step = 0; step < newton.steps && std::abs(miss(c)) > newton.tolerance; ++step) {
        const double error = miss(c);
        double change = -error * newton.difference / (miss(c + newton.difference) - error);
        for (int halving = 0; halving < newton.halvings && std::abs(miss(unit(c + change))) > std::abs(error); ++halving) {
            change /= 2;
        }
        if (!std::isfinite(change) || unit(c + change) == c) {
            break;
        }
        c = unit(c + change);
    }

    const double u = frequencyAt(point.x, c, guess.u);
    const double irregular = toXyz({u, 0, c}).y;
    const double span = toXyz({u, 1, c}).y - irregular;
    return {u, span > newton.degenerate ? unit((point.y - irregular) / span) : guess.v, c};
}

double perceivedDistance(Uvc one, Uvc other)
{
    const Xyz from = toXyz(one);
    const Xyz to = toXyz(other);
    return std::hypot(to.x - from.x, to.y - from.y, to.z - from.z);
}

}
