// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/choices/choices.h"

namespace Scenery
{

Choices currentChoices(std::optional<bool> dark)
{
    Choices choices{*currentSettings(), currentIconPins(), currentTheme()};
    choices.theme.dark = dark.value_or(choices.theme.dark);
    return choices;
}

}
