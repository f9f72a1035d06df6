// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStringList>

#include <memory>

namespace Scenery
{

class Config;
enum class BackdropStyle : int;

/// The settings as plain values, which can be compared and handed to another thread. scenery.kcfg says what each means.
struct Settings {
    // In the order of the choices in scenery.kcfg.
    enum class Badges { Auto, All, Off };
    enum class Pages { Paper, Plain, Icon };
    enum class Renderer { Auto, Gpu, Cpu };

    int look = 0;
    QStringList excluded;

    bool icons = false;
    QString iconLook;
    int depth = 0;
    QStringList generators;
    bool ink = false;
    int mutation = 0;
    int saturation = 0;
    bool faces = false;
    bool typeMark = false;
    Badges badges = Badges::Auto;
    bool fullIcons = false;
    Pages pages = Pages::Paper;
    bool signs = false;

    bool dialogs = false;
    bool editor = false;
    bool terminal = false;
    bool terminalColor = false;
    bool terminalTint = false;

    bool backdrops = false;
    BackdropStyle style = {};
    int strength = 0;
    int scale = 0;
    bool monochrome = false;
    Renderer renderer = Renderer::Auto;
    int cacheSize = 0;

    /// Where the excluded folders that are reached through links really are. Only currentSettings() fills it.
    QStringList excludedTargets = {};

    static Settings from(const Config &config);
    static Settings defaults();

    /// Otherwise Scenery is off.
    bool drawsAnything() const;
    /// Whether the absolute local @p path is, or is below, a folder to leave alone. It looks at no file.
    bool excludes(const QString &path) const;

    bool operator==(const Settings &) const = default;
};

/// Where the user's settings are, whether or not the file exists.
QString settingsPath();

/// Where an administrator's may be, from the least important to the most.
QStringList systemSettingsPaths();

/// The settings as they are now. It costs a stat() for each of those files while they are unchanged. Thread-safe; never throws.
std::shared_ptr<const Settings> currentSettings();

}
