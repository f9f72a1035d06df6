// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/foldermemory.h"

#include "support/files.h"

namespace Scenery
{
namespace
{

Seed rememberWith(const Transaction &write, const FolderIdentity &folder)
{
    Seed seed = folder.seed;
    if (folder.hasNews) {
        // The identity may be out of date, and a seed that is written stays for good.
        Survey survey;
        survey.lookAt(folder.location);
        FolderMemory::use(survey, write, [&](FolderMemory &memory) {
            memory.remember(folder.location);
            seed = memory.resolver().identify(folder.location).seed;
        });
    }
    return seed;
}

}

FolderMemory::FolderMemory(Survey &survey, const Database &store)
    : m_survey(survey)
    , m_store(store)
    , m_resolver(survey, store)
{
}

void FolderMemory::use(Survey &survey, const Transaction &write, const std::function<void(FolderMemory &)> &work)
{
    const std::optional<FolderKey> home = folderKey(survey.home());
    survey.run(write, [&](const Database &store) {
        FolderMemory memory(survey, store);
        if (home) {
            memory.leaveFormerHome(home->fileSystem);
        }
        work(memory);
        memory.updatePinPaths();
        // Pinned folders come on top, or they would crowd out the folders above them, which would then be news at every look.
        const int pinned = store.value("SELECT count(*) FROM backdrop_pins").toInt();
        const int records = store.value("SELECT max((SELECT count(*) FROM folders), (SELECT count(*) FROM moves))").toInt();
        if (records > pinned + mostRememberedFolders) {
            trimRecords(pinned + mostRememberedFolders * 9 / 10, store);
        }
    });
}

/// After a home folder was copied to a new disk, the old one may be mounted elsewhere. Its folders must not seem to have moved there.
void FolderMemory::leaveFormerHome(qint64 fileSystem)
{
    const QVariant former = m_store.value("SELECT value FROM state WHERE key = 'home'");
    if (former != fileSystem) {
        eraseRecords("filesystem = ?", {former}, m_store);
        m_store.run("REPLACE INTO state VALUES ('home', ?)", {fileSystem});
    }
}

Survey &FolderMemory::survey() const
{
    return m_survey;
}

const Database &FolderMemory::store() const
{
    return m_store;
}

FolderResolver &FolderMemory::resolver()
{
    return m_resolver;
}

void FolderMemory::remember(const Location &location)
{
    QStringList found;
    for (const FolderStep &step : m_resolver.stepsTo(location)) {
        found += step.found;
        if (step.exists && step.hasNews) {
            note(step);
        }
        const QString path = step.exists ? pinPathAt(step.seed, m_store) : QString();
        if (!path.isEmpty() && path != portableText(step.location, m_survey.home())) {
            noteNewPath(step);
        }
    }
    for (const QString &path : std::as_const(found)) {
        if (!m_followed.contains(path)) {
            m_followed.insert(path);
            remember({{}, path});
        }
    }
}

void FolderMemory::note(const FolderStep &step)
{
    if (step.key && noteVisit({*step.key, step.seed, step.place}, m_store)) {
        markPinsChanged(m_store);
        m_resolver.startAfresh();
    }
    if (seedMovedTo(step.place, m_store).value_or(step.place) != step.seed
        || placeOfMoved(step.seed, m_store).value_or(step.seed) != step.place) {
        noteNewPath(step);
        putMove(step.place, step.seed, m_store);
        m_resolver.startAfresh();
    }
    m_resolver.markNoted(step);
}

void FolderMemory::noteNewPath(const FolderStep &step)
{
    if (!m_earlierMoves) {
        m_earlierMoves = allMoves(m_store);
    }
    m_newPaths.insert(step.seed, portableText(step.location, m_survey.home()));
}

void FolderMemory::separateFromPredecessors(const Location &location)
{
    QList<FolderStep> steps = m_resolver.stepsTo(location);
    // From the top, since a folder's seed comes from those above it.
    for (qsizetype depth = 0; depth < steps.size(); ++depth) {
        const FolderStep step = steps[depth];
        const QList<FolderRecord> others = step.key ? m_resolver.predecessorsOf(step, step.seed) : QList<FolderRecord>();
        if (others.isEmpty()) {
            continue;
        }
        const QString found = m_resolver.findAny(others, step);
        if (found.isEmpty()) {
            std::ranges::for_each(others, [this](const FolderRecord &other) { eraseRecord(other.key, m_store); });
            note(step);
            continue;
        }
        // Of the two, the older keeps the seed.
        remember({{}, found});
        if (const QList<FolderStep> other = m_resolver.stepsTo({{}, found}); !other.isEmpty()) {
            note(other.last());
        }
        if (step.key && recordOf(*step.key, m_store)) {
            note(step);
        }
        steps = m_resolver.stepsTo(location);
    }
}

void FolderMemory::followMove(const Location &from, const Location &to)
{
    const Lineage *target = m_survey.lineageOf(to);
    const QList<FolderStep> source = m_resolver.stepsTo({from.origin, parentPath(from.path)});
    const QList<FolderStep> steps = m_resolver.stepsTo(to);
    if (source.isEmpty() || steps.isEmpty()) {
        return;
    }
    FolderStep moved = steps.last();
    const Seed shown = moved.seed;
    const FolderStep before = m_resolver.stepInto(source.last(), lastName(from.path), moved.key, true, target->wasLookedAt);
    moved.seed = before.seed;
    remember({target->location.origin, parentPath(target->location.path)});
    note(moved);
    for (const QString &path : before.found + moved.found) {
        remember({{}, path});
    }
    if (moved.seed != shown) {
        markPinsChanged(m_store);
    }
}

void FolderMemory::updatePinPaths()
{
    const Moves moves = std::exchange(m_earlierMoves, {}).value_or(Moves());
    const QHash<Seed, QString> newPaths = std::exchange(m_newPaths, {});
    if (newPaths.isEmpty()) {
        return;
    }
    markBackupDue(m_store);
    const QString &home = m_survey.home();
    for (const auto &[place, text] : pinPaths(m_store)) {
        // The path is walked as it was, to find the deepest folder on it that has moved.
        const Location old = fromPortableText(text, home);
        Seed seed = rootSeed(old.origin);
        QString walked;
        std::optional<Location> now;
        for (const QString &name : old.names()) {
            walked += u'/' + name;
            const Seed child = childSeed(seed, name);
            seed = old.isLocal() && walked == home ? homeSeed() : moves.value(child, child);
            if (newPaths.contains(seed)) {
                now = fromPortableText(newPaths[seed], home);
                now->path += old.path.mid(walked.size());
            }
        }
        if (const QString path = newPaths.value(place, now && seed == place ? portableText(*now, home) : text); path != text) {
            setPinPath(place, path, m_store);
        }
    }
}

Seed rememberFolder(const FolderIdentity &folder)
{
    return rememberWith(writeStore, folder);
}

void rememberFolderUnlessBusy(const FolderIdentity &folder)
{
    rememberWith(writeStoreUnlessBusy, folder);
}

}
