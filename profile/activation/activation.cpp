// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/activation.h"

#include "profile/activation/hosts.h"
#include "profile/settings/settings.h"
#include "profile/settings/settingsfile.h"
#include "support/error.h"

#include <KConfig>
#include <KConfigGroup>
#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// The record has a group "Change <n>" for each entry of another program that is changed, and "Paused" for our own settings.
constexpr auto changePrefix = "Change "_L1;
constexpr auto pausedGroup = "Paused"_L1;

/// Our own settings while Scenery is off. A program with no saved list uses every installed previewer, so lists are not enough.
constexpr std::array<std::pair<QLatin1StringView, QLatin1StringView>, 3> silence = {
    {{"icons"_L1, "false"_L1}, {"backdrops"_L1, "false"_L1}, {"badges"_L1, "off"_L1}}};

QStringList listOf(const QString &text)
{
    return text.split(u',', Qt::SkipEmptyParts);
}

void commit(KConfig &record)
{
    if (!record.sync()) {
        throw Error(i18n("cannot write “%1” in the configuration folder", switchRecordFile));
    }
}

/// The record comes first, so that an interruption leaves nothing that cannot be taken back.
void change(KConfig &record, const ConfigKey &place, const QString &value, const QStringList &added = {}, const QStringList &removed = {})
{
    const std::optional<QString> before = place.read();
    if (before == value) {
        return;
    }
    KConfigGroup entry = record.group(changePrefix + QString::number(record.groupList().size()));
    entry.writeEntry("File", place.file);
    entry.writeEntry("Groups", place.groups);
    entry.writeEntry("Key", place.key);
    if (before) {
        entry.writeEntry("Before", *before);
    }
    entry.writeEntry("After", value);
    entry.writeEntry("Added", added);
    entry.writeEntry("Removed", removed);
    commit(record);
    place.write(value);
}

ConfigKey placeOf(const KConfigGroup &entry)
{
    return {entry.readEntry("File"), entry.readEntry("Groups", QStringList()), entry.readEntry("Key")};
}

/// Whether the entry is what was written. Dolphin's settings dialog saves a list again, in an order of its own.
bool isUntouched(const KConfigGroup &entry, const std::optional<QString> &now)
{
    return now && std::ranges::is_permutation(listOf(*now), listOf(entry.readEntry("After")));
}

void takeBack(const KConfigGroup &entry)
{
    const ConfigKey place = placeOf(entry);
    if (place.file.isEmpty() || place.groups.isEmpty() || place.key.isEmpty()) {
        throw Error(i18n("“%1” in the configuration folder is damaged at [%2]; mend or remove that group", switchRecordFile, entry.name()));
    }
    const std::optional<QString> now = place.read();
    const QStringList added = entry.readEntry("Added", QStringList());
    const QStringList removed = entry.readEntry("Removed", QStringList());
    if (isUntouched(entry, now)) {
        place.write(entry.hasKey("Before") ? std::optional(entry.readEntry("Before")) : std::nullopt);
    } else if (now && !(added + removed).isEmpty()) {
        QStringList plugins = listOf(*now) + removed;
        plugins.removeIf([&](const QString &plugin) { return added.contains(plugin); });
        plugins.removeDuplicates();
        place.write(plugins.join(u','));
    }
}

void takeBackAll(KConfig &record)
{
    for (const QString &name : record.groupList()) {
        if (name.startsWith(changePrefix)) {
            takeBack(record.group(name));
            record.deleteGroup(name);
            commit(record);
        }
    }
}

void switchOnIn(const PreviewHost &host, KConfig &record)
{
    QStringList plugins = host.enabledPlugins();
    const QStringList saved = listOf(host.plugins.read().value_or(QString()));
    QStringList added = {fileThumbnailerId, folderThumbnailerId};
    added.removeIf([&](const QString &plugin) { return saved.contains(plugin); });
    const QStringList removed = plugins.removeAll(kdeFolderThumbnailerId) > 0 ? QStringList{kdeFolderThumbnailerId} : QStringList();
    plugins += added;
    plugins.removeDuplicates();
    // A file dialog without a saved list shows images only, so the list is saved even where it equals Dolphin's default.
    change(record, host.plugins, plugins.join(u','), added, removed);
    if (host.previews.read() == "false"_L1) {
        change(record, host.previews, u"true"_s);
    }
}

}

bool isSwitchedOn()
{
    const auto settings = currentSettings();
    return (settings->icons || settings->backdrops)
        && listOf(previewHosts().first().plugins.read().value_or(QString())).contains(fileThumbnailerId);
}

void switchOn()
{
    KConfig record(switchRecordFile, KConfig::SimpleConfig);
    SettingsFile settings;
    const KConfigGroup paused = record.group(pausedGroup);
    for (const auto &[key, silent] : silence) {
        if (!settings.isLocked(key) && paused.hasKey(key) && settings.text(key) == silent) {
            settings.setText(key, paused.readEntry(key));
        }
    }
    if (!settings.config().icons() && !settings.config().backdrops()) {
        settings.config().setIcons(true);
        settings.config().setBackdrops(true);
    }
    settings.save();
    record.deleteGroup(pausedGroup);
    commit(record);

    takeBackAll(record);
    for (const PreviewHost &host : previewHosts()) {
        switchOnIn(host, record);
    }
    for (const ConfigKey &session : kateSwitches()) {
        change(record, session, u"true"_s);
    }
}

bool addNewPreviewers(const QStringList &defaults)
{
    KConfig record(switchRecordFile, KConfig::SimpleConfig);
    bool added = false;
    for (const QString &name : record.groupList()) {
        KConfigGroup entry = record.group(name);
        const ConfigKey place = placeOf(entry);
        if (entry.hasKey("Before") || !entry.readEntry("Added", QStringList()).contains(fileThumbnailerId) || place.groups.isEmpty()
            || !isUntouched(entry, place.read())) {
            continue;
        }
        const QStringList saved = listOf(entry.readEntry("After"));
        QStringList fresh = place.readSystemList().value_or(defaults);
        fresh.removeIf([&](const QString &plugin) { return saved.contains(plugin) || plugin == kdeFolderThumbnailerId; });
        if (!fresh.isEmpty()) {
            const QString list = (saved + fresh).join(u',');
            place.write(list);
            entry.writeEntry("After", list);
            commit(record);
            added = true;
        }
    }
    return added;
}

void switchOff()
{
    KConfig record(switchRecordFile, KConfig::SimpleConfig);
    takeBackAll(record);

    SettingsFile settings;
    for (const auto &[key, silent] : silence) {
        if (!settings.isLocked(key) && settings.text(key) != silent) {
            record.group(pausedGroup).writeEntry(key, settings.text(key));
            settings.setText(key, silent);
        }
    }
    commit(record);
    settings.save();
}

}
