// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "app/commands/operands.h"
#include "commandline/console.h"
#include "profile/looks/iconlooks.h"
#include "support/bytes.h"

#include <KLocalizedString>
#include <QDir>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void runLook(const Arguments &arguments)
{
    const QString action = actionOf(arguments, {u"list"_s, u"copy"_s, u"check"_s, u"install"_s});
    if (action == "list"_L1) {
        arguments.positional(1, 1);
        for (const IconLook &look : iconLooks()) {
            print(look.id + u'\t' + printable(look.title));
        }
    } else if (action == "copy"_L1) {
        const QStringList words = arguments.positional(3, 3);
        writeLook(words[1] == "3"_L1 ? Grammar::Rules::LookFiles::builtIn(u"look3"_s) : filesOfIconLook(words[1]),
                  QDir::cleanPath(words[2]));
    } else if (const QString folder = arguments.positional(2, 2).last(); action == "check"_L1) {
        tryIconLook(folder);
    } else {
        const QString id = installIconLook(folder);
        print(id);
        warn(i18n("to use it, run: scenery config set iconLook %1", id));
    }
}

}

Command lookCommand()
{
    return {i18n("List the looks that are data, copy one to edit it, and check or install your own."),
            u"list | copy 3|ID FOLDER | check FOLDER | install FOLDER"_s,
            {},
            Command::Needs::Nothing,
            runLook};
}

}
