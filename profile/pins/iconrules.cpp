// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/iconrules.h"

#include "identity/name/nameidentity.h"

namespace Scenery
{

IconRules::IconRules(const QList<IconChoice> &rules)
{
    for (const IconChoice &choice : rules) {
        Rule &rule = m_rules.emplace_back(choice);
        Sketch &needs = m_needs.emplace_back();
        if (choice.scope == IconScope::Pattern) {
            for (const Glob::Folded &run : rule.glob.emplace(choice.text).literals()) {
                needs |= sketchOf(run);
            }
            continue;
        }
        const NameIdentity identity = identify(choice.text, lookTwoVocabulary());
        rule.family = identity.family;
        for (const Word &word : identity.words) {
            needs |= word.role == Word::Role::Meaning ? sketchOf(Glob::fold(word.text)) : Sketch();
        }
    }
}

IconRules::Sketch IconRules::sketchOf(const Glob::Folded &text)
{
    constexpr std::uint32_t golden = 0x9E3779B1;
    Sketch sketch;
    for (std::size_t at = 0; at < text.size(); ++at) {
        sketch.set(text[at] * golden >> 24);
        sketch.set((text[at] + (at > 0 ? text[at - 1] << 8 : 0)) * golden >> 24);
    }
    return sketch;
}

const IconChoice *IconRules::firstFor(const QString &name) const
{
    if (m_rules.empty()) {
        return nullptr;
    }
    const Glob::Folded folded = Glob::fold(name);
    const Sketch lacking = ~sketchOf(folded);
    std::optional<QString> family;
    for (std::size_t index = 0; index < m_rules.size(); ++index) {
        if ((m_needs[index] & lacking).any()) {
            continue;
        }
        const Rule &rule = m_rules[index];
        if (rule.glob ? rule.glob->matches(folded) : rule.family == (family ? *family : family.emplace(familyOf(name)))) {
            return &rule.choice;
        }
    }
    return nullptr;
}

QString familyOf(const QString &name)
{
    return identify(name, lookTwoVocabulary()).family;
}

}
