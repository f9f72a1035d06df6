// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/folderidentity.h"

#include "profile/store/database.h"
#include "profile/store/pinrows.h"
#include "support/files.h"

#include <QUrl>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Takes @p folder, which has its key, from its parent's seed to its own.
void descend(FolderIdentity &folder, const QString &parent, const QString &name, bool last, const Database &store)
{
    const Seed place = childSeed(folder.seed, name);
    const std::optional<FolderRecord> record = folder.key ? recordOf(*folder.key, store) : std::nullopt;
    folder.seed = record ? record->seed : place;
    folder.remembered = record.has_value();
    folder.displaced = false;
    // After `mv plan plan.old; mkdir plan` the two must differ, whereas a folder that is deleted and made again keeps its backdrop.
    const auto isTaken = [&] {
        const QList<FolderRecord> others = predecessorsOf(folder, store);
        if (std::ranges::any_of(others, [&](const FolderRecord &other) { return other.place != place; })) {
            return true;
        }
        const QString found = findAny(others, parent, SearchEffort::Quick);
        if (last && !found.isEmpty()) {
            folder.othersMoved.append(found);
        }
        return !found.isEmpty();
    };
    while (folder.location.isLocal() && !record && isTaken()) {
        folder.seed = derive(folder.seed, 1);
        folder.displaced = true;
    }
    if (!last && record && record->place != place) {
        folder.othersMoved.append((parent == u'/' ? QString() : parent) + u'/' + name);
    } else if (last && folder.key && (!record || record->place != place || isVisitDue(*record))) {
        folder.visit = {*folder.key, folder.seed, place};
    }
}

void takePin(FolderIdentity &folder, bool own, const Database &store)
{
    if (const std::optional<PinnedFolder> row = pinAtPlace(folder.seed, store); row && (own || row->pin.subfolders)) {
        folder.pin = row->pin;
        folder.pinIsInherited = !own;
        folder.pinnedAt = own && row->folder != portableText(folder.location) ? row->folder : QString();
    }
}

/// Scenery 0.1 stored the pin of an alias as a place of its own, and one pin for all the ports of a host. Both still apply.
void takePinOfOtherSpelling(FolderIdentity &folder, const Database &store)
{
    const Location &here = folder.location;
    if ((folder.pin && !folder.pinIsInherited) || (!here.isLocal() && here.withoutPort() == here)) {
        return;
    }
    const bool inherits = folder.pin.has_value();
    // The rows are sorted, so of those that lie above the folder the nearest comes last.
    for (const PinnedFolder &row : urlPinsOfVersion01(store)) {
        const Location stored = Location::fromUrl(QUrl(row.folder));
        const Location meant = stored.isAlias()          ? stored.canonical()
            : stored.origin == here.withoutPort().origin ? Location{here.origin, stored.path}
                                                         : stored;
        if (meant == here || (!inherits && row.pin.subfolders && meant.origin == here.origin && isWithin(here.path, meant.path))) {
            folder.pin = row.pin;
            folder.pinIsInherited = meant != here;
            folder.aliasPlace = meant == here && stored.isAlias() ? std::optional(row.place) : std::nullopt;
        }
    }
}

}

Lineage::Lineage(const Location &opened)
    : location(opened.canonical())
    , home(location.isLocal() ? homeFolder() : QString())
{
    QString path;
    for (const QString &name : location.names()) {
        path += u'/' + name;
        keys.append(location.isLocal() ? folderKey(path) : std::nullopt);
    }
}

QList<FolderRecord> predecessorsOf(const FolderIdentity &folder, const Database &store)
{
    QList<FolderRecord> records = recordsOf(folder.seed, store);
    records.removeIf([&](const FolderRecord &other) {
        return folder.key && (other.key.fileSystem != folder.key->fileSystem || other.key.inode == folder.key->inode);
    });
    return records;
}

QString findAny(const QList<FolderRecord> &records, const QString &start, SearchEffort effort)
{
    QList<FolderKey> keys;
    std::ranges::transform(records, std::back_inserter(keys), &FolderRecord::key);
    return findFolder(start, keys, effort);
}

FolderIdentity identifyFolder(const Lineage &lineage, const Database &store)
{
    FolderIdentity folder;
    folder.location = lineage.location;
    folder.seed = rootSeed(folder.location.origin);
    const QStringList names = folder.location.names();
    takePin(folder, names.isEmpty(), store);

    QString path;
    for (qsizetype depth = 0; depth < names.size(); ++depth) {
        const QString parent = path.isEmpty() ? u"/"_s : path;
        const bool last = depth == names.size() - 1;
        path += u'/' + names[depth];
        if (path == lineage.home) {
            folder.seed = homeSeed();
            folder.key.reset();
            folder.remembered = folder.displaced = false;
        } else {
            folder.key = lineage.keys[depth];
            descend(folder, parent, names[depth], last, store);
        }
        takePin(folder, last, store);
    }
    takePinOfOtherSpelling(folder, store);
    return folder;
}

FolderIdentity identifyFolder(const Location &location, const Database &store)
{
    return identifyFolder(Lineage(location), store);
}

FolderIdentity identifyFolder(const Location &location)
{
    const Lineage lineage(location);
    FolderIdentity folder;
    readStoreOrEmpty([&](const Database &store) { folder = identifyFolder(lineage, store); });
    return folder;
}

bool isExcluded(const Location &opened, const Location &canonical, const Settings &settings)
{
    return (opened.isLocal() && settings.excludes(opened.path)) || (canonical.isLocal() && settings.excludes(canonical.path));
}

QString portableText(const Location &location)
{
    const QString home = homeFolder();
    const bool atHome = location.isLocal() && isWithin(location.path, home);
    return atHome && home != u'/' ? QString(u'~' + location.path.mid(home.size())) : location.toText();
}

Location fromPortableText(const QString &text)
{
    return Location::fromText(text == u'~' || text.startsWith("~/"_L1) ? QString(homeFolder() + text.mid(1)) : text);
}

}
