// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/folderresolver.h"

#include "support/files.h"

#include <QUrl>

using namespace Qt::StringLiterals;

namespace Scenery
{

FolderResolver::FolderResolver(Survey &survey, const Database &store)
    : m_survey(survey)
    , m_store(store)
{
}

QList<FolderStep> FolderResolver::stepsTo(const Location &location, Survey::Mounts mounts)
{
    const Lineage *lineage = m_survey.lineageOf(location, mounts);
    if (!lineage) {
        return {};
    }
    const Location &end = lineage->location;
    const Seed root = rootSeed(end.origin);
    QList<FolderStep> steps = {{{end.origin, u"/"_s}, {}, root, root}};
    const QStringList names = end.names();
    QString path;
    for (qsizetype depth = 0; depth < names.size(); ++depth) {
        path += u'/' + names[depth];
        const bool isParent = depth < names.size() - 1 && lineage->wasLookedAt;
        const std::optional<FolderKey> &key = lineage->keys[depth];
        if (end.isLocal() && path == m_survey.home()) {
            for (FolderStep &above : steps) { // Nothing at home depends on them.
                above.hasNews = above.isUnsettled = false;
                above.found.clear();
            }
            steps.append({{{}, path}, {}, homeSeed(), homeSeed()});
        } else if (const auto known = m_parents.constFind(path); isParent && known != m_parents.cend()) {
            steps.append(*known);
        } else {
            steps.append(stepInto(steps.last(), names[depth], key, key || lineage->exists, lineage->wasLookedAt));
            if (isParent) {
                m_parents.insert(path, steps.last());
            }
        }
    }
    return steps;
}

FolderStep FolderResolver::stepInto(const FolderStep &parent, const QString &name, const std::optional<FolderKey> &key, bool exists,
                                    bool maySearch)
{
    const QString &above = parent.location.path;
    FolderStep step{
        {parent.location.origin, (above == u'/' ? QString() : above) + u'/' + name}, key, childSeed(parent.seed, name), 0, exists};
    // That of the folder that was last seen here.
    const Seed expected = seedMovedTo(step.place, m_store).value_or(step.place);

    if (const std::optional<FolderRecord> record = key ? recordOf(*key, m_store) : std::nullopt) {
        step.seed = record->seed;
        step.remembered = true;
        step.isUnsettled = record->place != step.place || expected != step.seed;
        step.hasNews = step.isUnsettled || isVisitDue(*record);
        if (expected != step.seed) {
            findPredecessor(predecessorsOf(step, expected), step);
        }
        return step;
    }
    // After `mv plan plan.old; mkdir plan` the two must differ, whereas a folder that is deleted and made again keeps its backdrop.
    step.seed = expected;
    for (Seed next = expected == step.place ? derive(step.place, 1) : step.place; isTaken(step.seed, step, maySearch);
         next = derive(next, 1)) {
        step.seed = next;
        step.displaced = true;
    }
    step.hasNews = key || !step.found.isEmpty() || (exists && step.seed != expected);
    return step;
}

bool FolderResolver::isTaken(Seed seed, FolderStep &step, bool maySearch)
{
    const std::optional<Seed> claimed = placeOfMoved(seed, m_store);
    if (claimed && *claimed != step.place) {
        return true;
    }
    const QList<FolderRecord> others = maySearch ? predecessorsOf(step, seed) : QList<FolderRecord>();
    return std::ranges::any_of(others, [&](const FolderRecord &other) { return !claimed && other.place != step.place; })
        || findPredecessor(others, step);
}

bool FolderResolver::findPredecessor(const QList<FolderRecord> &records, FolderStep &step)
{
    const QString found = findAny(records, step);
    if (!found.isEmpty()) {
        step.found.append(found);
    }
    step.isUnsettled = step.isUnsettled || !found.isEmpty() || (step.key && !records.isEmpty());
    return !found.isEmpty();
}

QList<FolderRecord> FolderResolver::predecessorsOf(const FolderStep &step, Seed seed) const
{
    QList<FolderRecord> records = recordsOf(seed, m_store);
    records.removeIf([&](const FolderRecord &other) {
        return step.key && (other.key.fileSystem != step.key->fileSystem || other.key.inode == step.key->inode);
    });
    return records;
}

QString FolderResolver::findAny(const QList<FolderRecord> &records, const FolderStep &step)
{
    QList<FolderKey> keys;
    std::ranges::transform(records, std::back_inserter(keys), &FolderRecord::key);
    return m_survey.find(keys, parentPath(step.location.path));
}

FolderIdentity FolderResolver::identify(const Location &location, Survey::Mounts mounts)
{
    FolderIdentity folder;
    const QList<FolderStep> steps = stepsTo(location, mounts);
    for (const FolderStep &step : steps) {
        const bool own = &step == &steps.last();
        const std::optional<PinnedFolder> row = pinAtPlace(step.seed, m_store);
        if (row && (own || row->pin.subfolders)) {
            folder.pin = row->pin;
            folder.pinIsInherited = !own;
        }
        folder.hasNews =
            folder.hasNews || step.hasNews || (row && step.exists && row->folder != portableText(step.location, m_survey.home()));
        folder.isUnsettled = folder.isUnsettled || step.isUnsettled;
    }
    if (!steps.isEmpty()) {
        const FolderStep &own = steps.last();
        std::tie(folder.location, folder.seed, folder.key, folder.remembered, folder.displaced) =
            std::tie(own.location, own.seed, own.key, own.remembered, own.displaced);
        takePinOfOtherSpelling(folder);
    }
    return folder;
}

/// Scenery 0.1 stored the pin of an alias as a place of its own, and one pin for all the ports of a host. Both still apply.
void FolderResolver::takePinOfOtherSpelling(FolderIdentity &folder)
{
    const Location &here = folder.location;
    if ((folder.pin && !folder.pinIsInherited) || (!here.isLocal() && here.withoutPort() == here)) {
        return;
    }
    if (!m_urlPinsOfVersion01) {
        m_urlPinsOfVersion01 = urlPinsOfVersion01(m_store);
    }
    const bool inherits = folder.pin.has_value();
    // The rows are sorted, so of those that lie above the folder the nearest comes last.
    for (const PinnedFolder &row : std::as_const(*m_urlPinsOfVersion01)) {
        const Location stored = Location::fromUrl(QUrl(row.folder));
        const Lineage *real = stored.isAlias() ? m_survey.lineageOf(stored) : nullptr;
        const Location meant = real                      ? real->location
            : stored.origin == here.withoutPort().origin ? Location{here.origin, stored.path}
                                                         : stored;
        const bool applies =
            meant == here || (!inherits && row.pin.subfolders && meant.origin == here.origin && isWithin(here.path, meant.path));
        if (applies && pinAtPlace(row.place, m_store) == row) {
            folder.pin = row.pin;
            folder.pinIsInherited = meant != here;
            folder.aliasPlace = meant == here && stored.isAlias() ? std::optional(row.place) : std::nullopt;
        }
    }
}

void FolderResolver::startAfresh()
{
    m_parents.clear();
}

void FolderResolver::markNoted(const FolderStep &step)
{
    if (const auto known = m_parents.find(step.location.path); step.location.isLocal() && known != m_parents.end()) {
        known->remembered = known->key.has_value();
        known->hasNews = known->isUnsettled = false;
    }
}

}
