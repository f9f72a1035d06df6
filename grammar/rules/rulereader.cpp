// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/rulereader.h"

#include "grammar/rules/limits.h"
#include "grammar/rules/lookfiles.h"
#include "grammar/rules/operators/operator.h"
#include "grammar/rules/part.h"

#include <KLocalizedString>

namespace Scenery::Grammar::Rules
{
namespace
{

constexpr std::array<ParameterSpec, Child::NumberCount> childParameters = {{
    {"chance", ParameterSpec::Chance, 1},
    {"stretch", ParameterSpec::Real, 1, 0.01, 8},
    {"scale", ParameterSpec::Real, 1, 0.01, 4},
    {"shift", ParameterSpec::Real, 0, -2, 2},
    {"turn", ParameterSpec::Real, 0, -180, 180},
}};

constexpr auto childKeys = std::to_array<std::string_view>(
    {"chance", "stretch", "scale", "shift", "turn", "paint", "step", "byFamily", "mirror", "gap", "behind"});

constexpr ParameterSpec strokeParameter = {"stroke", ParameterSpec::Real, 0};
constexpr ParameterSpec fillParameter = {"fill", ParameterSpec::Chance, 0};

bool flagOf(const Yaml &entry, std::string_view key)
{
    const Yaml *value = entry.find(key);
    return value && value->flag();
}

Child childWithoutRule(const Yaml &entry)
{
    Child child = {entry.key(), hash(entry.key()), entry.line(), noRule, {}};
    child.numbers.reserve(childParameters.size());
    for (const ParameterSpec &parameter : childParameters) {
        child.numbers.emplace_back(parameter, entry);
    }
    return child;
}

std::string checkedWord(const Yaml &at, const std::string &word)
{
    constexpr qsizetype longestWord = 60;
    const QString text = QString::fromStdString(word);
    const bool hasControls = std::ranges::any_of(text, [](QChar each) { return !each.isPrint(); });
    if (text.size() > longestWord || hasControls || text != text.toLower().simplified()) {
        at.fail(i18n("%1 must be in small letters, with single spaces, and no longer than %2 characters", inQuotes(word), longestWord));
    }
    return word;
}

}

Term readTerm(const Yaml &entry)
{
    Term term = {checkedWord(entry, entry.key()), {}, flagOf(entry, "plural")};
    if (const Yaml *also = entry.find("also")) {
        for (const Yaml &word : also->list()) {
            term.synonyms.push_back(checkedWord(word, word.text()));
        }
    }
    return term;
}

RuleReader::RuleReader(const LookFiles &files, std::span<const std::string_view> roles)
    : m_files(files)
    , m_roles(roles)
{
}

std::vector<RuleId> RuleReader::declare(const Yaml &section)
{
    if (section.map().empty() || section.map().size() > Limits::options) {
        section.fail(i18n("a section has from 1 to %1 rules", Limits::options));
    }
    std::vector<RuleId> declared;
    for (const Yaml &entry : section.map()) {
        declared.push_back(static_cast<RuleId>(rules.size()));
        if (!m_names.emplace(entry.key(), declared.back()).second) {
            entry.fail(i18n("%1 is given twice", inQuotes(entry.key())));
        }
        rules.emplace_back();
    }
    return declared;
}

void RuleReader::define(const Yaml &section, bool hasTerms)
{
    for (const Yaml &entry : section.map()) {
        Rule rule = readRule(entry, hasTerms ? std::vector<std::string_view>{"also", "plural"} : std::vector<std::string_view>());
        rule.name = entry.key();
        rule.term = hasTerms ? readTerm(entry) : Term();
        rules[m_names.at(entry.key())] = std::move(rule);
    }
}

RuleId RuleReader::ruleNamed(const Yaml &at, const std::string &name) const
{
    const auto found = m_names.find(name);
    if (found == m_names.end()) {
        at.fail(i18n("there is no rule %1", inQuotes(name)));
    }
    return found->second;
}

Rule RuleReader::readRule(const Yaml &entry, std::vector<std::string_view> keys)
{
    Rule rule = {.name = {}, .key = hash(entry.key()), .line = entry.line()};
    if (entry.find("choose")) {
        readChoice(entry, rule);
        keys.insert(keys.end(), {"choose", "byVariant"});
    } else if (entry.find("part")) {
        readPartRule(entry, rule);
        keys.insert(keys.end(), {"part", "sockets"});
    } else if (entry.find("generator")) {
        readGenerator(entry, rule, keys);
    } else {
        entry.fail(i18n("%1 needs one of the keys “choose”, “part” and “generator”", inQuotes(entry.key())));
    }
    keys.insert(keys.end(), {"least", "else", "face"});
    entry.allowKeys(keys);
    if (const Yaml *least = entry.find("least")) {
        rule.leastSize = least->number(0, 1);
    }
    if (const Yaml *otherwise = entry.find("else")) {
        rule.otherwise = ruleNamed(*otherwise, otherwise->text());
    }
    rule.hasFace = flagOf(entry, "face");
    return rule;
}

void RuleReader::readChoice(const Yaml &entry, Rule &rule) const
{
    const Yaml &options = entry.at("choose");
    for (const Yaml &option : options.isMap() ? options.map() : options.list()) {
        rule.options.push_back(options.isMap() ? Option{ruleNamed(option, option.key()), option.whole(1, Limits::weight)}
                                               : Option{ruleNamed(option, option.text()), 1});
    }
    if (rule.options.empty() || rule.options.size() > Limits::options) {
        options.fail(i18n("a choice has from 1 to %1 rules", Limits::options));
    }
    rule.byVariant = flagOf(entry, "byVariant");
}

void RuleReader::readPartRule(const Yaml &entry, Rule &rule)
{
    rule.kind = Rule::Kind::Part;
    const Yaml &file = entry.at("part");
    const QString name = QString::fromStdString(file.text());
    if (!m_files.contents().contains(name) || !file.text().ends_with(".svg")) {
        file.fail(i18n("the look's folder has no SVG file %1", inQuotes(file.text())));
    }
    rule.part = static_cast<int>(parts.indexOf(name));
    if (rule.part < 0) {
        rule.part = static_cast<int>(parts.size());
        parts.append(name);
    }
    if (const Yaml *sockets = entry.find("sockets")) {
        for (const Yaml &socket : sockets->map()) {
            rule.children.push_back(readChild(socket));
        }
    }
}

void RuleReader::readGenerator(const Yaml &entry, Rule &rule, std::vector<std::string_view> &keys)
{
    std::array<std::string_view, choosableGenerators> names;
    for (int index = 0; index < choosableGenerators; ++index) {
        names[index] = nameOf(static_cast<Generator>(index));
    }
    rule.kind = Rule::Kind::Generator;
    rule.generator = static_cast<Generator>(entry.at("generator").oneOf(names));
    const Operator &generator = operatorOf(rule.generator);
    for (const ParameterSpec &parameter : generator.parameters) {
        rule.numbers.emplace_back(parameter, entry);
    }
    rule.numbers.emplace_back(strokeParameter, entry);
    rule.numbers.emplace_back(fillParameter, entry);
    keys.emplace_back("generator");
    std::ranges::transform(rule.numbers, std::back_inserter(keys), [](const Number &number) { return number.spec->name; });
    for (int slot = 0; slot < std::ssize(generator.slotSpecs); ++slot) {
        keys.emplace_back(generator.slotSpecs[slot].name);
        if (const Yaml *child = entry.find(keys.back())) {
            rule.children.push_back(readChild(*child));
            rule.children.back().slot = slot;
        }
    }
}

Child RuleReader::readChild(const Yaml &entry)
{
    Child child = childWithoutRule(entry);
    if (!entry.isMap()) {
        child.rule = ruleNamed(entry, entry.text());
        return child;
    }
    std::vector<std::string_view> keys(childKeys.begin(), childKeys.end());
    if (const Yaml *use = entry.find("use")) {
        keys.emplace_back("use");
        entry.allowKeys(keys);
        child.rule = ruleNamed(*use, use->text());
    } else {
        Rule rule = readRule(entry, keys);
        child.rule = static_cast<RuleId>(rules.size());
        rules.push_back(std::move(rule));
    }
    if (const Yaml *paint = entry.find("paint")) {
        child.paint = paintNamed(paint->text(), m_roles);
        if (!child.paint) {
            paint->fail(i18n("%1 is not one of: own, inlay, cut, %2", inQuotes(paint->text()), listed(m_roles)));
        }
    }
    child.isDeeper = !entry.find("step") || entry.at("step").whole(0, 1) == 1;
    child.byFamily = flagOf(entry, "byFamily");
    child.mirror = flagOf(entry, "mirror");
    child.gap = flagOf(entry, "gap");
    child.behind = flagOf(entry, "behind");
    return child;
}

Child RuleReader::readStance(const Yaml &entry) const
{
    entry.allowKeys(std::to_array<std::string_view>({"stretch", "turn"}));
    return childWithoutRule(entry);
}

}
