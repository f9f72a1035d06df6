// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "app/commands/iconoptions.h"
#include "commandline/console.h"
#include "commandline/namelist.h"
#include "commandline/output.h"
#include "support/files.h"
#include "thumbnailer/folders/foldericon.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int defaultIconSize = 128;

void runIcon(const Arguments &arguments)
{
    const Settings settings = settingsFrom(arguments);
    IconRequest request = iconRequestFrom(arguments, defaultIconSize);
    const bool folders = arguments.has("folder");
    const bool svg = formatOf(arguments.text("output"), folders ? QStringList{u"png"_s} : QStringList{u"png"_s, u"svg"_s}) == "svg"_L1;
    const QStringList names = namesFrom(arguments);
    const QStringList paths = outputPaths(arguments.text("output"), names);

    const Choices choices = currentChoices();
    Progress progress(i18n("Drawing icons"));
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QString name = lastName(names[index]);
        request.pin = choices.pins.find(name);
        if (folders) {
            const Location folder = Location::fromText(names[index]);
            writePng(paths[index], folderIcon(identifyFolder(folder), settings, glyphOf(lastName(folder.path), choices), request.size));
        } else if (svg) {
            writeFile(paths[index], fileIconSvg(name, settings, request), Durability::IfReplacing);
        } else {
            writePng(paths[index], fileIcon(name, settings, request));
        }
        progress.update(index + 1, names.size());
    }
}

}

Command iconCommand()
{
    const QCommandLineOption folder(u"folder"_s, i18n("Take each name as a folder's path, and draw that folder's icon as PNG."));
    return {i18n("Draw the icons of file names or folders, as PNG or SVG. OUT may contain {name} or {n}."),
            u"NAME... | --names-from FILE [-0]  -o OUT [OPTION...]"_s, iconOptions(defaultIconSize) << folder, Command::Needs::Painting,
            runIcon};
}

}
