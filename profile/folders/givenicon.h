// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"

#include <QString>

#include <optional>

namespace Scenery
{

/// The icon that the user gave the folder at this local path, in its properties or in Dolphin's menu. Empty if there is none.
QString iconGivenTo(const QString &path);

/// The color, if the icon is only the theme's folder in that color.
std::optional<Rgb> colorOfFolderIcon(const QString &icon);

}
