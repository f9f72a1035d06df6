// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/place/location.h"

namespace Scenery
{

/**
 * Forgets these local folders and all below them, or with none given, every folder. Pinned ones stay. The history of their
 * changes goes too, or all of it, and so do the pictures that only it needed. The backup is made anew.
 *
 * Throws Error, and UsageError for a folder that is neither there nor in the history.
 */
void forgetFolders(const QList<Location> &folders);

}
