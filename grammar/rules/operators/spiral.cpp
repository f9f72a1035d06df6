// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/operator.h"

#include "grammar/rules/limits.h"

namespace Scenery::Grammar::Rules
{

/// Around a spiral: children at even angles along it, which grow or shrink outward.
namespace SpiralGenerator
{

enum { Length, PointsPerTurn, Power, CenterScale, OuterScale, Smooth };
constexpr auto parameters = std::to_array<ParameterSpec>({
    {"len", ParameterSpec::Whole, 25, 3, Limits::count},
    {"ppr", ParameterSpec::Real, 12, 0.1, Limits::count},
    {"power", ParameterSpec::Real, 0.5, 0.1, 4}, // The radius grows with this power of the angle.
    {"centerScale", ParameterSpec::Real, 1},
    {"outerScale", ParameterSpec::Real, 1},
    {"smooth", ParameterSpec::Chance, 0},
});

enum { Along };
constexpr auto slotSpecs = std::to_array<SlotSpec>({{"along", Length, 1, true}});

void lay(Layout &layout)
{
    const int count = layout.whole(Length);
    const double pitch = 360 / std::min(layout[PointsPerTurn], count / 2.0); // At least two turns.
    std::vector<Point> points;
    for (int index = 0; index < count; ++index) {
        const double share = index / (count - 1.0);
        // It ends at the top, however long it is.
        const double angle = (index - count + 1) * pitch;
        const double radius = std::pow(share, layout[Power]);
        points.push_back(toward(angle, radius));
        layout.place(Along, points.back(), angle, std::lerp(layout[CenterScale], layout[OuterScale], radius));
    }
    layout[Smooth] ? layout.body.addSpline(points, false) : layout.body.addLines(points);
}

}

constinit const Operator spiralOperator = {SpiralGenerator::parameters, SpiralGenerator::slotSpecs, SpiralGenerator::lay, neverSymmetric};

}
