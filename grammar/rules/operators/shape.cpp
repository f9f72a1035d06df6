// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/contour.h"

#include "grammar/rules/limits.h"

namespace Scenery::Grammar::Rules
{

/// Around a shape: an outline with children at even angles on it.
namespace ShapeGenerator
{

enum { Count = Contour::ParameterCount };
constexpr auto parameters = Contour::parametersAnd(std::to_array<ParameterSpec>({
    {"n", ParameterSpec::Whole, 8, 1, Limits::count},
}));

enum { Outer, Center };
constexpr auto slotSpecs = std::to_array<SlotSpec>({{"outer", Count, 1, true}, {"center"}});

void lay(Layout &layout)
{
    const Contour contour(layout);
    if (layout.needsBody) {
        layout.body = contour.trace(0, 360);
    }
    for (int index = 0; layout.needsSlot[Outer] && index < layout.whole(Count); ++index) {
        const double angle = 360 * index / layout[Count];
        layout.place(Outer, contour.at(angle), contour.normalAt(angle));
    }
    layout.place(Center, Transform());
}

bool isSymmetric(std::span<const Number> numbers)
{
    return numbers[Contour::Symmetric].isAlways(1);
}

}

constinit const Operator shapeOperator = {ShapeGenerator::parameters, ShapeGenerator::slotSpecs, ShapeGenerator::lay,
                                          ShapeGenerator::isSymmetric};

}
