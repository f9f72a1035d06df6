// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/backdroppin.h"
#include "profile/pins/iconpin.h"

namespace Scenery
{

/// What a pin chooses, in a few translated words, such as "Variation 3, Green". @p name is that of an item that has it.
QString summaryOf(const IconPin &pin, const QString &name = {});
QString summaryOf(const BackdropPin &pin);

/// Which names a choice is for, likewise.
QString targetOf(const IconChoice &choice);

/// In the words of the options that make it, for `scenery pin list`.
QString optionsOf(const IconPin &pin);
QString optionsOf(const BackdropPin &pin);

}
