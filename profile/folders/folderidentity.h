// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/survey.h"
#include "profile/pins/backdroppin.h"

namespace Scenery
{

/// Who a folder is, and what the user chose for it.
struct FolderIdentity {
    /// In its canonical spelling.
    Location location;
    /// The seed of the place. No pin changes it.
    Seed seed = 0;
    /// The folder's own pin, or else that of the nearest folder above that has one for its subfolders.
    std::optional<BackdropPin> pin;
    bool pinIsInherited = false;
    /// The color that the user gave it in Dolphin's own menu.
    std::optional<Rgb> givenColor;

    std::optional<FolderKey> key;
    /// Whether the store knows its key.
    bool remembered = false;
    /// Whether the seed of its path is taken, by a folder that once had that path.
    bool displaced = false;
    /// The row of its own pin, if that is stored under an alias of the folder.
    std::optional<Seed> aliasPlace;

    /// Whether opening it would tell the store anything.
    bool hasNews = false;
    /// Whether that news is of a move or a restore, here or above. Until it is noted, each look at the folder may cost a search.
    bool isUnsettled = false;
};

/// The folder need not exist. This changes nothing. With a store that cannot be used the seed is that of the path. Throws StoreBusy.
FolderIdentity identifyFolder(const Location &location, const Transaction &read = readStoreOrEmpty);

/// Whether the place is one to leave alone, by the way that led to it or by its canonical spelling.
bool isExcluded(const Location &opened, const Location &canonical, const Settings &settings);

/// How pins name their folder: "~/..." at home, so that they suit any user name, and else as Location::toText(). And back.
QString portableText(const Location &location, const QString &home = homeFolder());
Location fromPortableText(const QString &text, const QString &home = homeFolder());

}
