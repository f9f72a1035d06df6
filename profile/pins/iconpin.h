// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"

#include <QString>

#include <optional>

class QJsonObject;

namespace Scenery
{

/// A user's choice of icon. The default is the automatic icon.
struct IconPin {
    static constexpr int maxVariation = 1'000'000;

    /// 0 is the automatic icon, and each other number an unrelated one.
    int variation = 0;
    /// The look in which it was chosen, and in which it stays. 0 follows the settings.
    int look = 0;
    /// The name from which the icon grows, in place of the item's own.
    QString like = {};
    std::optional<Rgb> color = {};
    /// In place of a grown icon, at most one of these two: an emoji, a letter or two, or the name of a theme's icon;
    /// and the name that storePicture() returned.
    QString symbol = {};
    QString picture = {};
    /// In a look whose icons have words, the subject that stands for the name's first word.
    QString subject = {};
    /// With a `look`, the setting of this name under which it was chosen.
    QString iconLook = {};

    bool isGrown() const;
    /// Whether it leaves the shapes to the name.
    bool hasAutomaticShape() const;
    /// The name from which the icon of an item with this name grows.
    QString sourceFor(const QString &name) const;
    /// The pin that gives any item the icon that this one gives the name.
    IconPin carriedFrom(const QString &name) const;

    bool operator==(const IconPin &) const = default;
};

/// Which names a choice is for.
enum class IconScope {
    Name,
    /// Those that fit a Glob.
    Pattern,
    /// Those that differ from a name only in numbers, dates, words such as "final", and the extension.
    Versions,
};

/// A pin for one name, or a rule.
struct IconChoice {
    IconScope scope = IconScope::Name;
    /// The name or the pattern, in NFC.
    QString text;
    IconPin pin = {};

    bool operator==(const IconChoice &) const = default;
};

/// The word for a scope, in the order of IconScope, as the commands and the files have it.
QStringList iconScopeNames();

/// Whether a symbol is to be written, and is not the name of a theme's icon.
bool isWrittenSymbol(const QString &symbol);

/// These throw UsageError for what cannot be.
void checkIconName(const QString &name);
void checkIconChoice(const IconChoice &choice);

/// The form that the store and exported files hold. Reading throws UsageError, with the key that is wrong.
QStringList iconPinKeys();
QJsonObject toJson(const IconPin &pin);
IconPin iconPinFrom(const QJsonObject &object);

}
