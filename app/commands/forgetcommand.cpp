// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "commandline/console.h"
#include "profile/folders/folderidentity.h"
#include "profile/folders/forgetting.h"
#include "profile/store/repair.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void runForget(const Arguments &arguments)
{
    if (arguments.has("all") != arguments.positional().isEmpty()) {
        throw UsageError(i18n("give either one or more folders, or --all"));
    }
    QList<Location> folders;
    for (const QString &word : arguments.positional()) {
        const Location folder = folders.emplace_back(fromPortableText(word).canonical());
        if (word.isEmpty() || !folder.isLocal()) {
            throw UsageError(i18n("“%1” is not a local folder", printable(word)));
        }
    }
    forgetFolders(folders);
    for (const QString &path : setAsideStores()) {
        warn(i18n("the damaged store “%1” still knows folders; delete it once you no longer need it", path));
    }
}

}

Command forgetCommand()
{
    return {i18n("Forget opened folders, so that their backdrops follow their paths again. Pins stay."),
            u"FOLDER... | --all"_s,
            {{u"all"_s, i18n("Every folder, and not only these and those below them.")}},
            Command::Needs::Nothing,
            runForget};
}

}
