// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/iconpin.h"

#include <QStringList>

#include <functional>

// Changes to icons. Each takes all its names or none, can be undone, throws Error, and shows in open windows by itself.

namespace Scenery
{

/// A pin without a look gets that of the settings, unless it is a rule that leaves the shapes alone.
void pinIcon(const QStringList &texts, const IconPin &pin, IconScope scope = IconScope::Name);
void pinIcon(const QStringList &names, int variation);

/// Keeps the shape that each name, or each rule, has now. Without a color, it takes the color away.
void colorIcon(const QStringList &texts, const std::optional<Rgb> &color, IconScope scope = IconScope::Name);

/// Gives each name its next variation, and keeps its color.
void rerollIcon(const QStringList &names);

void unpinIcon(const QStringList &texts, IconScope scope = IconScope::Name);

/// Puts a rule so many places later in the order, or earlier.
void moveRule(IconScope scope, const QString &text, int places);

/// Puts another choice in the place of one, which may be for other names.
void replaceIconChoice(const IconChoice &earlier, const IconChoice &choice);

}
