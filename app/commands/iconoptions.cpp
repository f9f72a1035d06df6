// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/iconoptions.h"

#include "commandline/namelist.h"
#include "commandline/output.h"
#include "profile/looks/iconlooks.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{

QCommandLineOption depthOption()
{
    return {u"depth"_s, i18n("How much detail, from 1 to 6. The default is your setting."), u"N"_s};
}

QCommandLineOption lookOption()
{
    return {u"look"_s, i18n("Which look, from 1 to %1. The default is your setting.", allLooks().back().number), u"N"_s};
}

QCommandLineOption lookFromOption()
{
    return {u"look-from"_s, i18n("Use the icons of the look in this folder."), u"FOLDER"_s};
}

int lookFrom(const Arguments &arguments, int fallback)
{
    return arguments.integer("look", allLooks().front().number, allLooks().back().number, fallback);
}

QList<QCommandLineOption> iconOptions(int defaultSize)
{
    return nameListOptions()
        + QList<QCommandLineOption>{
            outputOption(),
            {u"size"_s, i18n("An icon's side in pixels, from 8 to 4096. The default is %1.", defaultSize), u"N"_s},
            depthOption(),
            lookOption(),
            lookFromOption(),
            {u"dark"_s, i18n("Draw for a dark background.")},
            {u"type-mark"_s, i18n("Show the file's type in a corner.")},
        };
}

Settings settingsFrom(const Arguments &arguments)
{
    Settings settings = *currentSettings();
    settings.depth = arguments.integer("depth", Grammar::leastDepth, Grammar::mostDepth, settings.depth);
    settings.look = lookFrom(arguments, settings.look);
    if (arguments.has("look-from")) {
        settings.iconLook = tryIconLook(arguments.text("look-from"));
    } else if (arguments.has("look")) {
        settings.iconLook.clear();
    }
    return settings;
}

IconRequest iconRequestFrom(const Arguments &arguments, int defaultSize)
{
    return {.size = arguments.integer("size", leastIconSize, mostIconSize, defaultSize),
            .dark = arguments.has("dark"),
            .typeMark = arguments.has("type-mark"),
            .iconTheme = currentTheme().icons};
}

}
