// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QByteArray>
#include <QList>

namespace Scenery
{

/// What md4c is asked to know: CommonMark with GitHub's tables, tasks and strikethrough, and wiki links.
unsigned markdownFlags();

/**
 * A note in the Markdown that md4c knows. Comments are gone, and for whatever else notes vaults add there is a token, which md4c
 * takes for a word. Code is left as it is.
 */
struct PlainMarkdown {
    /// A token is the number of its extra between these.
    static constexpr char tokenStart = '\x1D';
    static constexpr char tokenEnd = '\x1E';
    /// Takes the place of the "!" of an ![[embedded]] file, so that a wiki link follows.
    static constexpr char embedMark = '\x1F';

    struct Extra {
        enum class Kind { Formula, FootnoteMark, Footnote, Callout, HighlightStart, HighlightEnd, BlockId };

        Kind kind = Kind::Formula;
        /// As it is written.
        QByteArray source;
        /// A footnote's label, a callout's type or a block's id.
        QByteArray name = {};
    };

    explicit PlainMarkdown(QByteArray note);
    /// Text in which only links mean anything.
    static PlainMarkdown ofText(const QByteArray &text);

    /// With each token and mark as it was written.
    QByteArray restored(QByteArrayView part) const;

    QByteArray text;
    QList<Extra> extras;
};

}
