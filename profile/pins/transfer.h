// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/pinfile.h"

// Exports and imports, in the format of pinfile.h. All of it throws Error.

namespace Scenery
{

/// Every pin and rule, with the pictures that they use.
QByteArray exportPins();

/// Those, the settings, the exceptions and the seeds of moved folders. It holds nothing that belongs to this machine or this
/// moment, so equal choices give equal bytes.
QByteArray exportChoices();

struct Imported {
    /// How many pins and rules the file has.
    qsizetype pins = 0;
    /// Which settings could not be changed, and why.
    QStringList warnings = {};
};

/**
 * Adds all that the file has, in place of any choices for the same names, folders and keys, as one change that can be undone.
 * The whole file is checked first: a damaged one throws UsageError, which says where and why, and changes nothing.
 */
Imported importChoices(const QByteArray &content);

}
