// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/settings/settings.h"

#include "identity/place/mounts.h"
#include "profile/settings/settingsfile.h"
#include "support/files.h"
#include "support/logging.h"
#include "textures/backdrop/styles.h"

#include <QStandardPaths>

#include <mutex>

using namespace Qt::StringLiterals;

namespace Scenery
{

namespace
{

QStringList targetsOf(const QStringList &folders)
{
    QStringList targets;
    if (!folders.isEmpty()) {
        const MountTable mounts;
        std::ranges::transform(folders, std::back_inserter(targets), [&](const QString &folder) { return mounts.resolveLinks(folder); });
        targets.removeIf([&](const QString &target) { return folders.contains(target); });
    }
    return targets;
}

}

Settings Settings::from(const Config &config)
{
    return {
        .look = config.look(),
        .excluded = config.excluded(),
        .icons = config.icons(),
        .iconLook = config.iconLook(),
        .depth = config.depth(),
        .generators = config.generators(),
        .ink = config.ink(),
        .mutation = config.mutation(),
        .saturation = config.saturation(),
        .faces = config.faces(),
        .typeMark = config.typeMark(),
        .badges = static_cast<Badges>(config.badges()),
        .fullIcons = config.fullIcons(),
        .pages = static_cast<Pages>(config.pages()),
        .signs = config.signs(),
        .dialogs = config.dialogs(),
        .editor = config.editor(),
        .terminal = config.terminal(),
        .terminalColor = config.terminalColor(),
        .terminalTint = config.terminalTint(),
        .backdrops = config.backdrops(),
        .style = static_cast<BackdropStyle>(std::max<qsizetype>(backdropStyleNames().indexOf(config.style()), 0)),
        .strength = config.strength(),
        .scale = config.scale(),
        .monochrome = config.monochrome(),
        .renderer = static_cast<Renderer>(config.renderer()),
        .cacheSize = config.cacheSize(),
    };
}

Settings Settings::defaults()
{
    return from(*defaultConfig());
}

bool Settings::drawsAnything() const
{
    return icons || backdrops;
}

bool Settings::excludes(const QString &path) const
{
    const auto holds = [&](const QString &folder) { return isWithin(path, folder); };
    return std::ranges::any_of(excluded, holds) || std::ranges::any_of(excludedTargets, holds);
}

QString settingsPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/sceneryrc"_L1;
}

QStringList systemSettingsPaths()
{
    QStringList paths;
    for (const QString &folder : QStandardPaths::standardLocations(QStandardPaths::GenericConfigLocation).mid(1)) {
        paths.prepend(folder + "/sceneryrc"_L1);
    }
    return paths;
}

std::shared_ptr<const Settings> currentSettings()
{
    static std::mutex mutex;
    static std::shared_ptr<const Settings> settings;
    static QList<FileStamp> loaded;

    QList<FileStamp> stamp;
    std::ranges::transform(systemSettingsPaths() << settingsPath(), std::back_inserter(stamp), stampOf);
    const std::scoped_lock lock(mutex);
    if (!settings || stamp != loaded) {
        SettingsFile file;
        for (const QString &warning : file.warnings()) {
            qCWarning(SCENERY_LOG, "%s", qUtf8Printable(warning));
        }
        Settings read = Settings::from(file.config());
        read.excludedTargets = targetsOf(read.excluded);
        settings = std::make_shared<const Settings>(std::move(read));
        loaded = stamp;
    }
    return settings;
}

}
