// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/switchrecord.h"

#include "profile/activation/activation.h"
#include "profile/activation/hosts.h"
#include "support/error.h"
#include "support/logging.h"

#include <KConfig>
#include <KConfigGroup>
#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// The record has a group "Change <n>" for each entry that is changed, and "Programs" once they have been joined.
constexpr auto changePrefix = "Change "_L1;
constexpr auto joinedGroup = "Programs"_L1;

QStringList listOf(const QString &text)
{
    return text.split(u',', Qt::SkipEmptyParts);
}

ConfigKey placeOf(const KConfigGroup &entry)
{
    return {entry.readEntry("File"), entry.readEntry("Groups", QStringList()), entry.readEntry("Key")};
}

/// Whether the entry changes what KDE does without Scenery.
bool outlastsScenery(const KConfigGroup &entry)
{
    const bool onlyAdds = entry.hasKey("Before") && !entry.readEntry("Added").isEmpty() && entry.readEntry("Removed").isEmpty();
    return !onlyAdds && entry.readEntry("Key") != katePluginId;
}

/// Makes changes one by one, and gathers what goes wrong.
class SwitchRecord
{
public:
    bool isEmpty() const
    {
        return m_record.groupList().isEmpty();
    }

    QStringList problems() const
    {
        return m_problems;
    }

    void joinLists()
    {
        for (const PreviewHost &host : previewHosts()) {
            // An empty list is the default one to Plasma, and none at all to Dolphin. Either is to stay what it is.
            const QStringList saved = listOf(host.plugins.read().value_or(QString()));
            QStringList added = {fileThumbnailerId, folderThumbnailerId};
            added.removeIf([&](const QString &plugin) { return saved.contains(plugin); });
            if (!saved.isEmpty() && !added.isEmpty()) {
                attempt([&] { change(host.plugins, (saved + added).join(u','), added); });
            }
        }
        m_record.group(joinedGroup).writeEntry("Joined", true);
        m_record.sync();
    }

    void joinKate()
    {
        for (const ConfigKey &session : kateSwitches()) {
            attempt([&] { change(session, u"true"_s); });
        }
    }

    /// Says whether any entry was chosen.
    bool takeBackIf(const std::function<bool(const KConfigGroup &)> &isChosen)
    {
        QStringList names = m_record.groupList();
        names.removeIf([&](const QString &name) { return !name.startsWith(changePrefix) || !isChosen(m_record.group(name)); });
        for (const QString &name : std::as_const(names)) {
            attempt([&] {
                takeBack(m_record.group(name));
                m_record.deleteGroup(name);
                commit();
            });
        }
        return !names.isEmpty();
    }

private:
    void attempt(const std::function<void()> &step)
    {
        try {
            step();
        } catch (const Error &error) {
            m_problems.append(error.message());
        }
    }

    void commit()
    {
        if (!m_record.sync()) {
            throw Error(i18n("cannot write “%1” in the configuration folder", switchRecordFile));
        }
    }

    /// The record comes first, so that an interruption leaves nothing that cannot be taken back.
    void change(const ConfigKey &place, const QString &value, const QStringList &added = {})
    {
        const std::optional<QString> before = place.read();
        if (before == value) {
            return;
        }
        int number = 0;
        while (m_record.hasGroup(changePrefix + QString::number(number))) {
            ++number;
        }
        KConfigGroup entry = m_record.group(changePrefix + QString::number(number));
        entry.writeEntry("File", place.file);
        entry.writeEntry("Groups", place.groups);
        entry.writeEntry("Key", place.key);
        if (before) {
            entry.writeEntry("Before", *before);
        }
        entry.writeEntry("After", value);
        entry.writeEntry("Added", added);
        commit();
        try {
            place.write(value);
        } catch (const Error &) {
            entry.deleteGroup();
            commit();
            throw;
        }
    }

    static void takeBack(const KConfigGroup &entry)
    {
        const ConfigKey place = placeOf(entry);
        if (place.file.isEmpty() || place.groups.isEmpty() || place.key.isEmpty()) {
            throw Error(
                i18n("“%1” in the configuration folder is damaged at [%2]; mend or remove that group", switchRecordFile, entry.name()));
        }
        const std::optional<QString> now = place.read();
        const QStringList added = entry.readEntry("Added", QStringList());
        const QStringList removed = entry.readEntry("Removed", QStringList());
        // Dolphin's settings dialog saves an untouched list again, in an order of its own.
        if (now && std::ranges::is_permutation(listOf(*now), listOf(entry.readEntry("After")))) {
            place.write(entry.hasKey("Before") ? std::optional(entry.readEntry("Before")) : std::nullopt);
        } else if (now && !(added + removed).isEmpty()) {
            QStringList plugins = listOf(*now) + removed;
            plugins.removeIf([&](const QString &plugin) { return added.contains(plugin); });
            plugins.removeDuplicates();
            place.write(plugins.join(u','));
        }
    }

    KConfig m_record{switchRecordFile, KConfig::SimpleConfig};
    QStringList m_problems;
};

}

QStringList joinPrograms()
{
    SwitchRecord record;
    record.takeBackIf([](const KConfigGroup &) { return true; });
    record.joinLists();
    record.joinKate();
    return record.problems();
}

QStringList leavePrograms()
{
    SwitchRecord record;
    record.takeBackIf([](const KConfigGroup &) { return true; });
    return record.problems();
}

bool settlePrograms()
{
    SwitchRecord record;
    const bool isFirst = record.isEmpty() && isSwitchedOn();
    const bool tookBack = record.takeBackIf(outlastsScenery);
    if ((isFirst || tookBack) && isSwitchedOn()) {
        record.joinLists();
    }
    if (isFirst) {
        record.joinKate();
    }
    for (const QString &problem : record.problems()) {
        qCWarning(SCENERY_LOG, "%s", qUtf8Printable(problem));
    }
    return isFirst || tookBack;
}

}
