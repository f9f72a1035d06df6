// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/renames.h"

#include "profile/folders/foldermemory.h"
#include "profile/pins/iconrows.h"
#include "support/bytes.h"
#include "support/files.h"

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

bool copiesPin(const Rename &rename, const Database &store)
{
    const QByteArray newName = toBytes(lastName(rename.to.path).normalized(QString::NormalizationForm_C));
    return pinOfName(lastName(rename.from.path), store) && !store.value("SELECT 1 FROM icon_pins WHERE name = ?", {newName}).isValid();
}

void copyPin(const QString &from, const QString &to, const Database &store)
{
    putIconChoice({IconScope::Name, to, pinOfName(from, store).value_or(IconPin()).carriedFrom(from)}, store);
    markPinsChanged(store);

    const auto keyOf = [](const QString &name) { return toBytes(name.normalized(QString::NormalizationForm_C)); };
    for (const QVariantList &row :
         store.run("SELECT change, a, b, c FROM earlier WHERE change IN (SELECT id FROM changes) AND kind = 'icon_pins' AND item = ?",
                   {keyOf(from)})) {
        const auto earlier = row[1].isNull() ? std::nullopt : iconPinOfColumns(row[1].toInt(), row[2].toInt(), row[3].toByteArray());
        store.run("INSERT OR IGNORE INTO earlier VALUES (?, 'icon_pins', ?, ?, ?, ?)",
                  QVariantList{row[0], keyOf(to)} + (earlier ? columnsOf(earlier->carriedFrom(from)) : QVariantList(3)));
    }
}

/// A remote item may be a folder. Noting a file's move does no harm.
bool isFolderToFollow(const Rename &rename, const Settings &settings, Survey &survey)
{
    const Location from = rename.from.withoutAlias();
    const Location to = rename.to.withoutAlias();
    if ((!settings.icons && !settings.backdrops) || from.origin == "trash://"_L1 || to.origin == "trash://"_L1 || from.names().isEmpty()
        || to.names().isEmpty() || isExcluded(from, to, settings) || (to.isLocal() && !isFolder(to.path))) {
        return false;
    }
    // A link has the identity of its target, which has not moved.
    const Location place = survey.lookAt(to).location;
    const Location parent = survey.lookAt({to.origin, parentPath(to.path)}).location;
    return parentPath(place.path) == parent.path && lastName(place.path) == lastName(to.path) && !isExcluded(to, place, settings);
}

}

void followRenames(const QList<Rename> &renames)
{
    bool hasPins = false;
    readStore([&](const Database &store) {
        hasPins = std::ranges::any_of(renames, [&](const Rename &rename) { return copiesPin(rename, store); });
    });
    if (hasPins) {
        writeStoreAndHistory([&](const Database &store) {
            for (const Rename &rename : renames) {
                if (copiesPin(rename, store)) {
                    copyPin(lastName(rename.from.path), lastName(rename.to.path), store);
                }
            }
        });
    }

    Survey survey;
    QList<Rename> folders;
    const auto settings = currentSettings();
    std::ranges::copy_if(renames, std::back_inserter(folders),
                         [&](const Rename &each) { return isFolderToFollow(each, *settings, survey); });
    if (!folders.isEmpty()) {
        FolderMemory::use(survey, writeStore, [&](FolderMemory &memory) {
            for (const Rename &rename : std::as_const(folders)) {
                memory.followMove(rename.from.withoutAlias(), rename.to.withoutAlias());
            }
        });
    }
}

}
