// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "thumbnailer/icons/iconsource.h"

#include <set>

// The words are the look's own, and are not translated.

namespace Scenery
{

/// Such as "green heron with a yellow bell and a red star". Empty if there are no mentions.
QString descriptionOf(std::span<const Grammar::Mention> mentions);

/// What a pin needs in order to have a subject: nothing if the user's icons have words, and otherwise the newest look.
IconPin pinForSubjects(const Settings &settings);

/// What someone remembers of an icon, such as "green heron", "bird with a bell" or a whole description.
class IconQuery
{
public:
    /// A word may be cut short. Throws UsageError for one that the look does not know.
    IconQuery(const QString &text, const Grammar::IconGrammar &grammar);

    bool isEmpty() const;
    /// A color counts for the thing after it, or else for the subject. A thing may be anywhere in the icon.
    bool matches(std::span<const Grammar::Mention> mentions) const;
    /// Whether the first thing that it names, if any, is this one.
    bool leadsWith(const Grammar::Term &thing) const;

private:
    using Names = std::set<std::string, std::less<>>;
    struct Clause {
        Names colors;
        Names things;
        /// One word, which may mean either.
        bool isEither = true;
    };

    std::vector<Clause> m_clauses;
};

/// For each subject that fits the query, the first pin that gives the name such an icon.
QList<IconPin> subjectPins(const QString &name, const QString &query, const Settings &settings);

}
