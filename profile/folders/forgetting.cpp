// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/forgetting.h"

#include "profile/folders/pinlocations.h"
#include "profile/pins/changes.h"
#include "profile/store/history.h"
#include "profile/store/repair.h"
#include "support/bytes.h"
#include "support/files.h"

#include <KLocalizedString>
#include <QFile>

#include <filesystem>

namespace Scenery
{
namespace
{

/// The folder and all below it, each after its parent.
QList<Location> foldersWithin(const QString &path)
{
    namespace fs = std::filesystem;
    QList<Location> folders = {{{}, path}};
    std::error_code error;
    for (fs::recursive_directory_iterator entry(toBytes(path).toStdString(), fs::directory_options::skip_permission_denied, error);
         !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        if (std::error_code ignored; !entry->is_symlink(ignored) && entry->is_directory(ignored)) {
            folders.append({{}, fromBytes(entry->path().native())});
        }
    }
    return folders;
}

/// Returns whether it had anything of the folder.
bool eraseHistoryWithin(const Location &folder, const QString &home, const Database &store)
{
    const auto within = [](const QString &path) {
        const QByteArray start = toBytes(path.endsWith(u'/') ? path.chopped(1) : path);
        return QVariantList{start, QByteArray(start + '/'), QByteArray(start + '0')}; // "0" follows "/".
    };
    const qint64 before = store.value("SELECT count(*) FROM earlier").toLongLong();
    // Paths at home begin with "~".
    for (const QString &path : {portableText(folder, home), isWithin(home, folder.path) ? QStringLiteral("~") : folder.path}) {
        store.run("DELETE FROM earlier WHERE kind = 'backdrop_pins' AND item IN"
                  " (SELECT item FROM earlier WHERE kind = 'backdrop_pins' AND (a = ? OR (a >= ? AND a < ?)))",
                  within(path));
    }
    store.run("DELETE FROM earlier WHERE kind = 'excluded' AND (item = ? OR (item >= ? AND item < ?))", within(folder.path));
    return store.value("SELECT count(*) FROM earlier").toLongLong() < before;
}

void eraseFolders(const QList<Location> &folders, FolderMemory &memory)
{
    const Database &store = memory.store();
    QList<FolderStep> steps;
    for (const Location &folder : folders) {
        steps.append(memory.resolver().stepsTo(folder).last());
    }
    for (const FolderStep &step : std::as_const(steps)) {
        const auto seed = static_cast<qint64>(step.seed);
        store.run("DELETE FROM earlier WHERE change IN (SELECT id FROM changes) AND kind = 'backdrop_pins' AND item = ?", {seed});
        if (!hasPinRow(step.seed, store)) {
            std::ranges::for_each(recordsOf(step.seed, store), [&](const FolderRecord &record) { eraseRecord(record.key, store); });
            store.run("DELETE FROM moves WHERE seed = ?", {seed});
        }
    }
}

}

void forgetFolders(const QList<Location> &folders)
{
    Survey survey;
    QList<Location> within;
    for (const Location &folder : folders) {
        within += foldersWithin(folder.path);
    }
    std::ranges::for_each(within, [&](const Location &folder) { survey.lookAt(folder); });

    FolderMemory::use(survey, writeStoreAndHistory, [&](FolderMemory &memory) {
        for (const Location &folder : folders) {
            if (!eraseHistoryWithin(folder, survey.home(), memory.store()) && !survey.lineageOf(folder)->exists) {
                throw UsageError(i18n("“%1” is not a local folder", printable(folder.path)));
            }
        }
        keepPinsAtTheirPaths(memory, [&](const QList<Seed> &) {
            if (folders.isEmpty()) {
                trimRecords(0, memory.store());
                memory.store().run("DELETE FROM earlier");
            }
            eraseFolders(within, memory);
        });
        tidyHistory(memory.store());
    });
    lockStoreFiles([] {
        if (isBackupStale() && QFile::exists(backupPath()) && !QFile::remove(backupPath())) {
            throw Error(i18n("cannot delete the backup “%1”", backupPath()));
        }
    });
    removeUnusedPictures(true);
}

}
