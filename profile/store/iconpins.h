// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/store/iconpin.h"

#include <QHash>
#include <QStringList>

// A pinned icon belongs to a name, as the automatic one does: it shows wherever that name does, also as a folder's glyph.

namespace Scenery
{

class Database;

/// Every icon pin, by name in NFC, as a value that is cheap to copy.
struct IconPins {
    QHash<QString, IconPin> byName;

    /// Variation 0 for a name without a pin.
    IconPin find(const QString &name) const;

    bool operator==(const IconPins &) const = default;
};

/// The pins as they are now. It costs one stat() while the store is unchanged. Thread-safe. Throws StoreBusy.
IconPins currentIconPins();

// These take all the names or none, throw Error, and show in open Dolphin windows by themselves.
void pinIcon(const QStringList &names, int variation);
/// Gives each name its next variation.
void rerollIcon(const QStringList &names);
void unpinIcon(const QStringList &names);

IconPins iconPins(const Database &store);
/// Throws UsageError for a name or a pin that cannot be.
void putPin(const QString &name, IconPin pin, const Database &store);
void checkIconName(const QString &name);

}
