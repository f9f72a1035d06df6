// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/checks.h"

#include "profile/activation/activation.h"
#include "profile/activation/hosts.h"
#include "profile/folders/pinlocations.h"
#include "profile/looks/iconlooks.h"
#include "profile/settings/settingsfile.h"
#include "profile/store/repair.h"
#include "profile/store/store.h"
#include "service/client.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KIO/PreviewJob>
#include <KLocalizedString>
#include <KPluginMetaData>
#include <QCoreApplication>
#include <QFileInfo>
#include <QStandardPaths>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using Findings = QList<Finding>;
using enum Finding::Verdict;

constexpr std::array pluginFiles = {
    "kf6/thumbcreator/sceneryfiles.so"_L1,   "kf6/thumbcreator/sceneryfolders.so"_L1, "kf6/overlayicon/scenerydolphin.so"_L1,
    "kf6/kfileitemaction/scenerymenu.so"_L1, "iconengines/scenerybadge.so"_L1,        "iconengines/scenerytab.so"_L1,
    "generic/sceneryloader.so"_L1,           "sceneryhosts/sceneryviews.so"_L1,
};

Findings orElse(const Findings &findings, const Finding &whenNone)
{
    return findings.isEmpty() ? Findings{whenNone} : findings;
}

bool isOnPluginPath(const QString &file)
{
    // Qt also looks beside the running program, which Dolphin is not.
    QStringList folders = QCoreApplication::libraryPaths();
    if (!qEnvironmentVariable("QT_PLUGIN_PATH").split(u':').contains(QCoreApplication::applicationDirPath())) {
        folders.removeAll(QCoreApplication::applicationDirPath());
    }
    return std::ranges::any_of(folders, [&](const QString &folder) { return QFileInfo::exists(folder + u'/' + file); });
}

Findings checkPlugins()
{
    Findings findings;
    for (const QLatin1StringView file : pluginFiles) {
        if (!isOnPluginPath(file)) {
            findings.append({Problem, i18n("Qt cannot find the plugin %1.", file),
                             i18n("Install Scenery again. After an installation to a prefix, log out and in, or add its plugin folder to "
                                  "QT_PLUGIN_PATH.")});
        }
    }
    if (!isOnPluginPath(u"kf6/kio/thumbnail.so"_s)) {
        findings.append({Problem, i18n("KIO's thumbnail worker is missing."), i18n("Install the package kio-extras.")});
    }
    return orElse(findings, {Fine, i18n("The plugins are where Qt looks for them.")});
}

Findings checkSettings()
{
    SettingsFile file;
    Findings findings;
    for (const QString &warning : file.warnings()) {
        findings.append({Problem, warning, i18n("Mend the file, or run “scenery config reset”.")});
    }
    try {
        if (const QString id = file.config().iconLook(); !id.isEmpty()) {
            filesOfIconLook(id);
        }
    } catch (const Error &error) {
        findings.append({Problem, error.message(), i18n("Run “scenery look install FOLDER”, or “scenery config reset iconLook”.")});
    }
    if (!file.config().icons() && !file.config().backdrops()) {
        findings.append({Problem, i18n("Scenery is off."), i18n("Run “scenery enable”.")});
    }
    return orElse(findings, {Fine, i18n("The settings are in order.")});
}

Findings checkLists()
{
    Findings findings;
    for (const PreviewHost &host : isSwitchedOn() ? previewHosts() : QList<PreviewHost>()) {
        if (!host.enabledPlugins().contains(fileThumbnailerId)) {
            findings.append({Note, i18n("%1: Scenery is not in the list of previewers, which only some of its icons need.", host.title),
                             i18n("Run “scenery enable”.")});
        }
    }
    return findings;
}

Findings checkDialogs()
{
    if (!isSwitchedOn() || !currentSettings()->dialogs) {
        return {};
    }
    if (!qEnvironmentVariable("QT_QPA_GENERIC_PLUGINS").split(u',').contains("scenery"_L1)) {
        return {{Note, i18n("The programs of this session do not load Scenery into their file dialogs."),
                 i18n("Log out and in. Outside Plasma, set QT_QPA_GENERIC_PLUGINS=scenery for the session.")}};
    }
    return {{Fine, i18n("The programs of this session load Scenery into their file dialogs.")}};
}

Findings checkConflicts()
{
    const QStringList enabled = previewHosts().first().enabledPlugins();
    const QStringList claimed = KPluginMetaData::findPluginById(u"kf6/thumbcreator"_s, fileThumbnailerId).mimeTypes();
    const QString remedy = i18n("Turn it off in Dolphin, under Configure Dolphin › Interface › Previews.");
    Findings findings;
    for (const KPluginMetaData &plugin : KIO::PreviewJob::availableThumbnailerPlugins()) {
        const QStringList types = plugin.mimeTypes();
        if (!enabled.contains(plugin.pluginId()) || plugin.pluginId() == fileThumbnailerId || plugin.pluginId() == folderThumbnailerId) {
            continue;
        }
        if (plugin.pluginId() == "scenery"_L1) {
            findings.append({Problem, i18n("KIO uses “scenery.thumbnailer” from an earlier version, so text files keep old icons."),
                             i18n("Delete that file from the folder share/thumbnailers of the earlier installation.")});
        } else if (types.contains("text/plain"_L1)) {
            findings.append({Note, i18n("The previewer “%1” draws text and source files in place of Scenery.", plugin.name()), remedy});
        } else if (types.contains("application/octet-stream"_L1)
                   || std::ranges::any_of(types, [&](const QString &type) { return claimed.contains(type); })) {
            findings.append({Problem, i18n("The previewer “%1” claims the same files as Scenery.", plugin.name()), remedy});
        }
    }
    return orElse(findings, {Fine, i18n("No other previewer is in the way.")});
}

Findings checkService()
{
    QVariantMap status;
    try {
        status = Bus::serviceStatus();
    } catch (const Error &error) {
        return {{Problem, i18n("Renamed folders lose their backdrops, because %1", error.message()),
                 i18n("Run this inside your desktop session. After an installation to a prefix, log out and in.")}};
    }
    const QString trouble = status[u"rendererProblem"_s].toString();
    const QString renderer =
        i18n("Backdrops are drawn on the %1 (%2).", status[u"renderer"_s].toString().toUpper(), status[u"device"_s].toString());
    return {
        {Fine, i18n("The service, version %1, answers.", status[u"version"_s].toString())},
        trouble.isEmpty()
            ? Finding{Fine, renderer}
            : Finding{Problem, renderer + u' ' + trouble, i18n("Install a driver with EGL, or run “scenery config set renderer auto”.")},
    };
}

Findings checkStore()
{
    const QString trouble = storeProblem();
    Findings findings = {
        trouble.isEmpty()
            ? Finding{Fine, i18n("The store of folders and pins is in order.")}
            : Finding{Problem, trouble, i18n("Upgrade Scenery if the store is newer. Damage is repaired by “scenery doctor --repair”.")}};
    if (const QStringList lost = trouble.isEmpty() ? locatePins().values() : QStringList(); !lost.isEmpty()) {
        findings.append({Note,
                         i18np("The pinned folder “%2” was not found.", "%1 pinned folders were not found, such as “%2”.", lost.size(),
                               printable(std::ranges::min(lost))),
                         i18n("Open it if it has moved, or run “scenery unpin backdrop” with that path.")});
    }
    for (const QString &path : setAsideStores()) {
        findings.append({Note, i18n("A damaged store was set aside as “%1”.", path), i18n("Delete it once you no longer need it.")});
    }
    return findings;
}

Findings checkHook()
{
    Findings findings;
    for (const Bus::HookStatus &hook : Bus::hookStatuses()) {
        if (hook.problem.isEmpty()) {
            findings.append({Fine, i18n("The hook into %1 works.", hook.details[u"application"_s].toString())});
        } else {
            findings.append({Problem, i18n("The Dolphin %1 shows no backdrops: %2", hook.busName, hook.problem),
                             hook.details.isEmpty() ? i18n("Restart Dolphin.") : i18n("Upgrade Scenery. Icons work all the same.")});
        }
        if (const QString problem = hook.details[u"itemProblem"_s].toString(); !problem.isEmpty()) {
            findings.append({Note,
                             i18n("The Dolphin %1 shows no pages on paper, and folders' icons only as previews: %2", hook.busName, problem),
                             i18n("Upgrade Scenery. The files' icons and the badges work all the same.")});
        }
        if (const QStringList parts = hook.details[u"missingSigns"_s].toStringList(); !parts.isEmpty()) {
            findings.append({Note, i18n("Folders have no signs in these parts of the Dolphin %1: %2.", hook.busName, parts.join(", "_L1)),
                             i18n("Upgrade Scenery. The other parts work all the same.")});
        }
    }
    return orElse(findings,
                  {Note, i18n("No Dolphin is running with a window, so the hook into it was not checked."),
                   i18n("Open Dolphin and run this again.")});
}

Findings checkEditor()
{
    const QList<ConfigKey> sessions = kateSwitches();
    if (sessions.isEmpty() || !isSwitchedOn() || !currentSettings()->editor) {
        return {};
    }
    if (!isOnPluginPath("kf6/ktexteditor/"_L1 + katePluginId + ".so"_L1)) {
        return {
            {Note, i18n("Qt cannot find Scenery's plugin for Kate."), i18n("It is built only where KTextEditor's headers are installed.")}};
    }
    if (const auto without = std::ranges::count_if(sessions, [](const ConfigKey &session) { return session.read() != "true"_L1; })) {
        return {{Note, i18np("One of Kate's sessions does not load Scenery.", "%1 of Kate's sessions do not load Scenery.", without),
                 i18n("Close Kate and run “scenery enable”, or turn Scenery on under Configure Kate › Plugins.")}};
    }
    return {{Fine, i18n("Kate loads Scenery's plugin.")}};
}

Findings checkShells()
{
    if (!currentSettings()->terminal) {
        return {};
    }
    if (QStandardPaths::findExecutable(u"dbus-send"_s).isEmpty()) {
        return {
            {Note, i18n("Terminals show no folders, because the shell's hook needs dbus-send."), i18n("Install the package dbus-bin.")}};
    }
    if (const int shells = Bus::followedShells()) {
        return {{Fine, i18np("One shell has Scenery's hook.", "%1 shells have Scenery's hook.", shells)}};
    }
    return {{Note, i18n("No shell is using Scenery's hook, so terminals show no folders."),
             i18n("Add it on the settings page, or with “scenery shell bash >> ~/.bashrc”, and open a new Konsole.")}};
}

}

QList<Finding> examineInstallation()
{
    Findings findings;
    for (const auto check : {checkPlugins, checkSettings, checkLists, checkConflicts, checkService, checkStore, checkHook, checkDialogs,
                             checkEditor, checkShells}) {
        findings += check();
    }
    return findings;
}

}
