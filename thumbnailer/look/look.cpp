// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/look/look.h"

#include "grammar/look1/tables.h"
#include "grammar/look2/emblem.h"
#include "grammar/look2/tables.h"
#include "grammar/rules/rulegrammar.h"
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

/// Pale paper and plain cloth in one hue. The cloth leaves the middle to the glyph, which is printed straight on the paper.
const FolderTable &lookThreeFolder()
{
    static const BindingTable binding = [] {
        const auto box = BindingTable::box;
        BindingTable three;
        three.palePaper = {96, 85, 0.045, 0.095, 5, 1.1};
        three.deepPaper = {88, 74, 0.075, 0.125, 11, 1.1};
        three.cloths = {{42, 0, 0}, {52, 0, 0}, {62, 0, 0}};
        three.leastStep = 0;
        three.cuts = {
            {},
            {box(0, 0, 0.17, 1)},
            {box(0.83, 0, 1, 1)},
            {box(0, 0, 0.1, 1), box(0.9, 0, 1, 1)},
            {box(0.08, 0, 0.17, 1), box(0.83, 0, 0.92, 1)},
            {box(0.08, 0, 0.18, 1)},
            {{{0, 0.6}, {0.28, 1}, {0, 1}}, {{1, 0.6}, {1, 1}, {0.72, 1}}},
            {{{0, 0}, {0.33, 0}, {0, 0.48}}, {{1, 1}, {0.72, 1}, {1, 0.6}}},
            {{{1, 0}, {0.72, 0}, {1, 0.4}}, {{0, 1}, {0.28, 1}, {0, 0.6}}},
            {{{1, 0}, {0.66, 0}, {1, 0.5}}},
            {box(0, 0, 0.14, 1), {{1, 0.68}, {1, 1}, {0.78, 1}}, {{0.78, 0}, {1, 0}, {1, 0.32}}},
        };
        three.backStep = 4;
        three.hasOneHue = true;
        return three;
    }();
    static const FolderTable folder = {.glyphCenter = {32, 37}, .glyphSide = 35, .leastSizeWithGlyph = 22, .binding = &binding};
    return folder;
}

}

Looks allLooks()
{
    static const Grammar::DesignGrammar stickers(Grammar::lookOneTables);
    static const Grammar::EmblemGrammar emblems(Grammar::lookTwoEmblems);
    // It is never destroyed, since a thread may still draw when the program ends.
    static const auto *pictures =
        new Grammar::Rules::RuleGrammar([] { return Grammar::Rules::LookFiles::builtIn(QStringLiteral("look3")); });
    // The maximum of "look" in scenery.kcfg is the last number here.
    static const std::array looks = {
        Look{1, lookOneVocabulary(), stickers, lookOneTextures(), lookOneFolder},
        Look{2, lookTwoVocabulary(), emblems, lookTwoTextures(), lookTwoFolder()},
        Look{3, lookTwoVocabulary(), *pictures, lookThreeTextures(), lookThreeFolder()},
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
