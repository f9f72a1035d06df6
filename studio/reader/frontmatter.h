// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QByteArray>
#include <QList>

namespace Scenery
{

struct NoteProperty {
    QByteArray name;
    /// The items of a list have commas between them.
    QByteArray value;
};

/// Removes the YAML from the start of a note, and returns what it says. Text between two rules that is not YAML stays in the note.
QList<NoteProperty> takeFrontMatter(QByteArray &note);

}
