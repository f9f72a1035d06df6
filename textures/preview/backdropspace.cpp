// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/backdropspace.h"

#include "textures/backdrop/styles.h"
#include "textures/core/span.h"

#include <numbers>
#include <numeric>

namespace Scenery
{
namespace
{

enum Coordinate { Hue, Tour, Mood, CoordinateCount };
/// Every style's parameters begin with these.
enum Parameter { HueParameter, Spread, Saturation, Depth };

constexpr struct {
    /// How often a parameter of the shapes goes to and fro: about once along the tour, and a little from hue to hue.
    Span cyclesAlongTour{0.7, 1.3};
    Span cyclesAlongHue{-0.4, 0.4};
    /// The extremes of these are rare among folders too.
    Span spread{0.15, 0.85};
    Span saturation{0.1, 1};
    /// Pixels tell hues apart well and shapes badly, so the tour is longest. The mood is short, and free to change from cell to cell.
    std::array<double, CoordinateCount> lengths{100, 200, 10};
} tour;

/// A parameter as a wave over the coordinates.
struct Sweep {
    std::array<double, CoordinateCount> cycles = {};
    double phase = 0;
    Span range{0, 1};

    double at(const Preview::Point &point) const
    {
        const double turns = std::inner_product(cycles.begin(), cycles.end(), point.begin(), phase);
        return range.at(0.5 - 0.5 * std::cos(2 * std::numbers::pi * turns));
    }
};

std::vector<Sweep> drawSweeps(std::size_t parameters, Seed seed)
{
    Random random(seed);
    std::vector<Sweep> sweeps(parameters);
    for (Sweep &sweep : sweeps) {
        sweep.phase = random.uniform();
        sweep.cycles[Hue] = tour.cyclesAlongHue.at(random.uniform());
        sweep.cycles[Tour] = tour.cyclesAlongTour.at(random.uniform());
    }
    sweeps[Spread].range = tour.spread;
    sweeps[Saturation] = {{0, 0, 0.5}, 0, tour.saturation};
    sweeps[Depth] = {{0, 0.5, 0.25}, random.uniform()};
    return sweeps;
}

}

BackdropSpace wholeSpace(const BackdropDesign &base)
{
    return {static_cast<int>(backdropParameterNames(base.style).size()),
            [base](const Preview::Point &point) { return BackdropDesign{base.style, base.seed, point, base.look}; }};
}

BackdropSpace mapSpace(const BackdropDesign &base)
{
    const StyleEntry &style = entryOf(base.style);
    const auto designAt = [base, &style, sweeps = drawSweeps(style.parameterNames.size(), base.seed)](const Preview::Point &point) {
        const int seeds = style.preview.seeds;
        BackdropDesign design{base.style, base.seed * seeds + std::min(seeds - 1, static_cast<int>(point[Tour] * seeds)), {}, base.look};
        design.parameters = backdropParameters(design);
        for (std::size_t index = 0; index < sweeps.size(); ++index) {
            if (std::ranges::count(style.preview.layout, style.parameterNames[index]) == 0) {
                design.parameters[index] = sweeps[index].at(point);
            }
        }
        design.parameters[HueParameter] = point[Hue];
        return design;
    };
    return {CoordinateCount, designAt, {tour.lengths.begin(), tour.lengths.end()}};
}

Seed mapNumberOf(const BackdropDesign &design)
{
    return design.seed / entryOf(design.style).preview.seeds;
}

}
