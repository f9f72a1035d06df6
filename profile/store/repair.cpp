// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/repair.h"

#include "profile/store/rawrows.h"
#include "profile/store/schema.h"
#include "profile/store/store.h"
#include "support/files.h"
#include "support/logging.h"

#include <KLocalizedString>
#include <QDir>
#include <QScopeGuard>
#include <QtEndian>

#include <unistd.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype largestSalvagedStore = 1 << 30;
constexpr int backupTimeoutMs = 2000;

/// It changes with all that is worth a new backup. Empty for a file that is missing or has no choices.
QString editionOf(const QString &path)
{
    const auto statement = "SELECT group_concat(value) FROM state WHERE key IN ('edition', 'revision')"_ba;
    return stampOf(path)[1] > 0 ? Database(path, backupTimeoutMs).value(statement).toString() : QString();
}

/// An empty file beside the store, in place of any that a killed process has left.
QString makeDraft()
{
    QString path = dataFolder() + "/draft.sqlite"_L1;
    QFile::remove(path + "-journal"_L1);
    QFile::remove(path);
    createPrivateFile(path);
    return path;
}

/// A letter for each value: integer, blob, text or null.
QByteArray shapeOf(const QVariantList &row)
{
    QByteArray shape;
    for (const QVariant &value : row) {
        shape += !value.isValid() ? '-' : value.typeId() == QMetaType::QByteArray ? 'b' : value.typeId() == QMetaType::QString ? 't' : 'i';
    }
    return shape;
}

/// No two tables have rows of one shape, so a page need not say whose it is.
void salvageRow(const QVariantList &row, const Database &store)
{
    static const QHash<QByteArray, QByteArray> targets = {
        {"bii", "icon_pins VALUES (?, ?, ?, NULL)"},
        {"bii-", "icon_pins VALUES (?, ?, ?, ?)"},
        {"biit", "icon_pins VALUES (?, ?, ?, ?)"},
        {"bit", "icon_rules VALUES (?, ?, ?)"},
        {"ibt", "backdrop_pins VALUES (?, ?, ?)"},
        {"iii", "moves VALUES (?, ?, ?)"},
        {"ii", "moves (seed, place, day) VALUES (?, ?, CAST(julianday() AS INTEGER))"}, // From its index.
        {"iiii", "folders VALUES (?, ?, ?, ?)"},
        {"iiiii", "visits VALUES (?, ?, ?, ?, ?)"},
        {"ti", "state VALUES (?, ?)"},
    };
    // The index of "folders" has the same four numbers, with the seed first. Its third is an inode, and not a time in nanoseconds.
    constexpr qint64 earliestBirth = 100'000'000'000'000'000;
    const QByteArray shape = shapeOf(row);
    if (shape == "iiii" && row[2].toLongLong() < earliestBirth) {
        store.run("REPLACE INTO folders (seed, filesystem, inode, birth) VALUES (?, ?, ?, ?)", row);
    } else if (targets.contains(shape)) {
        store.run("REPLACE INTO " + targets[shape], row);
    }
}

void salvageFile(const QString &path, const Database &store)
{
    constexpr int versionOffset = 60;
    constexpr int applicationOffset = 68;
    const QByteArray file = QFileInfo::exists(path) ? readFile(path, largestSalvagedStore) : QByteArray();
    if (file.startsWith("SQLite format 3") && file.size() > applicationOffset + 4) {
        if (qFromBigEndian<int>(file.constData() + applicationOffset) != storeApplicationId) {
            return;
        }
        if (qFromBigEndian<int>(file.constData() + versionOffset) > storeVersion) {
            throw Error(i18n("the store “%1” is from a newer version of Scenery, and is left as it is", path));
        }
    }
    forEachRawRow(file, [&](const QVariantList &row) { salvageRow(row, store); });
}

QString freeNameForDamage()
{
    QString path = storePath() + ".damaged"_L1;
    for (int number = 2; QFileInfo::exists(path); ++number) {
        path = storePath() + ".damaged-"_L1 + QString::number(number);
    }
    return path;
}

}

QString backupPath()
{
    return dataFolder() + "/backup.sqlite"_L1;
}

bool isBackupStale()
{
    const QString edition = editionOf(storePath());
    try {
        return edition != editionOf(backupPath());
    } catch (const Error &) {
        return true;
    }
}

void backUpStore()
{
    const QString draft = makeDraft();
    const auto remover = qScopeGuard([&] { QFile::remove(draft); });
    Database(storePath(), backupTimeoutMs).run("VACUUM INTO ?", {draft});
    replaceFile(draft, backupPath());
}

void repairStore(const QString &cause)
{
    const QString kept = freeNameForDamage();
    const bool isWorthKeeping = stampOf(storePath())[1] > 0;
    const QString notice = !isWorthKeeping ? i18n("Scenery's store was missing, and your choices were restored from their backup.")
        : QFileInfo::exists(backupPath())  ? i18n("Scenery's store was damaged, and your choices were restored from it and from their "
                                                   "backup. The damaged file is kept as “%1”.",
                                                  kept)
                                           : i18n("Scenery's store was damaged. All that could be read was carried over, but some choices "
                                                   "may be missing. The damaged file is kept as “%1”.",
                                                  kept);

    const QString draft = makeDraft();
    const auto remover = qScopeGuard([&] { QFile::remove(draft); });
    {
        const Database store(draft, 0);
        store.run("BEGIN");
        migrateStore(store, 0);
        salvageFile(backupPath(), store);
        salvageFile(storePath(), store);
        store.run("REPLACE INTO state VALUES ('notice', ?)", {notice});
        markPinsChanged(store);
        store.run("COMMIT");
    }
    // The store's name never stands for no file, unless the file system has no hard links.
    if (isWorthKeeping && ::link(QFile::encodeName(storePath()).constData(), QFile::encodeName(kept).constData()) != 0) {
        replaceFile(storePath(), kept);
    }
    QFile::rename(storePath() + "-journal"_L1, kept + "-journal"_L1);
    replaceFile(draft, storePath());
    qCWarning(SCENERY_LOG, "%s. %s", qUtf8Printable(cause), qUtf8Printable(notice));
}

QStringList setAsideStores()
{
    QStringList paths;
    for (const QFileInfo &file : QDir(dataFolder()).entryInfoList({u"store.sqlite.damaged*"_s}, QDir::Files)) {
        if (!file.fileName().endsWith("-journal"_L1)) {
            paths.append(file.filePath());
        }
    }
    return paths;
}

QString claimRepairNotice()
{
    QString notice;
    const auto read = [&](const Database &store) { notice = store.value("SELECT value FROM state WHERE key = 'notice'").toString(); };
    readStoreOrEmpty(read);
    if (!notice.isEmpty()) {
        writeStoreUnlessBusy([&](const Database &store) {
            read(store);
            store.run("DELETE FROM state WHERE key = 'notice'");
        });
    }
    return notice;
}

}
