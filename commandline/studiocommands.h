// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <KLazyLocalizedString>

// The summaries of the commands that `scenery-studio` has and `scenery` lists.
namespace Scenery::Summary
{

constexpr KLazyLocalizedString field = kli18n("Show up to three scalar fields in one picture.");
constexpr KLazyLocalizedString map = kli18n("Map what is big and stale in a folder, or shade regions by a table.");
constexpr KLazyLocalizedString read = kli18n("Read linked Markdown notes, each on its own paper.");
constexpr KLazyLocalizedString studio = kli18n("Explore icons, textures, folder maps and fields in a window.");
constexpr KLazyLocalizedString volume = kli18n("Show an uncertain surface in a volume.");

}
