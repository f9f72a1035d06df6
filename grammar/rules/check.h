// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/rules/ruleset.h"

// Each of these throws an Error with the file and the line of the first mistake.

namespace Scenery::Grammar::Rules
{

/// Makes sure that drawing with the look ends and cannot fail: every part can be read, every socket is filled, and no rules go round.
void checkStructure(const RuleSet &look);

/// Refuses a look that can make a hooked pinwheel. Its structure must have been checked.
void checkPinwheels(const RuleSet &look);

}
