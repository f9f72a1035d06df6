// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "commandline/command.h"

namespace Scenery
{

Command fieldCommand();
Command mapCommand();
Command readCommand();
Command studioCommand();
Command volumeCommand();

}
