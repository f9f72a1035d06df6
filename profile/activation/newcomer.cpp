// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/newcomer.h"

#include "profile/activation/activation.h"
#include "profile/activation/hosts.h"
#include "profile/activation/switchrecord.h"
#include "profile/settings/settings.h"
#include "profile/settings/settingsfile.h"
#include "profile/store/store.h"
#include "support/diskcache.h"
#include "support/files.h"
#include "support/guard.h"

#include <KConfig>
#include <KConfigGroup>
#include <QFileInfo>
#include <QStandardPaths>

#include <mutex>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QString pathIn(QStandardPaths::StandardLocation folder, QLatin1StringView name)
{
    return QStandardPaths::writableLocation(folder) + u'/' + name;
}

ConfigKey welcomeIsDue()
{
    return {pathIn(QStandardPaths::GenericStateLocation, "scenerystaterc"_L1), {u"Welcome"_s}, u"Due"_s};
}

bool hasTraces()
{
    // Before 0.3, the first folder that Dolphin showed made only the store. The others remain where that was not written, or was deleted.
    const QStringList traces = {
        settingsPath(),      pathIn(QStandardPaths::GenericConfigLocation, switchRecordFile),      DiskCache::userFolder({}),
        welcomeIsDue().file, pathIn(QStandardPaths::RuntimeLocation, "scenery-scheme-dolphin"_L1),
    };
    // An installation to ~/.local keeps its list of files beside the store.
    const auto isStored = [](const QString &name) { return name != "installed-files"_L1; };
    // A list that has our previewer was saved while it drew icons.
    const auto listsUs = [](const PreviewHost &host) { return host.plugins.read().value_or(QString()).contains(fileThumbnailerId); };
    return std::ranges::any_of(traces, [](const QString &path) { return QFileInfo::exists(path); })
        || (isFolder(dataFolder()) && std::ranges::any_of(listFolder(dataFolder()), isStored))
        || std::ranges::any_of(previewHosts(), listsUs);
}

/// Nothing if an administrator has chosen a look.
std::optional<int> newestLookFor(SettingsFile &settings)
{
    const KConfigSkeletonItem *look = settings.config().lookItem();
    const auto choosesLook = [&](const QString &path) {
        return KConfig(path, KConfig::SimpleConfig).group(look->group()).hasKey(look->key());
    };
    const bool isChosen = settings.isLocked(look->name()) || std::ranges::any_of(systemSettingsPaths(), choosesLook);
    return isChosen ? std::nullopt : std::optional(look->maxValue().toInt());
}

/// Dolphin and KIO's workers start together. Under the lock, none can take the traces that another is leaving for those of an old user.
std::optional<int> adopt(bool welcome)
{
    std::optional<int> look;
    if (!QFileInfo::exists(settingsPath())) {
        SettingsFile::change([&](SettingsFile &settings) {
            if (hasTraces()) {
                return;
            }
            look = newestLookFor(settings);
            settings.config().setLook(look.value_or(settings.config().look()));
            if (welcome) {
                logFailure([] { welcomeIsDue().write(u"true"_s); });
            }
        });
    }
    return look;
}

}

std::optional<int> lookForNewcomer()
{
    SettingsFile settings;
    return hasTraces() ? std::nullopt : newestLookFor(settings);
}

std::optional<int> adoptNewestLook()
{
    return adopt(false);
}

void meetProfile()
{
    static std::mutex mutex;
    static bool met = false;
    const std::scoped_lock lock(mutex);
    if (!met && isSwitchedOn()) {
        met = true;
        logFailure([] { adopt(true); });
    }
}

bool claimWelcome()
{
    const bool isDue = welcomeIsDue().read() == "true"_L1;
    if (isDue) {
        welcomeIsDue().write(u"false"_s);
    }
    return isDue && isSwitchedOn();
}

}
