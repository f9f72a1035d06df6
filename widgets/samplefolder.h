// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/folderidentity.h"
#include "profile/settings/settings.h"
#include "widgets/canvas.h"

namespace Scenery
{

/// A folder at home that need not exist, without a pin.
FolderIdentity sampleIdentity(const QString &name);

/// Paints @p folder as a file manager would with these settings: its backdrop, under its own icon and some made-up items.
Canvas::Painter sampleFolder(const FolderIdentity &folder, const Settings &settings);

/// The same with some of the folder's own items, by their names alone. If it has none, or is not local, they are made up too.
Canvas::Painter ownFolder(const FolderIdentity &folder, const Settings &settings);

/// Paints rows of icons on the folder's backdrop, in this look and with the other settings as they are.
Canvas::Painter sampleLook(const FolderIdentity &folder, Settings settings, int look);

}
