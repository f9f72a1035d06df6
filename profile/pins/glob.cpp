// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/glob.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

namespace Scenery
{

Glob::Folded Glob::fold(const QString &text)
{
    return text.normalized(QString::NormalizationForm_C).toCaseFolded().toStdU32String();
}

Glob::Glob(const QString &pattern)
{
    if (pattern.contains(u'/')) {
        throw UsageError(i18n("the pattern “%1” has a slash, but a pattern is for names and not for paths", printable(pattern.left(200))));
    }
    const Folded text = fold(pattern);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == U'*' || text[at] == U'?') {
            m_parts.push_back({text[at] == U'*' ? Part::Kind::Star : Part::Kind::NotAmong});
        } else if (text[at] != U'[') {
            at += text[at] == U'\\' && at + 1 < text.size() ? 1 : 0;
            m_parts.push_back({Part::Kind::Literal, {text[at]}});
        } else {
            const bool negated = text[at + 1] == U'!' || text[at + 1] == U'^';
            const std::size_t first = at + (negated ? 2 : 1);
            at = text.find(U']', first + 1);
            if (at == Folded::npos) {
                throw UsageError(
                    i18n("the pattern “%1” has a [ without a ]; write \\[ for the bracket itself", printable(pattern.left(200))));
            }
            Part &part = m_parts.emplace_back(negated ? Part::Kind::NotAmong : Part::Kind::Among);
            for (std::size_t each = first; each < at; ++each) {
                part.characters += text[each];
                each += text[each + 1] == U'-' && each + 2 < at ? 2 : 0;
                part.characters += text[each];
            }
        }
    }
}

void Glob::check(const QString &pattern)
{
    static_cast<void>(Glob(pattern));
}

QString Glob::escape(const QString &text)
{
    QString pattern;
    for (const QChar each : text) {
        if (QStringView(u"*?[\\").contains(each)) {
            pattern += u'\\';
        }
        pattern += each;
    }
    return pattern;
}

QString Glob::exampleOf(const QString &pattern)
{
    const QString name = QString(pattern).removeIf([](QChar each) { return QStringView(u"*?[]\\").contains(each); }).trimmed();
    return name.isEmpty() || name.startsWith(u'.') ? i18nc("a sample file name", "Example") + name : name;
}

bool Glob::Part::takes(char32_t character) const
{
    if (kind == Kind::Literal) {
        return characters.front() == character;
    }
    bool among = false;
    for (std::size_t range = 0; range < characters.size(); range += 2) {
        among = among || (characters[range] <= character && character <= characters[range + 1]);
    }
    return among == (kind == Kind::Among);
}

bool Glob::matches(const Folded &name) const
{
    // Only the last star need ever take more, so this is at worst the product of the two lengths.
    auto part = m_parts.begin();
    auto star = m_parts.end();
    for (std::size_t at = 0, takenByStar = 0; at < name.size();) {
        if (part != m_parts.end() && part->kind == Part::Kind::Star) {
            star = part++;
            takenByStar = at;
        } else if (part != m_parts.end() && part->takes(name[at])) {
            ++part;
            ++at;
        } else if (star != m_parts.end()) {
            part = star + 1;
            at = ++takenByStar;
        } else {
            return false;
        }
    }
    return std::all_of(part, m_parts.end(), [](const Part &rest) { return rest.kind == Part::Kind::Star; });
}

std::vector<Glob::Folded> Glob::literals() const
{
    std::vector<Folded> runs(1);
    for (const Part &part : m_parts) {
        if (part.kind == Part::Kind::Literal) {
            runs.back() += part.characters;
        } else if (!runs.back().empty()) {
            runs.emplace_back();
        }
    }
    return runs;
}

}
