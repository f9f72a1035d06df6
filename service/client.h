// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "service/protocol.h"

#include <optional>

// These calls block for a bounded time, so they are not for a GUI's thread.

namespace Scenery::Bus
{

/**
 * The tile from the service. Nothing if that is missing, in which case it is started for the next time, or if it fails
 * or is slow, in which case it is left alone for a while. Thread-safe; never throws.
 */
std::optional<Tile> fetchTile(const TileRequest &request);

/// What the service's Status() says, such as what it renders with. This starts the service. Throws Error with the cause.
QVariantMap serviceStatus();

/// How many shells have their terminals colored by the service. 0 if that does not answer.
int followedShells();

bool isKateRunning();

/// What a running Dolphin says about Scenery's hook.
struct HookStatus {
    /// Such as "org.kde.dolphin-1234".
    QString busName;
    /// Empty if the hook works.
    QString problem;
    /// The reply of its Status().
    QVariantMap details;
};

/// One for each Dolphin on the session bus, except one that has never opened a window.
QList<HookStatus> hookStatuses();

}
