// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/operator.h"

#include "grammar/rules/limits.h"

namespace Scenery::Grammar::Rules
{

/// An upright line with a child at each end, and a row of children along it.
namespace LineGenerator
{

enum { Length, Count, From, To, Angle, DoubleSided, Taper, Increase, TaperBy, Pitched, Bend };
constexpr auto parameters = std::to_array<ParameterSpec>({
    {"len", ParameterSpec::Real, 1, 0.01, 1},
    {"n", ParameterSpec::Whole, 3, 1, Limits::count},
    {"from", ParameterSpec::Real, 0}, // The part of the line that the row takes, from the foot.
    {"to", ParameterSpec::Real, 1},
    {"angle", ParameterSpec::Real, 0, -90, 90}, // From the normal toward the tip.
    {"doublesided", ParameterSpec::Chance, 1},
    {"taper", ParameterSpec::Chance, 0},
    {"increase", ParameterSpec::Chance, 0},
    {"taperBy", ParameterSpec::Real, 1.5, 1, 8},
    {"pitched", ParameterSpec::Chance, 0}, // The row's children are scaled by their distance from each other.
    {"bend", ParameterSpec::Real, 0, -1, 1},
});

enum { Side, Foot, Tip };
constexpr auto slotSpecs = std::to_array<SlotSpec>({{"side", Count, 2}, {"end1"}, {"end2"}});

void lay(Layout &layout)
{
    const double half = layout[Length];
    const double bend = layout[Bend] * half;
    // A parabola, where the share runs from the foot to the tip.
    const auto pointAt = [&](double share) { return Point{4 * bend * share * (1 - share), half * (1 - 2 * share)}; };
    const auto frameAt = [&](double share) {
        return Transform::moving(pointAt(share)) * Transform::turning(angleOf({4 * bend * (1 - 2 * share), -2 * half}));
    };
    layout.body.moveTo(pointAt(0));
    bend == 0 ? layout.body.lineTo(pointAt(1)) : layout.body.curveTo({4 * bend / 3, half / 3}, {4 * bend / 3, -half / 3}, pointAt(1));

    const double pitch = 2 * half * std::abs(layout[To] - layout[From]) / layout[Count];
    const double growth = !layout[Taper] ? 1 : layout[Increase] ? layout[TaperBy] : 1 / layout[TaperBy];
    for (int index = 0; index < layout.whole(Count); ++index) {
        const double share = (index + 0.5) / layout[Count];
        const double size = std::lerp(1.0, growth, share) * (layout[Pitched] ? pitch : 1);
        const Transform frame = frameAt(std::lerp(layout[From], layout[To], share));
        const Transform child = Transform::turning(90 - layout[Angle]) * Transform::scaling(size, size);
        layout.place(Side, frame * child);
        if (layout[DoubleSided]) {
            layout.place(Side, frame * flip * child);
        }
    }
    layout.place(Foot, frameAt(0) * Transform::turning(180));
    layout.place(Tip, frameAt(1));
}

bool isSymmetric(std::span<const Number> numbers)
{
    return numbers[Bend].isAlways(0) && (numbers[DoubleSided].isAlways(1) || numbers[Angle].isAlways(90));
}

bool isPaired(std::span<const Number> numbers, int slot)
{
    return slot == Side && numbers[DoubleSided].isAlways(1);
}

}

constinit const Operator lineOperator = {LineGenerator::parameters, LineGenerator::slotSpecs, LineGenerator::lay,
                                         LineGenerator::isSymmetric, LineGenerator::isPaired};

}
