// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/activation/previewers.h"

#include <QStringList>

// Turns Scenery on and off in Dolphin, KDE's file dialogs, the Plasma desktop and Kate. Each direction can be run twice.

namespace Scenery
{

/// In the user's configuration folder.
constexpr QLatin1StringView switchRecordFile("sceneryswitchrc");

/// Whether icons or backdrops are on, and Dolphin and the file dialogs have Scenery in their list of previewers.
bool isSwitchedOn();

/// Puts our previewers in each program's list, in place of KDE's "Folders", and our plugin in Kate's sessions.
/// It records what was there. Throws Error.
void switchOn();

/**
 * A program with no saved list uses each previewer that is installed later, and the list that switchOn() saved for it must not
 * end that. This adds the new ones to each such list that the user has not edited, and says whether it did. Throws Error.
 * @p defaults is KIO::PreviewJob::defaultPlugins(), which only the GUI's thread may call.
 */
bool addNewPreviewers(const QStringList &defaults);

/// Takes back what switchOn() did, keeps what the user has changed since, and stops all drawing. Throws Error.
void switchOff();

}
