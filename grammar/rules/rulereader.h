// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/rules/rule.h"
#include "grammar/rules/yaml.h"

#include <QStringList>

#include <map>

namespace Scenery::Grammar::Rules
{

class LookFiles;

/// Turns the sections of look.yaml that hold rules into a list of them. Rules may name those that come later.
class RuleReader
{
public:
    RuleReader(const LookFiles &files, std::span<const std::string_view> roles);

    /// Makes the names of a section known. All sections are declared before any is defined.
    std::vector<RuleId> declare(const Yaml &section);
    /// With @p hasTerms its rules can be subjects, and may have synonyms.
    void define(const Yaml &section, bool hasTerms);

    /// An entry of "sockets".
    Child readChild(const Yaml &entry);
    /// How each subject stands: a child that has no rule.
    Child readStance(const Yaml &entry) const;

    std::vector<Rule> rules;
    /// The names of the parts' files.
    QStringList parts;

private:
    RuleId ruleNamed(const Yaml &at, const std::string &name) const;
    /// @p keys are those that the map may have besides a rule's own.
    Rule readRule(const Yaml &entry, std::vector<std::string_view> keys);
    void readChoice(const Yaml &entry, Rule &rule) const;
    void readPartRule(const Yaml &entry, Rule &rule);
    void readGenerator(const Yaml &entry, Rule &rule, std::vector<std::string_view> &keys);

    const LookFiles &m_files;
    std::span<const std::string_view> m_roles;
    std::map<std::string, RuleId, std::less<>> m_names;
};

/// The words of a subject or a color, from its key and its "also".
Term readTerm(const Yaml &entry);

}
