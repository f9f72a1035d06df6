// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "commandline/program.h"
#include "commandline/studiocommands.h"

#include <KLocalizedString>

using namespace Scenery;

namespace
{

template<const KLazyLocalizedString &summary>
Command inStudio()
{
    return {.summary = summary.toString(), .syntax = {}, .options = {}, .program = "scenery-studio"};
}

}

int main(int argc, char **argv)
{
    constexpr auto commands = std::to_array<NamedCommand>({
        {"backdrop", backdropCommand},
        {"choose", chooseCommand},
        {"color", colorCommand},
        {"config", configCommand},
        {"disable", disableCommand},
        {"doctor", doctorCommand},
        {"enable", enableCommand},
        {"exclude", excludeCommand},
        {"explain", explainCommand},
        {"export", exportCommand},
        {"field", inStudio<Summary::field>},
        {"find", findCommand},
        {"forget", forgetCommand},
        {"icon", iconCommand},
        {"import", importCommand},
        {"look", lookCommand},
        {"map", inStudio<Summary::map>},
        {"pin", pinCommand},
        {"preview", previewCommand},
        {"read", inStudio<Summary::read>},
        {"reroll", rerollCommand},
        {"sheet", sheetCommand},
        {"shell", shellCommand},
        {"studio", inStudio<Summary::studio>},
        {"texture", textureCommand},
        {"thumbnail", thumbnailCommand},
        {"undo", undoCommand},
        {"unpin", unpinCommand},
        {"volume", inStudio<Summary::volume>},
    });
    return runProgram(argc, argv, commands);
}
