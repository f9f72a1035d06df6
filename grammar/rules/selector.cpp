// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/selector.h"

namespace Scenery::Grammar::Rules
{

Selector::Selector(const RuleSet &look, const DesignOptions &options)
    : m_look(look)
    , m_options(options)
    , m_allowed(options.faces && options.generators.all() ? 0 : look.rules.size())
{
    if (std::ranges::none_of(look.stocks.front().rules, [&](RuleId subject) { return isAllowed(subject); })) {
        m_allowed.clear(); // Any icon is better than none.
    }
}

bool Selector::isAllowed(RuleId id)
{
    if (m_allowed.empty()) {
        return true;
    }
    if (!m_allowed[id]) {
        const Rule &rule = m_look.rules[id];
        const auto isUsable = [&](RuleId other) { return usable(other, 1) != noRule; };
        bool allowed = m_options.faces || !rule.hasFace;
        // An ornament may be left out, but no piece of a body.
        const auto leavesNoHole = [&](const Child *child) { return !child || child->isDeeper || isUsable(child->rule); };
        if (rule.kind == Rule::Kind::Choice) {
            allowed = allowed && std::ranges::any_of(rule.options, isUsable, &Option::rule);
        } else if (rule.kind == Rule::Kind::Generator) {
            allowed = allowed && m_options.generators[static_cast<int>(rule.generator)]
                && std::ranges::all_of(rule.children, leavesNoHole, [](const Child &child) { return &child; });
        } else {
            allowed = allowed && std::ranges::all_of(m_look.partOf(rule).sockets, leavesNoHole, [&](const Socket &socket) {
                          return m_look.childFor(rule, socket);
                      });
        }
        m_allowed[id] = allowed;
    }
    return m_allowed[id] == true;
}

RuleId Selector::usable(RuleId rule, double size)
{
    while (rule != noRule && (size < m_look.rules[rule].leastSize || !isAllowed(rule))) {
        rule = m_look.rules[rule].otherwise;
    }
    return rule;
}

RuleId Selector::choose(const Rule &choice, const Dice &dice, double size)
{
    const auto weightOf = [&](const Option &option) { return usable(option.rule, size) == noRule ? 0 : option.weight; };
    if (!choice.byVariant) {
        const auto lot = [&, seed = derive(dice.seed(), choice.key)](const Option &option) {
            return highestLot(seed, m_look.rules[option.rule].key, weightOf(option));
        };
        return usable(std::ranges::max_element(choice.options, {}, lot)->rule, size);
    }
    int total = 0;
    for (const Option &option : choice.options) {
        total += weightOf(option);
    }
    int rest = dice.pick(choice.key, total, true);
    const auto chosen = std::ranges::find_if(choice.options, [&](const Option &option) { return (rest -= weightOf(option)) < 0; });
    return chosen == choice.options.end() ? noRule : usable(chosen->rule, size);
}

const Rule *Selector::resolve(RuleId rule, const Dice &dice, double size)
{
    rule = usable(rule, size);
    while (rule != noRule && m_look.rules[rule].kind == Rule::Kind::Choice) {
        rule = choose(m_look.rules[rule], dice, size);
    }
    return rule == noRule ? nullptr : &m_look.rules[rule];
}

RuleId Selector::subjectOf(Seed word)
{
    std::pair<Seed, RuleId> best = {0, noRule};
    for (const RuleId subject : m_look.stocks.front().rules) {
        if (isAllowed(subject)) {
            best = std::max(best, {highestLot(word, m_look.rules[subject].key, 1), subject});
        }
    }
    return best.second;
}

std::vector<Pick> Selector::elementsOf(const NameSeeds &seeds)
{
    const std::vector<RuleId> &subjects = m_look.stocks.front().rules;
    const auto isWanted = [&](RuleId subject) { return m_look.rules[subject].name == m_options.subject; };
    const auto wanted = m_options.subject.empty() ? subjects.end() : std::ranges::find_if(subjects, isWanted);
    std::vector<Pick> picks;
    picks.reserve(elementCount);
    picks.push_back(
        {Element::Subject, wanted != subjects.end() ? *wanted : subjectOf(seeds.clan), m_look.colors.colorOf(seeds.clan), seeds.clan});
    const Rule &subject = m_look.rules[picks.front().rule];
    if (wanted != subjects.end()) {
        m_allowed.clear(); // The user has asked for it, whatever it needs.
    }
    const auto hasSeat = [&](Element element) {
        return subject.kind == Rule::Kind::Part && m_look.partOf(subject).seats[static_cast<int>(element)];
    };
    if (seeds.companion && hasSeat(Element::Companion)) {
        picks.push_back({Element::Companion, subjectOf(*seeds.companion), m_look.colors.colorOf(*seeds.companion), *seeds.companion});
    }
    for (const auto &[element, number] : {std::pair(Element::Token, seeds.number), std::pair(Element::Mark, seeds.mark)}) {
        const Stock &stock = m_look.stocks[static_cast<int>(element)];
        if (number && m_options.mutation > 0 && !stock.rules.empty() && hasSeat(element)) {
            picks.push_back({element, stock.rules[*number % stock.rules.size()], stock.colors[*number % stock.colors.size()], 0});
        }
    }
    return picks;
}

}
