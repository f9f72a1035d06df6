// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/store/folderidentity.h"

#include "support/bytes.h"
#include "thumbnailer/store/database.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Takes @p folder from its parent's identity to its own. It is found at @p path.
void descend(FolderIdentity &folder, const QString &parent, const QString &name, const QString &path, const Database &store)
{
    const bool local = folder.location.isLocal();
    folder.key = local ? folderKey(path) : std::nullopt;
    const std::optional<Seed> remembered = folder.key ? rememberedSeed(*folder.key, store) : std::nullopt;
    folder.seed = remembered.value_or(childSeed(folder.seed, name));
    folder.remembered = remembered.has_value();
    folder.displaced = false;
    // After `mv plan plan.old; mkdir plan` the two must differ, whereas a folder that is deleted and made again keeps its backdrop.
    while (local && !remembered && containsAny(parent, holdersOf(folder.seed, store))) {
        folder.seed = derive(folder.seed, 1);
        folder.displaced = true;
    }
}

void takePin(FolderIdentity &folder, bool own, const Database &store)
{
    for (const QVariantList &row :
         store.run("SELECT choice, folder FROM backdrop_pins WHERE place = ?", {static_cast<qint64>(folder.seed)})) {
        const BackdropPin pin = backdropPinFrom(QJsonDocument::fromJson(row[0].toByteArray()).object());
        if (own || pin.subfolders) {
            folder.pin = pin;
            folder.pinIsInherited = !own;
            folder.pinHasMoved = own && fromBytes(row[1].toByteArray()) != portableText(folder.location);
        }
    }
}

}

FolderIdentity identifyFolder(const Location &location, const Database &store)
{
    FolderIdentity folder;
    folder.location = location.canonical();
    folder.seed = rootSeed(location.origin);
    const QString home = location.isLocal() ? homeFolder() : QString();
    const QStringList names = folder.location.names();
    takePin(folder, names.isEmpty(), store);

    QString path;
    for (const QString &name : names) {
        const QString parent = path + u'/';
        path = parent + name;
        if (path == home) {
            folder.seed = homeSeed();
            folder.key.reset();
            folder.remembered = folder.displaced = false;
        } else {
            descend(folder, parent, name, path, store);
        }
        takePin(folder, path.size() == folder.location.path.size(), store);
    }
    return folder;
}

FolderIdentity identifyFolder(const Location &location)
{
    FolderIdentity folder;
    readStoreOrEmpty([&](const Database &store) { folder = identifyFolder(location, store); });
    return folder;
}

void rememberFolder(const FolderIdentity &folder)
{
    if ((folder.key && !folder.remembered) || folder.pinHasMoved) {
        writeStore([&](const Database &store) { rememberFolder(folder, store); });
    }
}

void rememberFolder(const FolderIdentity &folder, const Database &store)
{
    if (folder.key) {
        rememberSeed(*folder.key, folder.seed, store);
    }
    if (folder.pinHasMoved) {
        store.run("UPDATE backdrop_pins SET folder = ? WHERE place = ?",
                  {toBytes(portableText(folder.location)), static_cast<qint64>(folder.seed)});
    }
}

std::optional<Seed> rememberedSeed(const FolderKey &key, const Database &store)
{
    const auto rows =
        store.run("SELECT seed FROM folders WHERE filesystem = ? AND inode = ? AND birth = ?", {key.fileSystem, key.inode, key.birth});
    return rows.isEmpty() ? std::nullopt : std::optional(static_cast<Seed>(rows[0][0].toLongLong()));
}

void rememberSeed(const FolderKey &key, Seed seed, const Database &store)
{
    store.run("INSERT OR IGNORE INTO folders VALUES (?, ?, ?, ?)", {key.fileSystem, key.inode, key.birth, static_cast<qint64>(seed)});
}

QList<FolderKey> holdersOf(Seed seed, const Database &store)
{
    QList<FolderKey> keys;
    for (const QVariantList &row : store.run("SELECT filesystem, inode, birth FROM folders WHERE seed = ? ORDER BY birth DESC LIMIT 16",
                                             {static_cast<qint64>(seed)})) {
        keys.append({row[0].toLongLong(), row[1].toLongLong(), row[2].toLongLong()});
    }
    return keys;
}

QString portableText(const Location &location)
{
    const QString home = homeFolder();
    const bool atHome = location.isLocal() && (location.path == home || location.path.startsWith(QString(home + u'/')));
    return atHome && home != u'/' ? QString(u'~' + location.path.mid(home.size())) : location.toText();
}

Location fromPortableText(const QString &text)
{
    return Location::fromText(text == u'~' || text.startsWith("~/"_L1) ? QString(homeFolder() + text.mid(1)) : text);
}

}
