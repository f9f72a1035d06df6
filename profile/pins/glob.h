// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

#include <vector>

namespace Scenery
{

/**
 * A pattern for whole names, as in a shell, but in any letter case: "*", "?", "[a-z]", "[!a-z]", and "\" before a character that
 * stands for itself.
 *
 * fnmatch() depends on the host's locale, and a regular expression takes exponential time for many stars.
 */
class Glob
{
public:
    /// Characters in NFC with their case folded.
    using Folded = std::u32string;
    static Folded fold(const QString &text);

    /// Throws UsageError for a pattern that does not hold together.
    explicit Glob(const QString &pattern);
    static void check(const QString &pattern);

    /// The pattern that fits only this text.
    static QString escape(const QString &text);
    /// A name that stands for those that fit, in a picture.
    static QString exampleOf(const QString &pattern);

    bool matches(const Folded &name) const;
    /// The runs of characters that every name that fits has.
    std::vector<Folded> literals() const;

private:
    struct Part {
        enum class Kind { Literal, Star, Among, NotAmong } kind;
        /// The character, or the first and last of each range.
        Folded characters = {};

        bool takes(char32_t character) const;
    };

    std::vector<Part> m_parts;
};

}
