// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/drawing/path.h"
#include "grammar/options.h"
#include "grammar/rules/number.h"

namespace Scenery::Grammar::Rules
{

/// What a generator makes of its parameters, in and about the unit circle. The y axis points down.
struct Layout {
    /// In the order of the generator's parameters.
    std::span<const double> values;
    /// For what is no parameter, such as noise.
    Random random;
    /// Whether the rule draws the body, and for each slot whether it has a child. The rest need not be worked out.
    bool needsBody;
    std::bitset<8> needsSlot;

    Path body = {};
    /// For each slot, where its children go. Up is the way in which a child grows.
    std::array<std::vector<Transform>, 8> places = {};

    double operator[](int parameter) const
    {
        return values[parameter];
    }

    int whole(int parameter) const
    {
        return static_cast<int>(values[parameter]);
    }

    /// Angles are in degrees, clockwise from up.
    void place(int slot, Point at, double angle = 0, double scale = 1)
    {
        place(slot, Transform::moving(at) * Transform::turning(angle) * Transform::scaling(scale, scale));
    }

    void place(int slot, const Transform &transform)
    {
        if (needsSlot[slot]) {
            places[slot].push_back(transform);
        }
    }
};

struct SlotSpec {
    const char *name;
    /// The parameter that counts its children, if there are many, and how many there are for each that it counts.
    int counter = -1;
    int copies = 1;
    /// Whether its children go round a center, where hooks would make a pinwheel.
    bool isRotary = false;
};

/// One of the paper's nine generators.
struct Operator {
    std::span<const ParameterSpec> parameters;
    /// From back to front.
    std::span<const SlotSpec> slotSpecs;
    void (*lay)(Layout &);
    /// Whether the layout is always its own mirror image.
    bool (*isSymmetric)(std::span<const Number>);
    /// Whether the children of that slot always come in mirrored pairs.
    bool (*isPaired)(std::span<const Number>, int slot) = [](std::span<const Number>, int) { return false; };
};

extern const Operator radialOperator;
extern const Operator spiralOperator;
extern const Operator shapeOperator;
extern const Operator insideOperator;
extern const Operator pathOperator;
extern const Operator scribbleOperator;
extern const Operator symmetryOperator;
extern const Operator lineOperator;
extern const Operator figureOperator;

inline const Operator &operatorOf(Generator generator)
{
    static constexpr std::array operators = {&radialOperator,   &spiralOperator,   &shapeOperator, &insideOperator, &pathOperator,
                                             &scribbleOperator, &symmetryOperator, &lineOperator,  &figureOperator};
    return *operators[static_cast<int>(generator)];
}

/// The point at that angle, in degrees clockwise from up.
inline Point toward(double angle, double radius = 1)
{
    return {radius * std::sin(angle * pi / 180), -radius * std::cos(angle * pi / 180)};
}

inline double angleOf(Point direction)
{
    return std::atan2(direction.x, -direction.y) * 180 / pi;
}

constexpr Transform flip = Transform::scaling(-1, 1);

inline bool neverSymmetric(std::span<const Number>)
{
    return false;
}

}
