// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "commandline/console.h"
#include "profile/activation/activation.h"
#include "profile/activation/newcomer.h"
#include "service/client.h"

#include <KLocalizedString>

#include <algorithm>

namespace Scenery
{

Command enableCommand()
{
    const auto run = [](const Arguments &arguments) {
        arguments.positional(0, 0);
        const std::optional<int> look = adoptNewestLook();
        std::ranges::for_each(switchOn(), warn);
        print(i18n("Scenery is on."));
        if (look) {
            print(i18n("You start with look %1, the newest. The settings page shows the others.", *look));
        }
        if (Bus::isKateRunning()) {
            print(i18n("Kate is running, and will save its own list of plugins when it ends. Turn Scenery on under Configure Kate › "
                       "Plugins, or close Kate and run this again."));
        }
        print(i18n("File dialogs and the terminal have switches of their own, on the settings page."));
    };
    return {i18n("Turn Scenery on again, and add it to Kate's sessions."), {}, {}, Command::Needs::Nothing, run};
}

Command disableCommand()
{
    const auto run = [](const Arguments &arguments) {
        arguments.positional(0, 0);
        std::ranges::for_each(switchOff(), warn);
        print(i18n("Scenery is off. Your settings and pins are kept."));
    };
    return {i18n("Turn Scenery off in every program."), {}, {}, Command::Needs::Nothing, run};
}

}
