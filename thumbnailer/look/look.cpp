// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/look/look.h"

#include "grammar/emblems/tables.h"
#include "grammar/tables.h"
#include "identity/name/vocabulary.h"
#include "textures/core/texturelook.h"
#include "thumbnailer/look/bindingtable.h"
#include "thumbnailer/look/foldertable.h"

namespace Scenery
{
namespace
{

constexpr FolderTable lookOneFolder;

const FolderTable &lookTwoFolder()
{
    static const BindingTable binding;
    static const FolderTable folder = {.glyphCenter = {32, 37.5}, .glyphSide = 24, .leastSizeWithGlyph = 32, .binding = &binding};
    return folder;
}

}

Looks allLooks()
{
    // The maximum of "look" in scenery.kcfg is the last number here.
    static const std::array looks = {
        Look{1, lookOneVocabulary(), Grammar::lookOneTables, lookOneTextures(), lookOneFolder},
        Look{2, lookTwoVocabulary(), Grammar::lookOneTables, lookTwoTextures(), lookTwoFolder(), &Grammar::lookTwoEmblems},
    };
    return looks;
}

const Look &lookOf(const Settings &settings, int pinned, Looks looks)
{
    for (const int number : {pinned, settings.look}) {
        if (const auto found = std::ranges::find(looks, number, &Look::number); found != looks.end()) {
            return *found;
        }
    }
    return looks.front();
}

}
