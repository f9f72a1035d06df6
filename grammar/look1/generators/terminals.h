// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/dice.h"

namespace Scenery::Grammar
{

/// The dot and the smile, which end a branch.
struct TerminalTable {
    Range coreScale = {"coreScale", 0.4, 0.55};
    Range bend = {"bend", 0.5, 1.3};
};

}
