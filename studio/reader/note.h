// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/vault.h"
#include "thumbnailer/backdrop/recipe.h"

#include <QImage>

namespace Scenery
{

/// A note as it is read from the disk, with all that its page needs.
struct Note {
    /// In logical pixels at zoom 1, which are the units of a page.
    static constexpr int pageWidth = 680;
    static constexpr int pageMargin = 44;

    struct Link {
        /// As it is written, for people.
        QString address;
        /// Empty unless it leads to a note.
        QString note;
        QString heading;
        /// Whether it is known to lead to no file.
        bool isDead = false;
    };

    QString path;
    QString html;
    QList<Link> links;
    QList<QImage> pictures;
    BackdropRecipe paper;
};

/// Any thread may call it. A note that cannot be read has the cause as its text.
Note readNote(const QString &path, const NoteIndex &index, const Viewing &viewing);

}
