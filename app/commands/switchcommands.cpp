// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "commandline/console.h"
#include "profile/activation/activation.h"
#include "profile/activation/newcomer.h"
#include "service/client.h"

#include <KLocalizedString>

namespace Scenery
{

Command enableCommand()
{
    const auto run = [](const Arguments &arguments) {
        arguments.positional(0, 0);
        const std::optional<int> look = adoptNewestLook();
        switchOn();
        print(i18n("Scenery is on. Restart Dolphin to see it; the Plasma desktop follows at the next login."));
        if (look) {
            print(i18n("You start with look %1, the newest. The settings page shows the others.", *look));
        }
        if (Bus::isKateRunning()) {
            print(i18n("Kate is running, and will save its own list of plugins when it ends. Turn Scenery on under Configure Kate › "
                       "Plugins, or close Kate and run this again."));
        }
        print(i18n("For colors in the terminal, see “scenery shell --help”."));
    };
    return {i18n("Turn Scenery on in Dolphin, the file dialogs, the desktop and Kate."), {}, {}, Command::Needs::Nothing, run};
}

Command disableCommand()
{
    const auto run = [](const Arguments &arguments) {
        arguments.positional(0, 0);
        switchOff();
        print(i18n("Scenery is off. Your settings and pins are kept."));
    };
    return {i18n("Turn Scenery off, and restore the previewers that were on before."), {}, {}, Command::Needs::Nothing, run};
}

}
