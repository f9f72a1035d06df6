// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "app/commands/operands.h"
#include "commandline/console.h"
#include "commandline/namelist.h"
#include "profile/pins/undo.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void runUndo(const Arguments &arguments)
{
    arguments.positional(0, 0);
    if (arguments.has("list")) {
        refuseOptions(arguments, {u"change"_s}, u"--list"_s);
        for (const Change &change : recordedChanges()) {
            print(QString::number(change.id) + u'\t' + change.title);
        }
    } else {
        print(i18n("Undone: %1", undoLastChange(arguments.integer("change", 1, std::numeric_limits<int>::max(), 0)).title));
    }
}

void runExclude(const Arguments &arguments)
{
    const bool exclude = !arguments.has("remove");
    QStringList paths;
    for (const Location &given : foldersOf(arguments, 0)) {
        const Location folder = given.withoutAlias();
        if (!folder.isLocal() || (exclude && !isFolder(folder.path))) {
            throw UsageError(i18n("“%1” is not a local folder", printable(folder.toText())));
        }
        if (!folder.path.isValidUtf16() || folder.path != folder.path.trimmed()) {
            throw UsageError(i18n("the settings cannot hold the path “%1”", printable(folder.path)));
        }
        paths.append(folder.path);
    }
    excludeFolders(paths, exclude);
}

}

Command undoCommand()
{
    return {i18n("Undo the last change of a choice."),
            u"[--change ID] | --list"_s,
            {{u"change"_s, i18n("Only if the last change is this one."), u"ID"_s},
             {u"list"_s, i18n("List the changes that can be undone, the last first.")}},
            Command::Needs::Nothing,
            runUndo};
}

Command excludeCommand()
{
    const QCommandLineOption remove(u"remove"_s, i18n("No longer leave them alone."));
    return {i18n("Leave folders alone, with all that is below them."), u"FOLDER... [--remove]"_s, nameListOptions() << remove,
            Command::Needs::Nothing, runExclude};
}

}
