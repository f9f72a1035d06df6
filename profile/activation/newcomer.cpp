// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/newcomer.h"

#include "profile/activation/activation.h"
#include "profile/activation/hosts.h"
#include "profile/settings/settings.h"
#include "profile/settings/settingsfile.h"
#include "profile/store/store.h"
#include "support/diskcache.h"

#include <KConfig>
#include <KConfigGroup>
#include <QFileInfo>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QString pathIn(QStandardPaths::StandardLocation folder, QLatin1StringView name)
{
    return QStandardPaths::writableLocation(folder) + u'/' + name;
}

QString offerRecordPath()
{
    return pathIn(QStandardPaths::GenericStateLocation, "scenerystaterc"_L1);
}

bool hasTraces()
{
    // The first folder that Dolphin shows makes the store. The others remain where that could not be written, or was deleted.
    const QStringList traces = {
        settingsPath(),    pathIn(QStandardPaths::GenericConfigLocation, switchRecordFile),      dataFolder(), DiskCache::userFolder({}),
        offerRecordPath(), pathIn(QStandardPaths::RuntimeLocation, "scenery-scheme-dolphin"_L1),
    };
    // A list that has our previewer was saved while it drew icons.
    return std::ranges::any_of(traces, [](const QString &path) { return QFileInfo::exists(path); })
        || std::ranges::any_of(previewHosts(),
                               [](const PreviewHost &host) { return host.plugins.read().value_or(QString()).contains(fileThumbnailerId); });
}

}

std::optional<int> adoptNewestLook()
{
    SettingsFile settings;
    const KConfigSkeletonItem *look = settings.config().lookItem();
    const auto choosesLook = [&](const QString &path) {
        return KConfig(path, KConfig::SimpleConfig).group(look->group()).hasKey(look->key());
    };
    if (hasTraces() || settings.isLocked(look->name()) || std::ranges::any_of(systemSettingsPaths(), choosesLook)) {
        return std::nullopt;
    }
    settings.config().setLook(look->maxValue().toInt());
    settings.save();
    return settings.config().look();
}

bool claimOffer()
{
    const auto settings = currentSettings();
    const ConfigKey offered{offerRecordPath(), {u"Offer"_s}, u"Made"_s};
    if (offered.read() || (!settings->icons && !settings->backdrops) || isSwitchedOn()
        || QFileInfo::exists(pathIn(QStandardPaths::GenericConfigLocation, switchRecordFile))) {
        return false;
    }
    offered.write(u"true"_s);
    return true;
}

}
