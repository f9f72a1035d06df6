// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/hosts.h"

#include "support/error.h"

#include <KConfig>
#include <KConfigGroup>
#include <KIO/PreviewJob>
#include <KLocalizedString>
#include <QDir>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr auto plasmaFile = "plasma-org.kde.plasma.desktop-appletsrc"_L1;

KConfigGroup groupAt(KConfig &config, const QStringList &path)
{
    KConfigGroup group = config.group(path.first());
    for (const QString &name : path.sliced(1)) {
        group = group.group(name);
    }
    return group;
}

/// A Folder View is a whole desktop, or a widget on one.
void addFolderViews(KConfig &config, const QStringList &path, QList<PreviewHost> &hosts)
{
    const bool widgets = path.size() > 1;
    for (const QString &id : groupAt(config, path).groupList()) {
        const QStringList own = path + QStringList{id};
        if (groupAt(config, own).readEntry("plugin") == "org.kde.plasma.folder"_L1) {
            const QStringList general = own + (widgets ? QStringList{u"Configuration"_s, u"General"_s} : QStringList{u"General"_s});
            hosts.append({i18n("Plasma's Folder View %1", id), {plasmaFile, general, u"previewPlugins"_s}});
        }
        if (!widgets) {
            addFolderViews(config, own + QStringList{u"Applets"_s}, hosts);
        }
    }
}

}

std::optional<QString> ConfigKey::read() const
{
    KConfig config(file, KConfig::SimpleConfig);
    const KConfigGroup group = groupAt(config, groups);
    return group.hasKey(key) ? std::optional(group.readEntry(key, QString())) : std::nullopt;
}

void ConfigKey::write(const std::optional<QString> &value) const
{
    if (QDir::isAbsolutePath(file)) {
        QDir().mkpath(QFileInfo(file).path());
    }
    KConfig config(file, KConfig::SimpleConfig);
    KConfigGroup group = groupAt(config, groups);
    if (value) {
        group.writeEntry(key, *value, KConfig::Notify);
    } else {
        group.deleteEntry(key, KConfig::Notify);
    }
    if (!config.sync() || read() != value) {
        const QString heading = u'[' + groups.join("]["_L1) + u']';
        throw Error(value ? i18n("“%1” is read-only or locked; put the line “%2” under %3 there", file, key + u'=' + *value, heading)
                          : i18n("“%1” is read-only or locked; remove the entry %2 under %3 there", file, key, heading));
    }
}

QStringList PreviewHost::enabledPlugins() const
{
    // With the files of the system, in which a distribution may have its own list.
    KConfig config(plugins.file);
    const KConfigGroup group = groupAt(config, plugins.groups);
    const QStringList saved = group.readEntry(plugins.key, QStringList());
    // To Plasma an empty list means the default one, and to Dolphin it means none.
    return !saved.isEmpty() || (group.hasKey(plugins.key) && plugins.file != plasmaFile) ? saved : KIO::PreviewJob::defaultPlugins();
}

QList<PreviewHost> previewHosts()
{
    QList<PreviewHost> hosts = {{i18n("Dolphin"), {u"dolphinrc"_s, {u"PreviewSettings"_s}, u"Plugins"_s}}};
    KConfig plasma(plasmaFile, KConfig::SimpleConfig);
    addFolderViews(plasma, {u"Containments"_s}, hosts);
    return hosts;
}

QList<ConfigKey> kateSwitches()
{
    if (QStandardPaths::findExecutable(u"kate"_s).isEmpty()) {
        return {};
    }
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/kate"_L1;
    const auto switchIn = [](const QString &session) { return ConfigKey{session, {u"Kate Plugins"_s}, katePluginId}; };
    QList<ConfigKey> switches = {switchIn(folder + "/anonymous.katesession"_L1)};
    for (const QFileInfo &session : QDir(folder + "/sessions"_L1).entryInfoList({u"*.katesession"_s}, QDir::Files)) {
        switches.append(switchIn(session.filePath()));
    }
    return switches;
}

}
