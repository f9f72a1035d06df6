// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/transfer.h"

#include "profile/folders/pinlocations.h"
#include "profile/pins/changes.h"
#include "profile/pins/iconrows.h"
#include "profile/pins/pictures.h"
#include "profile/pins/undo.h"
#include "profile/settings/settingsfile.h"
#include "support/bytes.h"
#include "support/files.h"

#include <KLocalizedString>
#include <QDir>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

enum class Extent { Pins, Everything };

PinFile collectPins(Extent extent)
{
    const QMap<Seed, QString> lost = locatePins();
    PinFile file;
    readStore([&](const Database &store) {
        file = {};
        file.icons = namePins(store);
        std::ranges::sort(file.icons, {}, &IconChoice::text);
        file.rules = iconRules(store);
        for (const PinnedFolder &row : pinnedFolders(store)) {
            PinFile::Backdrop entry{row.folder, row.pin};
            if (extent == Extent::Pins) {
                const QList<FolderRecord> records = recordsOf(row.place, store);
                entry.place = row.place;
                entry.key = records.isEmpty() ? std::nullopt : std::optional(records.first().key);
            }
            // Of two pins with one path, the last counts in an import.
            const bool goesFirst = lost.contains(row.place) && !file.backdrops.isEmpty() && file.backdrops.last().folder == row.folder;
            file.backdrops.insert(file.backdrops.size() - (goesFirst ? 1 : 0), entry);
        }
        file.moves = extent == Extent::Everything ? allMoves(store) : Moves();
    });
    const auto addPicture = [&](const QString &name) {
        if (!name.isEmpty() && !file.pictures.contains(name)) {
            file.pictures.insert(name, pictureBytes(name));
        }
    };
    std::ranges::for_each(file.icons + file.rules, [&](const IconChoice &choice) { addPicture(choice.pin.picture); });
    std::ranges::for_each(file.backdrops, [&](const PinFile::Backdrop &backdrop) { addPicture(backdrop.pin.picture); });
    return file;
}

/// The pin goes to the folder at its path, unless that is gone or is a newcomer; then it goes to the folder with its id.
Seed placeForImported(const PinFile::Backdrop &entry, const Location &location, FolderMemory &memory)
{
    const QList<FolderStep> steps = memory.resolver().stepsTo(location);
    const FolderStep &step = steps.last();
    if (!entry.key || !entry.place || (step.exists && !step.displaced)) {
        memory.remember(location);
        return step.seed;
    }
    const std::optional<FolderRecord> record = recordOf(*entry.key, memory.store());
    const Seed place = record ? record->seed : *entry.place;
    // The folder may yet come to its path, from a backup or another machine.
    if (!step.displaced && place != step.seed && !placeOfMoved(place, memory.store())) {
        putMove(step.place, place, memory.store());
        memory.resolver().startAfresh();
    }
    return place;
}

void importPins(const PinFile &file, const QList<Location> &folders, FolderMemory &memory)
{
    const Database &store = memory.store();
    std::ranges::for_each(file.icons, [&](const IconChoice &icon) { putIconChoice(icon, store); });
    if (iconRules(store).mid(0, file.rules.size()) != file.rules) {
        putRulesFirst(file.rules, store);
    }
    // All ids first: a folder's seed comes from those above it.
    for (const PinFile::Backdrop &entry : file.backdrops) {
        if (entry.key && entry.place) {
            rememberSeed(*entry.key, *entry.place, store);
        }
    }
    memory.resolver().startAfresh();
    QList<PinnedFolder> rows;
    for (qsizetype index = 0; index < folders.size(); ++index) {
        const QString path = portableText(memory.survey().lineageOf(folders[index])->location, memory.survey().home());
        rows.append({placeForImported(file.backdrops[index], folders[index], memory), path, file.backdrops[index].pin});
    }
    std::ranges::for_each(rows, [&](const PinnedFolder &row) { putPin(row, store); });
}

/// What an import does to the settings.
struct SettingsChange {
    SettingsChange(const PinFile &file, QStringList &warnings)
    {
        const SettingsFile present;
        const auto mayChange = [&](const QString &key) {
            if (present.isLocked(key)) {
                warnings.append(i18n("%1 is locked, and stays as it is", key));
            }
            return !present.isLocked(key);
        };
        for (const auto &[key, text] : file.settings.asKeyValueRange()) {
            if (present.text(key) != text && mayChange(key)) {
                earlier.insert(key, present.text(key));
            }
        }
        const QStringList known = currentSettings()->excluded;
        for (const QString &folder : file.excluded) {
            if (const QString path = fromPortableText(folder, QDir::homePath()).path; !known.contains(path)) {
                excluded.append(path);
            }
        }
        excluded.removeDuplicates();
        if (!excluded.isEmpty() && !mayChange(u"excluded"_s)) {
            excluded.clear();
        }
    }

    void save(const PinFile &file) const
    {
        SettingsFile::change([&](SettingsFile &settings) {
            for (const QString &key : earlier.keys()) {
                settings.setText(key, file.settings[key]);
            }
            // The look is recorded even if it is the default, so that this user does not count as new.
            if (file.settings.contains(u"look"_s) && !QFile::exists(settingsPath()) && !settings.isLocked(u"look"_s)) {
                settings.setText(u"look"_s, file.settings[u"look"_s]);
            }
            if (!excluded.isEmpty()) {
                settings.setValue(u"excluded"_s, settings.config().excluded() + excluded);
            }
        });
    }

    QMap<QString, QString> earlier;
    QStringList excluded;
};

}

QByteArray exportPins()
{
    return writePinFile(collectPins(Extent::Pins));
}

QByteArray exportChoices()
{
    SettingsFile settings;
    if (settings.isDamaged()) {
        throw Error(settings.warnings().first());
    }
    PinFile file = collectPins(Extent::Everything);
    for (const QString &key : settings.keys()) {
        file.settings.insert(key, settings.text(key));
    }
    file.settings.remove(settings.config().excludedItem()->name());
    for (const QString &folder : settings.config().excluded()) {
        file.excluded.append(portableText({{}, folder}, isWithin(folder, QDir::homePath()) ? QDir::homePath() : homeFolder()));
    }
    file.excluded.sort();
    return writePinFile(file);
}

Imported importChoices(const QByteArray &content)
{
    const PinFile file = readPinFile(content);
    Imported imported{file.icons.size() + file.rules.size() + file.backdrops.size()};
    const SettingsChange settings(file, imported.warnings);
    Survey survey;
    QList<Location> folders;
    for (const PinFile::Backdrop &entry : file.backdrops) {
        survey.lookAt(folders.emplace_back(fromPortableText(entry.folder, survey.home())));
    }
    for (const auto &[name, bytes] : file.pictures.asKeyValueRange()) {
        restorePicture(name, bytes);
    }

    Moves earlierMoves;
    const auto prepare = [&](FolderMemory &memory) { earlierMoves = adoptMoves(memory, file.moves); };
    const auto make = [&](FolderMemory &memory, qint64 id) {
        importPins(file, folders, memory);
        for (const auto &[place, seed] : earlierMoves.asKeyValueRange()) {
            recordEarlierValue(memory.store(), id, EarlierKind::move, static_cast<qint64>(place), static_cast<qint64>(seed));
        }
        for (const auto &[key, text] : settings.earlier.asKeyValueRange()) {
            recordEarlierValue(memory.store(), id, EarlierKind::setting, key, text);
        }
        for (const QString &path : settings.excluded) {
            recordEarlierValue(memory.store(), id, EarlierKind::excluded, toBytes(path), {});
        }
    };
    if (!file.moves.isEmpty()) {
        locatePins();
    }
    changePins(survey, {i18nc("@info a change", "Imported choices"), prepare, make});
    try {
        settings.save(file);
    } catch (const Error &error) {
        imported.warnings.append(i18n("the settings were not imported: %1", error.message()));
    }
    return imported;
}

}
