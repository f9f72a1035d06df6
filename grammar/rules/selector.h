// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/rules/ruleset.h"

namespace Scenery::Grammar::Rules
{

/// The rule and the color of one element of an icon.
struct Pick {
    Element element;
    RuleId rule;
    int color;
    /// For its own choices.
    Seed seed;
};

/// Picks among a look's rules those that the user's options allow.
class Selector
{
public:
    Selector(const RuleSet &look, const DesignOptions &options);

    /// The subject, and each other element that the name has and the subject has a seat for.
    std::vector<Pick> elementsOf(const NameSeeds &seeds);

    /// Follows choices and fallbacks to a part or a generator, for a node of that @p size. Null if they lead to nothing.
    const Rule *resolve(RuleId rule, const Dice &dice, double size);

private:
    /// The rule itself, the one that takes over from it, or noRule.
    RuleId usable(RuleId rule, double size);
    bool isAllowed(RuleId rule);
    RuleId choose(const Rule &choice, const Dice &dice, double size);
    RuleId subjectOf(Seed word);

    const RuleSet &m_look;
    const DesignOptions &m_options;
    /// By rule, as far as it is known. It is empty while the options allow everything.
    std::vector<std::optional<bool>> m_allowed;
};

}
