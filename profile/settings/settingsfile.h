// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/sceneryconfig.h"

#include <QSet>

#include <functional>
#include <memory>

namespace Scenery
{

/// A KConfigXT skeleton that holds the defaults and belongs to no file.
std::unique_ptr<Config> defaultConfig();

/**
 * The user's settings file, for reading with a diagnosis and for changing.
 *
 * KConfig reads an administrator's files, and says which keys are locked. But it skips what it does not understand, and drops
 * that on the next save. So this class reads the user's own file as people
 * save it (any Unicode encoding, any letter case), says what is wrong, and never writes over a damaged file.
 */
class SettingsFile
{
public:
    SettingsFile();

    /// The values. Those that the file lacks or spoils are the defaults. Changes last once save() is called.
    Config &config();

    /// What was wrong with the file, as messages for the user.
    QStringList warnings() const;
    bool isDamaged() const;

    QStringList keys() const;
    /// Whether the key is marked [$i], so that it cannot be changed.
    bool isLocked(const QString &key) const;
    /// What the key is without the user's own file: the administrator's value, or else Scenery's.
    QVariant defaultValue(const QString &key) const;
    /// These three take a key in any letter case, and throw UsageError for an unknown key or a value that does not fit.
    /// Changing a locked key throws Error.
    QString text(const QString &key) const;
    void setText(const QString &key, const QString &text);
    void reset(const QString &key);

    /// The same for a value of the key's own type.
    void setValue(const QString &key, const QVariant &value);

    /// Goes back to the defaults. A damaged file is moved aside, and its new path is returned. Throws Error.
    QString resetAll();

    /// Writes the changed values. It keeps the keys that this version does not know, and what others have saved meanwhile.
    /// Throws Error if the file is damaged.
    void save();

    /// Reads the file, runs @p change, and saves if that has changed anything. No other process saves in between.
    static void change(const std::function<void(SettingsFile &)> &change);

private:
    void readWithKConfig(const QString &path);
    void read();
    bool hasChanged(const KConfigSkeletonItem &item) const;
    void write();
    void setDefaults();
    KConfigSkeletonItem &unlocked(const QString &key) const;
    KConfigSkeletonItem *find(const QString &key) const;
    KConfigSkeletonItem &item(const QString &key) const;

    std::unique_ptr<Config> m_config = defaultConfig();
    QVariantHash m_defaults;
    QSet<QString> m_locked;
    QStringList m_lines;
    QHash<QString, QString> m_saved;
    QStringList m_warnings;
    bool m_damaged = false;
};

}
