// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/choices/theme.h"
#include "profile/pins/iconpin.h"

#include <QImage>

// The icons that are not grown: a user's own picture, and a symbol.

namespace Scenery
{

struct OwnIconRequest {
    int size = 128;
    /// Of the plate behind letters and one-colored icons.
    Rgb color = {};
    /// For a glyph, which must fit into a circle.
    bool round = false;
    Theme theme = {};
};

/// Null if the picture is gone, or this machine has no font or icon for the symbol. Thread-safe.
QImage ownIcon(const IconPin &pin, const OwnIconRequest &request);

/// Throws UsageError if this machine cannot draw the symbol.
void checkSymbol(const QString &symbol);

}
