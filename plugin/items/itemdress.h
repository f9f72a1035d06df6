// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/settings/settings.h"

class KFileItem;

namespace Scenery
{

/// What Scenery makes of an item's picture in a view.
enum class ItemDress {
    AsItIs,
    OwnIcon,
    /// Its preview, on the paper of its name.
    OnPaper,
};

/// @p showsContent says whether Dolphin has a preview of the item's content. @p size is in logical pixels. No file is looked at.
ItemDress dressOf(const KFileItem &item, bool showsContent, int size, const Settings &settings);

}
