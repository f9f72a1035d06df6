// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QList>
#include <QSize>
#include <QString>

#include <functional>

// Markdown as GitHub and notes vaults have it. One parser serves the index and the page, so that they agree on what is a link.

namespace Scenery
{

/// Laying out a note of this size holds up the window for a second or two.
constexpr qsizetype maxNoteBytes = 1 << 20;

/// A link or a picture, as it is written.
struct NoteLink {
    enum class Kind { Path, Wiki, Address };

    Kind kind = Kind::Path;
    /// Empty for the same note.
    QString target;
    /// What follows the "#".
    QString heading;
};

/// The links of a file in any Unicode encoding or in Windows-1252. They include [[embedded]] files, but no other pictures.
QList<NoteLink> linksIn(const QByteArray &file);

/// For QTextDocument. The address of a link is its number, and that of a picture is "picture:" and its number.
struct NoteMarkup {
    /// A table, or nothing.
    QString properties;
    /// A footnote has the anchor "[^label]", and a block with an id has "^id".
    QString body;
};

/// These hear the links and the pictures of a note in their order.
struct NoteContents {
    /// Tells whether the link may lead anywhere.
    std::function<bool(const NoteLink &)> addLink;
    /// Gives the picture's size on the page, or an invalid size if it has none to show.
    std::function<QSize(const NoteLink &)> addPicture;
};

/// HTML in the file stays text, but for its comments and line breaks.
NoteMarkup markupOf(const QByteArray &file, const NoteContents &contents);

}
