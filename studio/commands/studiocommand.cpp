// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "commandline/studiocommands.h"
#include "studio/commands/commands.h"
#include "studio/studiowindow.h"

#include <KLocalizedString>
#include <QApplication>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void runStudio(const Arguments &arguments)
{
    arguments.positional(0, 0);
    QGuiApplication::setApplicationDisplayName(i18nc("@title", "Scenery Studio"));
    QGuiApplication::setWindowIcon(QIcon::fromTheme(u"org.kde.scenery"_s));
    StudioWindow window;
    if (arguments.has("map")) {
        window.showMap(arguments.text("map"));
    }
    if (arguments.has("look-from")) {
        window.showLook(arguments.text("look-from"));
    }
    window.show();
    QApplication::exec();
}

}

Command studioCommand()
{
    return {Summary::studio.toString(),
            u"[--map FOLDER] [--look-from FOLDER]"_s,
            {{u"map"_s, i18n("Begin with the map of this folder."), u"FOLDER"_s},
             {u"look-from"_s, i18n("Show the icons of the look in this folder, and follow its edits."), u"FOLDER"_s}},
            Command::Needs::Windows,
            runStudio};
}

}
