// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/operator.h"

#include "grammar/rules/limits.h"

namespace Scenery::Grammar::Rules
{

/// Draws nothing itself, and shows its child several times around the center. Two are a mirrored pair.
namespace SymmetryGenerator
{

enum { Count, Offset, OffsetTrans };
constexpr auto parameters = std::to_array<ParameterSpec>({
    {"n", ParameterSpec::Whole, 2, 2, Limits::count},
    {"offset", ParameterSpec::Chance, 0},
    {"offsetTrans", ParameterSpec::Real, 0.3, 0, 0.9},
});

enum { Arm, Center };
constexpr auto slotSpecs = std::to_array<SlotSpec>({{"arm", Count, 1, true}, {"center"}});

void lay(Layout &layout)
{
    const int count = layout.whole(Count);
    const double offset = layout[Offset] * layout[OffsetTrans];
    if (count == 2) {
        const Transform right = Transform::moving({offset, 0}) * Transform::scaling(1 - offset, 1 - offset);
        layout.place(Arm, right);
        layout.place(Arm, flip * right);
    }
    for (int index = 0; count > 2 && index < count; ++index) {
        layout.place(Arm, toward(360.0 * index / count, offset), 360.0 * index / count, 1 - offset);
    }
    layout.place(Center, Transform());
}

bool isSymmetric(std::span<const Number>)
{
    return true;
}

bool isPaired(std::span<const Number> numbers, int slot)
{
    return slot == Arm && numbers[Count].isAlways(2);
}

}

constinit const Operator symmetryOperator = {SymmetryGenerator::parameters, SymmetryGenerator::slotSpecs, SymmetryGenerator::lay,
                                             SymmetryGenerator::isSymmetric, SymmetryGenerator::isPaired};

}
