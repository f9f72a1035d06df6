// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/settings/settings.h"

#include <span>

namespace Scenery
{

struct FolderTable;
struct TextureLook;
struct Vocabulary;

namespace Grammar
{
class IconGrammar;
}

/**
 * All that decides a picture, under the number that settings and pins record.
 *
 * People memorize pictures, so a released look never changes. Each layer below is handed its own part, and knows no numbers.
 */
struct Look {
    int number;
    const Vocabulary &vocabulary;
    const Grammar::IconGrammar &grammar;
    const TextureLook &textures;
    const FolderTable &folder;
};

using Looks = std::span<const Look>;

/// The looks that this version can draw, the oldest first.
Looks allLooks();

/// The look with a pin's number, or else the settings' (as for a number of 0), or else the oldest.
const Look &lookOf(const Settings &settings, int pinned = 0, Looks looks = allLooks());

}
