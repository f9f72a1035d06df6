// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/rulegrammar.h"

#include "grammar/rules/rebus.h"

namespace Scenery::Grammar::Rules
{

RuleGrammar::RuleGrammar(std::function<LookFiles()> files)
    : m_files(std::move(files))
{
}

const RuleSet &RuleGrammar::look() const
{
    std::call_once(m_once, [this] { m_look = std::make_unique<const RuleSet>(m_files()); });
    return *m_look;
}

std::unique_ptr<Icon> RuleGrammar::grow(const NameSeeds &seeds, const DesignOptions &options) const
{
    return std::make_unique<Rebus>(look(), seeds, options);
}

std::vector<Mention> RuleGrammar::describe(const NameSeeds &seeds, const DesignOptions &options, std::optional<Rgb> dye) const
{
    const RuleSet &rules = look();
    std::vector<Mention> mentions;
    for (const Pick &pick : Selector(rules, options).elementsOf(seeds)) {
        const int color = dye && pick.element == Element::Subject ? rules.colors.nearest(*dye) : pick.color;
        mentions.push_back({pick.element, &rules.rules[pick.rule].term, &rules.colors.term(color)});
    }
    return mentions;
}

std::vector<const Term *> RuleGrammar::subjects() const
{
    std::vector<const Term *> terms;
    std::ranges::transform(look().stocks.front().rules, std::back_inserter(terms),
                           [this](RuleId rule) { return &look().rules[rule].term; });
    return terms;
}

std::vector<const Term *> RuleGrammar::things() const
{
    std::vector<const Term *> terms;
    for (const Rule &rule : look().rules) {
        if (!rule.term.name.empty()) {
            terms.push_back(&rule.term);
        }
    }
    return terms;
}

std::vector<const Term *> RuleGrammar::colors() const
{
    std::vector<const Term *> terms;
    terms.reserve(look().colors.count());
    for (int color = 0; color < look().colors.count(); ++color) {
        terms.push_back(&look().colors.term(color));
    }
    return terms;
}

}
