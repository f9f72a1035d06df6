// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/contour.h"

#include "grammar/rules/limits.h"

namespace Scenery::Grammar::Rules
{

/// Relaxed inside: an outline with children spread evenly in it, and perhaps others on it.
namespace InsideGenerator
{

enum { Count = Contour::ParameterCount, Crowding };
constexpr auto parameters = Contour::parametersAnd(std::to_array<ParameterSpec>({
    {"n", ParameterSpec::Whole, 8, 1, Limits::count},
    {"crowding", ParameterSpec::Real, 1}, // The inner children's scale is divided by this power of their number.
}));

enum { Inner, Outer };
constexpr auto slotSpecs = std::to_array<SlotSpec>({{"inner", Count}, {"outer", Count, 1, true}});

constexpr int samplesOfChild = 12;
constexpr int relaxingRounds = 4;
constexpr double goldenAngle = 360 / (std::numbers::phi * std::numbers::phi);

/// Points that cover the inside about evenly, as the seeds of a sunflower do.
std::vector<Point> spread(const Contour &contour, int count, double start)
{
    std::vector<Point> points;
    points.reserve(count);
    for (int index = 0; index < count; ++index) {
        points.push_back(contour.at(start + index * goldenAngle) * std::sqrt((index + 0.5) / count));
    }
    return points;
}

/// Lloyd's method: each point moves to the middle of the samples that are nearest to it.
void relax(std::vector<Point> &points, std::span<const Point> samples)
{
    std::vector<std::pair<Point, int>> sums(points.size());
    for (const Point sample : samples) {
        const auto nearest = std::ranges::min_element(points, {}, [&](Point point) { return dot(point - sample, point - sample); });
        auto &[sum, count] = sums[nearest - points.begin()];
        sum = sum + sample;
        ++count;
    }
    std::ranges::transform(points, sums, points.begin(),
                           [](Point point, const auto &sum) { return sum.second > 0 ? sum.first * (1.0 / sum.second) : point; });
}

void lay(Layout &layout)
{
    const Contour contour(layout);
    const int count = layout.whole(Count);
    if (layout.needsBody) {
        layout.body = contour.trace(0, 360);
    }
    for (int index = 0; layout.needsSlot[Outer] && index < count; ++index) {
        layout.place(Outer, contour.at(360.0 * index / count), contour.normalAt(360.0 * index / count));
    }
    if (!layout.needsSlot[Inner]) {
        return;
    }
    std::vector<Point> points = spread(contour, count, layout.random.uniform(0, 360));
    const std::vector<Point> samples = spread(contour, samplesOfChild * count, 0);
    for (int round = 0; round < relaxingRounds; ++round) {
        relax(points, samples);
    }
    for (const Point point : points) {
        layout.place(Inner, point, 0, std::pow(count, -layout[Crowding]));
    }
}

}

constinit const Operator insideOperator = {InsideGenerator::parameters, InsideGenerator::slotSpecs, InsideGenerator::lay, neverSymmetric};

}
