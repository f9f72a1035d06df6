// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/folderpins.h"

#include "profile/pins/changes.h"
#include "profile/pins/iconrows.h"
#include "profile/pins/pictures.h"
#include "support/bytes.h"
#include "support/files.h"

#include <KLocalizedString>

namespace Scenery
{
namespace
{

using Kind = BackdropPin::Kind;

/// The exceptions below a folder end when its pin goes, or is applied to its subfolders anew.
void removeExceptionsBelow(const QString &folder, const Database &store)
{
    for (const PinnedFolder &row : pinsBelow(folder, store)) {
        if (row.pin.isException()) {
            removePin(row.place, store);
        }
    }
}

/// Another pin may have the folder's path, since its own folder was there once. If that is found, the pin gets its path.
void findNamesakes(const FolderStep &folder, FolderMemory &memory)
{
    for (const Seed place : placesPinnedAt(portableText(folder.location, memory.survey().home()), memory.store())) {
        const QString found = place == folder.seed ? QString() : memory.resolver().findAny(recordsOf(place, memory.store()), folder);
        if (!found.isEmpty()) {
            memory.remember({{}, found});
        }
    }
}

void prepareFolder(const Location &location, FolderMemory &memory, bool onlyIfPinned)
{
    memory.separateFromPredecessors(location);
    const FolderIdentity folder = memory.resolver().identify(location);
    if (!onlyIfPinned || folder.pin || folder.isUnsettled) {
        memory.remember(location);
    }
    if (const QList<FolderStep> steps = memory.resolver().stepsTo(location); folder.location.isLocal()) {
        findNamesakes(steps.last(), memory);
    }
}

/// The folder's own, and any other with its path.
void removePinsAt(const FolderIdentity &folder, const QString &path, const Database &store)
{
    for (const Seed place : placesPinnedAt(path, store) + QList{folder.seed, folder.aliasPlace.value_or(folder.seed)}) {
        removePin(place, store);
    }
}

void unpinFolder(const Location &location, FolderMemory &memory, int look)
{
    const Database &store = memory.store();
    const Lineage &lineage = *memory.survey().lineageOf(location);
    const QString path = portableText(lineage.location, memory.survey().home());
    if (!lineage.exists) {
        for (const Seed place : placesPinnedAt(path, store) + placesPinnedAt(location.toText(), store)) {
            removePin(place, store);
        }
        removeExceptionsBelow(path, store);
        return;
    }
    const FolderIdentity before = memory.resolver().identify(location);
    removePinsAt(before, path, store);
    FolderIdentity after = memory.resolver().identify(location);
    if (after.aliasPlace) {
        removePin(*after.aliasPlace, store);
        after = memory.resolver().identify(location);
    }
    if (after.pin) {
        putPin({before.seed, path, {.kind = Kind::Automatic, .look = look}}, store);
    } else if (before.pin && before.pin->subfolders) {
        removeExceptionsBelow(path, store);
    }
}

}

void pinEachBackdrop(const QList<Location> &folders, const std::function<BackdropPin(const FolderIdentity &)> &choose)
{
    Survey survey(SearchEffort::Thorough);
    for (const Location &location : folders) {
        if (!survey.lookAt(location).exists) {
            throw UsageError(i18n("“%1” is not a folder", printable(location.toText())));
        }
    }
    const int look = currentSettings()->look;
    const auto prepare = [&](FolderMemory &memory) {
        std::ranges::for_each(folders, [&](const Location &location) { prepareFolder(location, memory, false); });
    };
    const auto make = [&](FolderMemory &memory, qint64) {
        for (const Location &location : folders) {
            const FolderIdentity folder = memory.resolver().identify(location);
            const QString path = portableText(folder.location, survey.home());
            BackdropPin pin = choose(folder);
            pin.look = pin.look == 0 ? look : pin.look;
            if (pin.subfolders && !(folder.pin && !folder.pinIsInherited && folder.pin->subfolders)) {
                removeExceptionsBelow(path, memory.store());
            }
            removePinsAt(folder, path, memory.store());
            // A folder that inherits nothing need not be an exception.
            if (!pin.isException() || pin.subfolders || memory.resolver().identify(location).pin) {
                putPin({folder.seed, path, pin}, memory.store());
            }
        }
    };
    const QString title = folders.size() == 1
        ? i18nc("@info a change", "New backdrop for “%1”", nameInTitle(lastName(folders.first().path)))
        : i18ncp("@info a change", "New backdrop for %1 folder", "New backdrops for %1 folders", folders.size());
    changePins(survey, {title, prepare, make});
}

BackdropPin presentChoice(const FolderIdentity &folder)
{
    BackdropPin pin = folder.pin.value_or(BackdropPin{.kind = Kind::Automatic});
    if (pin.kind == Kind::Automatic) {
        pin = {.seed = folder.seed, .subfolders = pin.subfolders, .color = pin.color};
    }
    pin.subfolders = pin.subfolders && !folder.pinIsInherited;
    return pin;
}

void pinBackdrop(const QList<Location> &folders, const BackdropPin &pin)
{
    keepPicture(pin.picture);
    pinEachBackdrop(folders, [&](const FolderIdentity &) { return pin; });
}

void colorBackdrop(const QList<Location> &folders, const std::optional<Rgb> &color, std::optional<bool> subfolders)
{
    pinEachBackdrop(folders, [&](const FolderIdentity &folder) {
        const BackdropPin present = presentChoice(folder);
        const Kind kind = folder.pin ? folder.pin->kind : Kind::Automatic;
        const bool keepsPin = kind == Kind::Texture || (!color && (kind != Kind::Automatic || subfolders == true));
        BackdropPin pin = keepsPin ? present : BackdropPin{.kind = Kind::Automatic};
        pin.color = color;
        pin.subfolders = subfolders.value_or(present.subfolders) && !pin.isException();
        return pin;
    });
}

void rerollBackdrop(const QList<Location> &folders)
{
    pinEachBackdrop(folders, [](const FolderIdentity &folder) {
        const BackdropPin present = presentChoice(folder);
        return BackdropPin{
            .seed = derive(present.seed, folder.seed), .style = present.style, .subfolders = present.subfolders, .color = present.color};
    });
}

void applyToSubfolders(const QList<Location> &folders, bool apply)
{
    pinEachBackdrop(folders, [&](const FolderIdentity &folder) {
        // With a color alone, each subfolder keeps its own pattern.
        const bool isOnlyColor = folder.pin && folder.pin->kind == Kind::Automatic && folder.pin->color;
        BackdropPin pin = isOnlyColor ? *folder.pin : presentChoice(folder);
        pin.subfolders = apply;
        return pin;
    });
}

void unpinBackdrop(const QList<Location> &folders)
{
    Survey survey(SearchEffort::Thorough);
    QList<Location> existing;
    std::ranges::copy_if(folders, std::back_inserter(existing), [&](const Location &location) { return survey.lookAt(location).exists; });
    const int look = currentSettings()->look;
    const auto prepare = [&](FolderMemory &memory) {
        std::ranges::for_each(existing, [&](const Location &location) { prepareFolder(location, memory, true); });
    };
    const auto make = [&](FolderMemory &memory, qint64) {
        std::ranges::for_each(folders, [&](const Location &location) { unpinFolder(location, memory, look); });
    };
    const QString title = folders.size() == 1
        ? i18nc("@info a change", "Automatic backdrop for “%1”", nameInTitle(lastName(folders.first().path)))
        : i18ncp("@info a change", "Automatic backdrop for %1 folder", "Automatic backdrops for %1 folders", folders.size());
    changePins(survey, {title, prepare, make});
}

void removeChoices(const QList<IconChoice> &icons, const QList<Seed> &places)
{
    changePins(i18ncp("@info a change", "%1 choice removed", "%1 choices removed", icons.size() + places.size()),
               [&](const Database &store) {
                   std::ranges::for_each(icons, [&](const IconChoice &icon) { removeIconChoice(icon.scope, icon.text, store); });
                   for (const Seed place : places) {
                       if (const std::optional<PinnedFolder> row = pinAtPlace(place, store); row && row->pin.subfolders) {
                           removeExceptionsBelow(row->folder, store);
                       }
                       removePin(place, store);
                   }
               });
}

}
