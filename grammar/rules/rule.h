// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/icongrammar.h"
#include "grammar/rules/number.h"
#include "grammar/rules/piece.h"

namespace Scenery::Grammar::Rules
{

/// The index of a rule in its look.
using RuleId = int;
constexpr RuleId noRule = -1;

/// How a slot of a generator, or a socket of a part, is filled.
struct Child {
    /// The name of the slot or the socket, and its hash.
    std::string name;
    Seed key;
    int line;
    RuleId rule;

    /// In the order in which they act on the child.
    enum { Chance, Stretch, Scale, Shift, Turn, NumberCount };
    std::vector<Number> numbers;

    /// Without one it has its socket's paint, or else its parent's.
    std::optional<Paint> paint = {};
    /// Whether it comes one depth after its parent. Otherwise it is part of its parent's body.
    bool isDeeper = true;
    /// Whether its choices, and those below it, come from all the words of the name, and not from the first alone.
    bool byFamily = false;
    /// Whether its mirror image is drawn as well.
    bool mirror = false;
    bool gap = false;
    bool behind = false;
    /// Among its generator's slots.
    int slot = 0;
};

struct Option {
    RuleId rule;
    int weight;
};

struct Rule {
    enum class Kind { Choice, Part, Generator };

    /// Empty for a rule that is written into a child.
    std::string name;
    Seed key = 0;
    int line = 0;
    Kind kind = Kind::Choice;

    std::vector<Option> options = {};
    bool byVariant = false;

    /// The index of its file among the look's parts.
    int part = 0;

    Generator generator = Generator::Radial;
    /// The generator's own, and then the width of the line that draws its body, and the chance that the body is filled.
    std::vector<Number> numbers = {};

    /// For a part, only those that differ from the look's sockets.
    std::vector<Child> children = {};

    /// Where its radius would be less, as a share of the root's, or its generator is not chosen, the other rule takes over.
    double leastSize = 0;
    RuleId otherwise = noRule;
    bool hasFace = false;

    /// For a subject, a token or a mark.
    Term term = {};

    const Number &stroke() const
    {
        return numbers[numbers.size() - 2];
    }

    const Number &fill() const
    {
        return numbers.back();
    }
};

}
