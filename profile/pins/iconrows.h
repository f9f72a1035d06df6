// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/iconpin.h"

#include <QList>

#include <functional>

// The tables of icon pins and of rules, row by row. A choice that this version cannot draw is kept and skipped.

namespace Scenery
{

class Database;

/// The pins for single names, sorted by their bytes.
QList<IconChoice> namePins(const Database &store);
std::optional<IconPin> pinOfName(const QString &name, const Database &store);

/// The first that is for a name counts.
QList<IconChoice> iconRules(const Database &store);

/// A new rule goes before all others. Throws UsageError for a choice that cannot be.
void putIconChoice(const IconChoice &choice, const Database &store);
void removeIconChoice(IconScope scope, const QString &text, const Database &store);
/// Puts these rules first, in this order.
void putRulesFirst(const QList<IconChoice> &rules, const Database &store);

/// A pin as the values of the columns variation, look and extras, and back.
QVariantList columnsOf(const IconPin &pin);
std::optional<IconPin> iconPinOfColumns(int variation, int look, QByteArrayView extras);

}
