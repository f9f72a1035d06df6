// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/name/nameidentity.h"

#include "identity/name/numbering.h"
#include "support/bytes.h"

#include <ranges>

namespace Scenery
{
namespace
{

// Keys that keep the seeds of one text apart.
enum Purpose : Seed { Clan = 1, Family, Variant, Series, Numbering, Mark };

Seed hashText(QStringView text, Purpose purpose)
{
    const QByteArray bytes = toBytes(text);
    return hash({bytes.constData(), static_cast<std::size_t>(bytes.size())}, purpose);
}

QString clanPart(const Vocabulary &vocabulary, const QString &word)
{
    switch (word.front().script()) {
    case QChar::Script_Han:
        return word.left(vocabulary.hanClanLength);
    case QChar::Script_Thai:
    case QChar::Script_Lao:
    case QChar::Script_Khmer:
    case QChar::Script_Myanmar:
        return word.left(vocabulary.unspacedClanLength);
    default:
        return word;
    }
}

QStringList textsOf(const QList<Word> &words, bool (*wanted)(const Word &))
{
    QStringList texts;
    for (const Word &word : words) {
        if (wanted(word)) {
            texts.append(word.text);
        }
    }
    return texts;
}

bool startsWithDate(const QString &digits)
{
    return digits.size() >= 8 && (digits.startsWith(u"19") || digits.startsWith(u"20")) && digits.sliced(4, 2).toInt() <= 12;
}

/**
 * Groups the names that have no meaningful word, such as IMG_0041, Screenshot_20240301_1200 and 2024-03-01.log.
 * One look for a whole camera roll would be useless, so a month or a hundred numbers make a clan, and a day or ten a family.
 */
void groupByNumber(NameIdentity &identity)
{
    const QStringList parts =
        textsOf(identity.words, [](const Word &word) { return word.role != Word::Role::Extension && !word.isNumber(); });
    const QStringList common = textsOf(identity.words, [](const Word &word) { return word.role == Word::Role::Common; });
    const QString digits =
        textsOf(identity.words, [](const Word &word) { return word.role == Word::Role::Mark && word.isNumber(); }).join(QString());
    const auto digest = std::ranges::find_if(parts, [](const QString &part) { return part.startsWith(u'#'); });

    QString lead = common.isEmpty() ? parts.value(0) : common.join(u' ');
    if (digest != parts.end()) {
        lead = *digest;
    } else if (lead.isEmpty() && digits.isEmpty()) {
        lead = identity.name;
    }
    const bool dated = startsWithDate(digits);
    const auto group = [&](qsizetype length) { return QString(lead + u' ' + digits.first(std::max<qsizetype>(length, 0))).trimmed(); };
    identity.clan = group(dated ? 6 : digits.size() - 2);
    identity.family = group(dated ? 8 : digits.size() - 1);
}

/// Splits the name into its last number, not counting one in the extension, and the rest.
void findSerial(NameIdentity &identity, const Vocabulary &vocabulary)
{
    const auto reversed = identity.words | std::views::reverse;
    const auto number = std::ranges::find_if(reversed, [](const Word &word) { return word.role == Word::Role::Mark && word.isNumber(); });
    QString rest = identity.name;
    if (number != reversed.end()) {
        qsizetype from = -1;
        if (const Word &last = identity.words.last(); last.role == Word::Role::Extension) {
            from = rest.lastIndexOf(u'.');
        }
        rest.replace(rest.lastIndexOf(number->text, from), number->text.size(), QChar::Null);
        for (const QChar digit : number->text) {
            identity.seeds.padding += identity.seeds.serial == 0 && digit.digitValue() == 0 ? 1 : 0;
            identity.seeds.serial = identity.seeds.serial * 10 + digit.digitValue();
        }
    }
    identity.seeds.series = hashText(rest, Series);
    identity.seeds.foldedSeries = hashText(rest.toCaseFolded(), Series);
    for (const Word &word : std::as_const(identity.words)) {
        const bool serial = number != reversed.end() && &word == &*number;
        if (word.role == Word::Role::Mark && !serial && !vocabulary.versionMarks.contains(word.text)) {
            identity.seeds.numbering = derive(identity.seeds.numbering, hashText(word.text, Numbering));
        }
    }
}

/// The last word with meaning after the first. Failing that, it is the rest of the first, or a word such as "test" or the "B" of "Plan B".
QString companionOf(const NameIdentity &identity, const Word &leader, const Vocabulary &vocabulary)
{
    QString common;
    for (qsizetype index = identity.words.size() - 1; index >= 0; --index) {
        const Word &word = identity.words[index];
        if (word.role == Word::Role::Meaning && word.text != leader.text) {
            return clanPart(vocabulary, word.text);
        }
        const bool beforeNumber = index + 1 < identity.words.size() && identity.words[index + 1].isNumber();
        const bool isArticle = vocabulary.articles.contains(word.text) && &word < &leader;
        if (common.isEmpty() && word.role == Word::Role::Common && !isArticle && !beforeNumber) {
            common = word.text;
        }
    }
    return leader.text.size() > identity.clan.size() ? leader.text.right(identity.clan.size()) : common;
}

/// @p whole is the name with its tools' marks.
std::optional<std::uint64_t> markOf(const NameIdentity &identity, QStringView whole, const Vocabulary &vocabulary)
{
    static const QStringList commonest = QStringLiteral("final draft copy old new backup edited revised latest bak orig").split(u' ');
    std::optional<std::uint64_t> mark;
    const auto add = [&](QStringView text) {
        const qsizetype place = commonest.indexOf(text);
        const std::uint64_t own = place >= 0 ? place : hashText(text, Mark);
        mark = mark ? derive(*mark, own) : own;
    };
    for (const Word &word : identity.words) {
        if (word.role >= Word::Role::Mark && vocabulary.versionMarks.contains(word.text)) {
            add(word.text);
        }
    }
    if (whole != identity.name) {
        QStringView plain = identity.name;
        for (; !plain.isEmpty() && plain.front() == whole.front(); plain = plain.sliced(1)) {
            whole = whole.sliced(1);
        }
        for (; !plain.isEmpty() && plain.back() == whole.back(); plain.chop(1)) {
            whole.chop(1);
        }
        add(whole);
    }
    return mark;
}

int casingOf(const NameIdentity &identity)
{
    const bool hasExtension = !identity.words.isEmpty() && identity.words.last().role == Word::Role::Extension;
    const QStringView stem = QStringView(identity.name).left(hasExtension ? identity.name.lastIndexOf(u'.') : -1);
    const auto capitals = std::ranges::count_if(stem, [](QChar each) { return each.isUpper(); });
    return capitals <= 1 ? static_cast<int>(capitals) : std::ranges::none_of(stem, [](QChar each) { return each.isLower(); }) ? 2 : 3;
}

}

NameIdentity identify(const QString &name, const Vocabulary &vocabulary)
{
    NameIdentity identity;
    const QString whole = name.normalized(QString::NormalizationForm_C);
    identity.name = vocabulary.withoutToolMarks(whole);
    identity.words = wordsOf(identity.name, vocabulary);

    const auto leader = std::ranges::find(identity.words, Word::Role::Meaning, &Word::role);
    if (leader == identity.words.end()) {
        groupByNumber(identity);
    } else {
        identity.clan = clanPart(vocabulary, leader->text);
        identity.family = textsOf(identity.words, [](const Word &word) { return word.role <= Word::Role::Common; }).join(u' ');
        if (const QString companion = companionOf(identity, *leader, vocabulary); !companion.isEmpty()) {
            identity.seeds.companion = hashText(companion, Clan);
        }
    }
    identity.seeds.clan = hashText(identity.clan, Clan);
    identity.seeds.family = hashText(identity.family, Family);
    identity.seeds.variant = hashText(whole, Variant);
    findSerial(identity, vocabulary);
    identity.seeds.number = numberOf(identity.words);
    identity.seeds.mark = markOf(identity, whole, vocabulary);
    identity.seeds.casing = casingOf(identity);
    if (identity.name != whole) {
        // A tool's mark changes the small traits, and no others.
        identity.seeds.series = hashText(whole, Series);
        identity.seeds.foldedSeries = identity.seeds.series;
        identity.name = whole;
    }
    return identity;
}

NameSeeds varied(NameSeeds seeds, std::uint32_t variation)
{
    if (variation != 0) {
        for (Seed *seed : {&seeds.clan, &seeds.family, &seeds.variant, &seeds.series, &seeds.foldedSeries}) {
            *seed = derive(*seed, variation);
        }
        seeds.companion = seeds.companion ? std::optional(derive(*seeds.companion, variation)) : std::nullopt;
    }
    return seeds;
}

}
