// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/iconwords.h"

#include "identity/name/nameidentity.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using Grammar::Mention;
using Grammar::Term;

constexpr qsizetype longestPhrase = 4;
/// How many descriptions a search for pins looks at, among all subjects.
constexpr int searchedVariations = 20'000;

QString phraseOf(const Mention &mention)
{
    return QString::fromStdString(mention.color->name + ' ' + mention.thing->name);
}

std::set<std::string, std::less<>> namesOf(std::span<const Term *const> terms, const QString &phrase, bool mayBeCutShort)
{
    const std::string word = phrase.toStdString();
    const auto fits = [&](const std::string &name) { return mayBeCutShort ? name.starts_with(word) : name == word || name + 's' == word; };
    std::set<std::string, std::less<>> names;
    for (const Term *term : terms) {
        if (fits(term->name) || std::ranges::any_of(term->synonyms, fits)) {
            names.insert(term->name);
        }
    }
    return names;
}

}

QString descriptionOf(std::span<const Mention> mentions)
{
    QString text = mentions.empty() ? QString() : phraseOf(mentions.front());
    for (std::size_t index = 1; index < mentions.size(); ++index) {
        const QString phrase = phraseOf(mentions[index]);
        text += index == 1 ? " with "_L1 : index + 1 < mentions.size() ? ", "_L1 : " and "_L1;
        text += (mentions[index].thing->isPlural ? ""_L1 : "aeiou"_L1.contains(phrase.front()) ? "an "_L1 : "a "_L1) + phrase;
    }
    return text;
}

IconPin pinForSubjects(const Settings &settings)
{
    return {.look = IconSource({}, settings, {}).grammar().subjects().empty() ? allLooks().back().number : 0};
}

IconQuery::IconQuery(const QString &text, const Grammar::IconGrammar &grammar)
{
    static const QRegularExpression separator(u"[\\s,;.]+"_s);
    static const QStringList fillers = u"a an the and with under"_s.split(u' ');
    const std::vector<const Term *> colors = grammar.colors();
    const std::vector<const Term *> things = grammar.things();
    QStringList words = text.toLower().split(separator, Qt::SkipEmptyParts);
    const auto take = [&](qsizetype count, bool mayBeCutShort) {
        const QString phrase = words.first(count).join(u' ');
        Clause clause = {namesOf(colors, phrase, mayBeCutShort), namesOf(things, phrase, mayBeCutShort)};
        words.remove(0, clause.colors.empty() && clause.things.empty() ? 0 : count);
        return clause.colors.empty() && clause.things.empty() ? std::nullopt : std::optional(std::move(clause));
    };
    for (bool followsColor = false; !words.isEmpty();) {
        if (fillers.contains(words.first())) {
            words.removeFirst();
            followsColor = false;
            continue;
        }
        std::optional<Clause> clause;
        for (const bool mayBeCutShort : {false, true}) {
            for (qsizetype count = std::min(words.size(), longestPhrase); count > 0 && !clause; --count) {
                clause = take(count, mayBeCutShort);
            }
        }
        if (!clause) {
            throw UsageError(i18n("no icon has a thing or a color called “%1”", printable(words.first().left(80))));
        }
        if (std::exchange(followsColor, false) && !clause->things.empty()) {
            m_clauses.back() = {m_clauses.back().colors, clause->things, false};
        } else {
            followsColor = !clause->colors.empty();
            m_clauses.push_back(*clause);
        }
    }
}

bool IconQuery::isEmpty() const
{
    return m_clauses.empty();
}

bool IconQuery::matches(std::span<const Mention> mentions) const
{
    return std::ranges::all_of(m_clauses, [&](const Clause &clause) {
        return std::ranges::any_of(mentions, [&](const Mention &mention) {
            const bool hasThing = clause.things.contains(mention.thing->name);
            const bool hasColor = clause.colors.contains(mention.color->name);
            return clause.isEither ? hasThing || (hasColor && mention.element == Grammar::Element::Subject) : hasThing && hasColor;
        });
    });
}

bool IconQuery::leadsWith(const Term &thing) const
{
    const auto first = std::ranges::find_if(m_clauses, [](const Clause &clause) { return !clause.isEither || clause.colors.empty(); });
    return first == m_clauses.end() || first->things.contains(thing.name);
}

QList<IconPin> subjectPins(const QString &name, const QString &query, const Settings &settings)
{
    IconPin pin = pinForSubjects(settings);
    const IconSource source(name, settings, pin);
    const IconQuery wanted(query, source.grammar());
    std::vector<const Term *> subjects = source.grammar().subjects();
    std::erase_if(subjects, [&](const Term *subject) { return !wanted.leadsWith(*subject); });
    std::ranges::sort(subjects, {}, &Term::name);

    Grammar::DesignOptions options = designOptions(settings);
    QList<IconPin> pins;
    for (const Term *subject : subjects) {
        options.subject = subject->name;
        pin.subject = QString::fromStdString(subject->name);
        for (pin.variation = 0; pin.variation <= searchedVariations / std::ssize(subjects); ++pin.variation) {
            const std::vector<Mention> mentions = source.grammar().describe(varied(source.seeds(), pin.variation), options, {});
            if (wanted.matches(mentions)) {
                pins.append(pin);
                break;
            }
        }
    }
    return pins;
}

}
