// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/folderpins.h"

#include "profile/store/database.h"
#include "profile/store/foldermemory.h"
#include "profile/store/iconpins.h"
#include "profile/store/pictures.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>

#include <filesystem>

namespace Scenery
{
namespace
{

using Kind = BackdropPin::Kind;

bool isMissing(const Location &location)
{
    const Location folder = location.canonical();
    std::error_code error;
    return folder.isLocal() && !std::filesystem::is_directory(toBytes(folder.path).toStdString(), error);
}

/// The exceptions below a folder end when its pin goes, or is applied to its subfolders anew.
void removeExceptionsBelow(const Location &folder, const Database &store)
{
    const QString text = portableText(folder);
    for (const PinnedFolder &row : pinnedFolders(store)) {
        if (row.pin.kind == Kind::Automatic && row.folder != text && isWithin(row.folder, text)) {
            removePin(row.place, store);
        }
    }
}

void removeOwnPin(const FolderIdentity &folder, const Database &store)
{
    removePin(folder.seed, store);
    if (const std::optional<Seed> alias = folder.aliasPlace ? folder.aliasPlace : identifyFolder(folder.location, store).aliasPlace) {
        removePin(*alias, store);
    }
}

}

void pinEachBackdrop(const QList<Location> &folders, const std::function<BackdropPin(const FolderIdentity &)> &choose)
{
    if (const auto missing = std::ranges::find_if(folders, isMissing); missing != folders.end()) {
        throw UsageError(i18n("“%1” is not a folder", printable(missing->toText())));
    }
    std::ranges::for_each(folders, separateFromPredecessors);
    const int look = currentSettings()->look;
    changePins([&](const Database &store) {
        for (const Location &location : folders) {
            const FolderIdentity folder = identifyFolder(location, store);
            BackdropPin pin = choose(folder);
            pin.look = pin.look == 0 ? look : pin.look;
            rememberFolder(folder, store);
            if (pin.subfolders && !(folder.pin && !folder.pinIsInherited && folder.pin->subfolders)) {
                removeExceptionsBelow(folder.location, store);
            }
            if (folder.aliasPlace) {
                removePin(*folder.aliasPlace, store);
            }
            putPin({folder.seed, portableText(folder.location), pin}, store);
        }
    });
}

BackdropPin presentChoice(const FolderIdentity &folder)
{
    BackdropPin pin = folder.pin && folder.pin->kind != Kind::Automatic ? *folder.pin : BackdropPin{.seed = folder.seed};
    pin.subfolders = pin.subfolders && !folder.pinIsInherited;
    return pin;
}

void pinBackdrop(const QList<Location> &folders, const BackdropPin &pin)
{
    pinEachBackdrop(folders, [&](const FolderIdentity &) { return pin; });
}

void rerollBackdrop(const QList<Location> &folders)
{
    pinEachBackdrop(folders, [](const FolderIdentity &folder) {
        const BackdropPin present = presentChoice(folder);
        return BackdropPin{.seed = derive(present.seed, folder.seed), .style = present.style, .subfolders = present.subfolders};
    });
}

void applyToSubfolders(const QList<Location> &folders, bool apply)
{
    pinEachBackdrop(folders, [&](const FolderIdentity &folder) {
        BackdropPin pin = presentChoice(folder);
        pin.subfolders = apply;
        return pin;
    });
}

void unpinBackdrop(const QList<Location> &folders)
{
    std::ranges::for_each(folders, separateFromPredecessors);
    const int look = currentSettings()->look;
    changePins([&](const Database &store) {
        for (const Location &location : folders) {
            const FolderIdentity before = identifyFolder(location, store);
            const QString text = portableText(before.location);
            if (isMissing(location)) {
                store.run("DELETE FROM backdrop_pins WHERE folder IN (?, ?)", {toBytes(text), toBytes(location.toText())});
                removeExceptionsBelow(before.location, store);
                continue;
            }
            if (before.pin || before.displaced) {
                rememberFolder(before, store);
            }
            removeOwnPin(before, store);
            if (identifyFolder(location, store).pin) {
                putPin({before.seed, text, {.kind = Kind::Automatic, .look = look}}, store);
            } else if (before.pin && before.pin->subfolders) {
                removeExceptionsBelow(before.location, store);
            }
        }
    });
}

qsizetype skippedPins(const Database &store)
{
    const auto rows = store.run("SELECT (SELECT count(*) FROM icon_pins) + (SELECT count(*) FROM backdrop_pins)");
    return rows.value(0).value(0).toLongLong() - iconPins(store).byName.size() - pinnedFolders(store).size();
}

void changePins(const std::function<void(const Database &)> &work)
{
    QSet<QString> needed;
    writeStore([&](const Database &store) {
        work(store);
        markPinsChanged(store);
        needed = pinnedPictures(store);
    });
    // A store that was set aside may yet be mended, and would want its pictures.
    if (setAsideStores().isEmpty()) {
        removeOtherPictures(needed);
    }
}

}
