// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/decision.h"
#include "hosting/picturecache.h"

// Where a host takes only the name of an icon, it gets one that looks like a file's path. No such file exists: Qt gives names
// with its ending to Scenery's icon engine, which draws the icon when it is first painted, at the exact size.

namespace Scenery
{

/// The name holds the revision of the choices, so that no cache of the host shows an earlier icon. A badge has no type mark.
QString iconNameFor(const ItemFacts &item, const Choices &choices);
QString badgeNameFor(const ItemFacts &item, const Choices &choices);
bool isSceneryIconName(const QString &iconName);
/// For a name of those two kinds. @p side is in device pixels.
PictureRequest namedIconRequest(const QString &iconName, int side, double ratio);

}
