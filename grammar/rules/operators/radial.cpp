// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/operator.h"

#include "grammar/rules/limits.h"

namespace Scenery::Grammar::Rules
{

/// A regular polygon with a child at each corner, and perhaps a face. Over less than a whole turn it is a fan.
namespace RadialGenerator
{

enum { Count, Arc, Radius, Taper, Narrowing, Reach, Upright, EyeSpread, EyeHeight, MouthDrop };
constexpr auto parameters = std::to_array<ParameterSpec>({
    {"n", ParameterSpec::Whole, 6, 2, Limits::count},
    {"arc", ParameterSpec::Real, 360, 1, 360},
    {"radius", ParameterSpec::Real, 1}, // Where the corners' children stand.
    {"taper", ParameterSpec::Real, 1, 0.1, 2}, // The size of the outermost children, over that of the top one.
    {"narrowing", ParameterSpec::Real, 0}, // At 1, children are as wide as their share of the arc, against 60 degrees.
    {"reach", ParameterSpec::Real, 180, 0, 180}, // Corners that are further from the top get no child.
    {"upright", ParameterSpec::Chance, 0},
    {"eyeSpread", ParameterSpec::Real, 0.5, 0, 2},
    {"eyeHeight", ParameterSpec::Real, 0.5},
    {"mouthDrop", ParameterSpec::Real, 0.5},
});

enum { Between, Corner, Center, Eye, Mouth };
constexpr auto slotSpecs =
    std::to_array<SlotSpec>({{"between", Count, 1, true}, {"corner", Count, 1, true}, {"center"}, {"eye", -1, 2}, {"mouth"}});

void lay(Layout &layout)
{
    const int count = layout.whole(Count);
    const bool isWhole = layout[Arc] == 360;
    const double pitch = layout[Arc] / (isWhole ? count : count - 1);
    const double first = isWhole ? 0 : -layout[Arc] / 2;
    const double width = std::min(std::pow(pitch / 60, layout[Narrowing]), 1.0);
    std::vector<Point> corners;
    for (int step = 0; step < 2 * count - (isWhole ? 0 : 1); ++step) {
        const double angle = std::remainder(first + step * pitch / 2, 360);
        const double size = std::lerp(1.0, layout[Taper], std::pow(2 * angle / layout[Arc], 2));
        if (step % 2 == 0) {
            corners.push_back(toward(angle));
        }
        if (std::abs(angle) <= layout[Reach] + 1e-6) {
            layout.place(step % 2 == 0 ? Corner : Between,
                         Transform::moving(toward(angle, layout[Radius])) * Transform::turning(layout[Upright] ? 0 : angle)
                             * Transform::scaling(size * width, size));
        }
    }
    layout.body.addPolygon(corners);
    layout.place(Center, Transform());
    const Transform eye = Transform::moving({layout[EyeSpread] / 2, -layout[EyeHeight]});
    layout.place(Eye, eye);
    layout.place(Eye, flip * eye);
    layout.place(Mouth, Point{0, layout[MouthDrop]});
}

bool isSymmetric(std::span<const Number>)
{
    return true;
}

bool isPaired(std::span<const Number>, int slot)
{
    return slot == Eye;
}

}

constinit const Operator radialOperator = {RadialGenerator::parameters, RadialGenerator::slotSpecs, RadialGenerator::lay,
                                           RadialGenerator::isSymmetric, RadialGenerator::isPaired};

}
