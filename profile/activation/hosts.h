// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

#include <optional>

namespace Scenery
{

/// The place of one entry in a KConfig file. Lists of plugin ids need no escapes, so they are plain text here.
struct ConfigKey {
    QString file;
    /// From the outermost group inwards.
    QStringList groups;
    QString key;

    /// The entry as the user's own file has it, or nothing if it has none.
    std::optional<QString> read() const;
    /// Nothing removes the entry. Throws Error, which says what to put into the file.
    void write(const std::optional<QString> &value) const;
};

/// A program that shows previews, and where it keeps its choice of them.
struct PreviewHost {
    QString title;
    ConfigKey plugins;

    /// Its saved list of previewers, or else KIO's default one.
    QStringList enabledPlugins() const;
};

/// First Dolphin, whose list KDE's file dialogs share, and then each Folder View of the Plasma desktop.
QList<PreviewHost> previewHosts();

constexpr QLatin1StringView katePluginId("scenerykate");

/// Whether each of Kate's sessions loads our plugin, the unnamed session first. There are none where Kate is not installed.
QList<ConfigKey> kateSwitches();

}
