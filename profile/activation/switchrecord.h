// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

// Scenery's entries in other programs' settings. They only name Scenery's plugins, so they mean nothing once Scenery is removed.
// A file that cannot be written stops no other. Each function returns a message for each such file, which says what to put there.
namespace Scenery
{

/// It records what was there. It is in the user's configuration folder.
constexpr QLatin1StringView switchRecordFile("sceneryswitchrc");

/// Adds our previewers to each list that the user has saved, and our plugin to Kate's sessions. A program with no list needs none.
QStringList joinPrograms();

/// Takes all recorded entries back, and keeps what the user has changed since.
QStringList leavePrograms();

/**
 * For a host that starts. It joins the programs if Scenery is on and has never done so. It also takes back what Scenery 0.1 and 0.2
 * have changed beyond that: lists that they saved, KDE's previewer for folders that they removed, and previews that they turned on.
 * It logs its problems, and says whether it had anything to do.
 */
bool settlePrograms();

}
