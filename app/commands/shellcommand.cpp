// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "commandline/console.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QFile>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void runShell(const Arguments &arguments)
{
    const QString shell = arguments.positional(1, 1).first();
    if (shell != "bash"_L1 && shell != "zsh"_L1 && shell != "fish"_L1) {
        throw UsageError(i18n("there is no hook for “%1”; the shells are bash, zsh and fish", printable(shell.left(80))));
    }
    if (arguments.has("dark") && arguments.has("light")) {
        throw UsageError(i18n("--dark and --light cannot be given together"));
    }
    QFile file(shell == "fish"_L1 ? u":/shell/hook.fish"_s : u":/shell/hook.sh"_s);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(i18n("this build lacks the hook: %1", file.errorString()));
    }
    // Without the license's lines and the one for the lint, which end at the first empty line.
    QString hook = QString::fromUtf8(file.readAll()).section("\n\n"_L1, 1).trimmed();
    hook.prepend(u'\n'); // The last line of the start-up file may lack its end.
    print(hook.replace("@SCHEME@"_L1, arguments.has("dark") ? "dark"_L1 : arguments.has("light") ? "light"_L1 : "unknown"_L1));
}

}

Command shellCommand()
{
    const QList<QCommandLineOption> options = {
        {u"dark"_s, i18n("Terminals other than Konsole have a dark background, and may be tinted.")},
        {u"light"_s, i18n("They have a light background, and may be tinted.")},
    };
    return {i18n("Print the hook that gives a terminal its folder's icon, to add to the shell's start-up file."),
            u"bash|zsh|fish [--dark | --light]"_s, options, Command::Needs::Nothing, runShell};
}

}
