// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "commandline/program.h"
#include "studio/commands/commands.h"

int main(int argc, char **argv)
{
    using namespace Scenery;
    constexpr auto commands = std::to_array<NamedCommand>({
        {"field", fieldCommand},
        {"map", mapCommand},
        {"read", readCommand},
        {"studio", studioCommand},
        {"volume", volumeCommand},
    });
    return runProgram(argc, argv, commands, "studio");
}
