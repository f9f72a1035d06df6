// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/icongrammar.h"
#include "grammar/rules/lookfiles.h"

// Looks that are data, which the setting `iconLook` puts in the place of the numbered look's icons. Each is known by an id:
// "doodles", or the hash of its files. So an id always stands for the same pictures. All of this is thread-safe.

namespace Scenery
{

constexpr QLatin1StringView doodlesId{"doodles"};

bool isIconLookId(const QString &text);

/// Look 3 stands in for a look that is missing or damaged, with a line in the log. No file is read before the first icon is wanted.
std::shared_ptr<const Grammar::IconGrammar> iconLookOf(const QString &id);

/// Throws an Error if it is missing or damaged.
Grammar::Rules::LookFiles filesOfIconLook(const QString &id);

/// Reads and checks the look in the folder, and returns its id. This process knows the id until it tries the next look. Throws Error.
QString tryIconLook(const QString &folder);

/// Checks the look in the folder, keeps a copy, and returns its id. Throws Error.
QString installIconLook(const QString &folder);

/// Writes the files into a new folder, whole or not at all. Throws Error.
void writeLook(const Grammar::Rules::LookFiles &files, const QString &folder);

struct IconLook {
    QString id;
    QString title;
};

/// The doodles, and then those that are installed and whole.
QList<IconLook> iconLooks();

}
