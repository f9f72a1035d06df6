// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/contour.h"

#include "grammar/rules/limits.h"

namespace Scenery::Grammar::Rules
{

/// Along a path: an open part of an outline, which runs clockwise and has its middle at the top.
namespace PathGenerator
{

enum { Count = Contour::ParameterCount, Span, Angle, DoubleSided, Taper };
constexpr auto parameters = Contour::parametersAnd(std::to_array<ParameterSpec>({
    {"n", ParameterSpec::Whole, 8, 1, Limits::count},
    {"span", ParameterSpec::Real, 0.7, 0.05, 0.7}, // The share of the outline. Since it never closes, it is no wheel.
    {"angle", ParameterSpec::Real, 0, -90, 90}, // From the outward normal toward the end.
    {"doublesided", ParameterSpec::Chance, 0},
    {"taper", ParameterSpec::Real, 1, 0.1, 4}, // The size of the last child, over that of the first.
}));

enum { Along, End };
constexpr auto slotSpecs = std::to_array<SlotSpec>({{"along", Count, 2, true}, {"end"}});

void lay(Layout &layout)
{
    const Contour contour(layout);
    const double half = 180 * layout[Span];
    if (layout.needsBody) {
        layout.body = contour.trace(-half, half);
    }
    for (int index = 0; index < layout.whole(Count); ++index) {
        const double share = (index + 0.5) / layout[Count];
        const double angle = std::lerp(-half, half, share);
        const double size = std::lerp(1.0, layout[Taper], share);
        const Transform foot = Transform::moving(contour.at(angle)) * Transform::turning(contour.normalAt(angle));
        const Transform child = Transform::turning(layout[Angle]) * Transform::scaling(size, size);
        layout.place(Along, foot * child);
        if (layout[DoubleSided]) {
            layout.place(Along, foot * Transform::scaling(1, -1) * child);
        }
    }
    layout.place(End, contour.at(half), contour.normalAt(half) + 90, layout[Taper]);
}

}

constinit const Operator pathOperator = {PathGenerator::parameters, PathGenerator::slotSpecs, PathGenerator::lay, neverSymmetric};

}
