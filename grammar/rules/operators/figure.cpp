// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/operator.h"

namespace Scenery::Grammar::Rules
{

/// A creature: a trunk with a head, a tail and pairs of limbs. It stands on them, or is seen from above.
namespace FigureGenerator
{

enum { Standing, Pairs, Length, Spread };
constexpr auto parameters = std::to_array<ParameterSpec>({
    {"standing", ParameterSpec::Chance, 1},
    {"pairs", ParameterSpec::Whole, 2, 1, 8},
    {"len", ParameterSpec::Real, 0.6, 0.05, 1},
    {"spread", ParameterSpec::Real, 20, 0, 80}, // How far the limbs turn apart.
});

enum { Limb, Tail, Trunk, Head };
constexpr auto slotSpecs = std::to_array<SlotSpec>({{"limb", Pairs, 2}, {"tail"}, {"trunk"}, {"head"}});

void lay(Layout &layout)
{
    const double half = layout[Length];
    const int pairs = layout.whole(Pairs);
    // A standing figure looks to the left.
    const Transform trunk = Transform::turning(layout[Standing] ? -90 : 0);
    const Point neck = trunk({0, -half});
    const Point rump = trunk({0, half});
    const Point head = layout[Standing] ? neck + Point{-half, -2 * half} * 0.3 : neck;
    layout.body.addLines(std::array{rump, neck, head});
    for (int pair = 0; pair < pairs; ++pair) {
        const double along = pairs == 1 ? 0 : 2.0 * pair / (pairs - 1) - 1;
        if (layout[Standing]) {
            layout.place(Limb, Point{along * half, 0}, 180 - layout[Spread]);
            layout.place(Limb, Transform::moving({along * half, 0}) * flip * Transform::turning(180 - layout[Spread]));
        } else {
            const Transform right = Transform::moving({0, along * half / 3}) * Transform::turning(90 + along * layout[Spread]);
            layout.place(Limb, right);
            layout.place(Limb, flip * right);
        }
    }
    layout.place(Tail, rump, layout[Standing] ? 45 : 180);
    layout.place(Trunk, trunk * Transform::scaling(half, half));
    layout.place(Head, head);
}

bool isSymmetric(std::span<const Number> numbers)
{
    return numbers[Standing].isAlways(0);
}

bool isPaired(std::span<const Number>, int slot)
{
    return slot == Limb;
}

}

constinit const Operator figureOperator = {FigureGenerator::parameters, FigureGenerator::slotSpecs, FigureGenerator::lay,
                                           FigureGenerator::isSymmetric, FigureGenerator::isPaired};

}
