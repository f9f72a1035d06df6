// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/activation/previewers.h"

#include <QStringList>

// Turns Scenery on and off. It is on from its installation, unless an administrator says otherwise. Each direction can be run twice.
namespace Scenery
{

/// Whether it draws icons or backdrops.
bool isSwitchedOn();

/// Brings back what switchOff() has paused, and calls joinPrograms(), whose problems it returns. Throws Error if Scenery stays off.
QStringList switchOn();

/// Stops all drawing, and calls leavePrograms(), whose problems it returns. Throws Error if Scenery stays on.
QStringList switchOff();

}
