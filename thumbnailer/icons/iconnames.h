// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/choices.h"

#include <QImage>

// Where a host takes only the name of an icon, it gets one that looks like a file's path. No such file exists: Qt gives names
// with its ending to Scenery's icon engine, which draws the icon when it is first painted, at the exact size.

namespace Scenery
{

/// Without a MIME type the icon has no mark, as a badge has none. The result holds the revision of the choices, so that no cache of
/// the host shows an earlier icon.
QString iconNameFor(const QString &fileName, const QString &type, const Choices &choices);
bool isSceneryIconName(const QString &iconName);
/// The icon of such a name, under these choices.
QImage namedIcon(const QString &iconName, int size, const Choices &choices);

}
