// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

class QWidget;

// Each folder's picture wherever Dolphin names the folder: on tabs, in the breadcrumbs, in the Places and Folders panels, in the Back
// and Forward menus, and as the window's icon. A sign is pixels and has no icon name, so there is nothing of it that Dolphin could save.

namespace Scenery
{

/// Call it for every widget that is shown, and for all when the settings change.
void addSigns(QWidget *widget);
/// The names, for people, of the parts that this Dolphin lacks, and that are therefore left alone.
QStringList partsWithoutSigns();

}
