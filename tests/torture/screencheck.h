// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "tests/harness/dolphin.h"

namespace Scenery::Testing
{

struct ScreenCheck {
    /// How many icons were found where they belong.
    int compared = 0;
    /// Empty if the screen came to be right.
    QString problem;
};

/// Waits until the items in sight show the icons that `scenery icon` draws for them, type marks aside, or with @p shown false, do not.
ScreenCheck checkScreen(const Screen &screen, const Dolphin &dolphin, bool dark, bool shown, bool isFractional);

}
