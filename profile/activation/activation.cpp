// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/activation.h"

#include "profile/activation/switchrecord.h"
#include "profile/settings/settings.h"
#include "profile/settings/settingsfile.h"

#include <KConfig>
#include <KConfigGroup>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The group of the switch record that has the user's own values of the settings below.
constexpr auto pausedGroup = "Paused"_L1;

/// Our own settings while Scenery is off.
constexpr std::array<std::pair<QLatin1StringView, QLatin1StringView>, 3> silence = {
    {{"icons"_L1, "false"_L1}, {"backdrops"_L1, "false"_L1}, {"badges"_L1, "off"_L1}}};

}

bool isSwitchedOn()
{
    return currentSettings()->drawsAnything();
}

QStringList switchOn()
{
    KConfig record(switchRecordFile, KConfig::SimpleConfig);
    const KConfigGroup paused = record.group(pausedGroup);
    SettingsFile::change([&](SettingsFile &settings) {
        for (const auto &[key, silent] : silence) {
            if (!settings.isLocked(key) && paused.hasKey(key) && settings.text(key) == silent) {
                settings.setText(key, paused.readEntry(key));
            }
        }
        if (!settings.config().icons() && !settings.config().backdrops()) {
            // If both are locked, the second call says so.
            const bool iconsAreFree = !settings.isLocked(u"icons"_s);
            if (iconsAreFree) {
                settings.setValue(u"icons"_s, true);
            }
            if (!iconsAreFree || !settings.isLocked(u"backdrops"_s)) {
                settings.setValue(u"backdrops"_s, true);
            }
        }
    });
    record.deleteGroup(pausedGroup);
    record.sync(); // If it stays, the next switchOff() writes over it.
    return joinPrograms();
}

QStringList switchOff()
{
    SettingsFile::change([](SettingsFile &settings) {
        KConfig record(switchRecordFile, KConfig::SimpleConfig);
        for (const auto &[key, silent] : silence) {
            if (!settings.isLocked(key) && settings.text(key) != silent) {
                record.group(pausedGroup).writeEntry(key, settings.text(key));
                settings.setText(key, silent);
            }
        }
        record.sync(); // Without it, switchOn() turns on both icons and backdrops.
    });
    return leavePrograms();
}

}
