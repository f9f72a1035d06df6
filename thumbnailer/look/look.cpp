// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/look/look.h"

#include "grammar/look1/tables.h"
#include "grammar/look2/emblem.h"
#include "grammar/look2/tables.h"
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
    static const Grammar::DesignGrammar stickers(Grammar::lookOneTables);
    static const Grammar::EmblemGrammar emblems(Grammar::lookTwoEmblems);
    // The maximum of "look" in scenery.kcfg is the last number here.
    static const std::array looks = {
        Look{1, lookOneVocabulary(), stickers, lookOneTextures(), lookOneFolder},
        Look{2, lookTwoVocabulary(), emblems, lookTwoTextures(), lookTwoFolder()},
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
