// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/survey.h"

#include "support/files.h"

namespace Scenery
{
namespace
{

/// For one survey, so that thousands of folders that are gone cost no thousands of searches.
constexpr int mostQuickSearches = 64;

struct Unanswered : std::exception {
};

}

Survey::Survey(SearchEffort effort)
    : m_effort(effort)
{
}

void Survey::run(const Transaction &transaction, const StoreWork &work)
{
    const auto hasQuestions = [this] { return !m_wantedLineages.isEmpty() || !m_wantedKeys.isEmpty(); };
    for (;;) {
        try {
            transaction([&](const Database &store) {
                work(store);
                if (hasQuestions()) {
                    throw Unanswered();
                }
            });
            return;
        } catch (const Unanswered &) {
            for (const auto &[location, mounts] : std::exchange(m_wantedLineages, {})) {
                lookAt(location, mounts);
            }
            search();
        }
    }
}

const Lineage &Survey::lookAt(const Location &location, Mounts mounts)
{
    const auto [entry, isNew] = m_lineages.try_emplace(location.origin + location.path);
    Lineage &lineage = entry->second;
    if (!isNew) {
        return lineage;
    }
    const bool mayLook = mounts == Mounts::Any || !location.isLocal() || mountTable().firstRiskyMount(location.path, {}).isEmpty();
    lineage.location = mayLook ? location.canonical() : location;
    lineage.wasLookedAt = mayLook && lineage.location.isLocal();
    QString path;
    for (const QString &name : lineage.location.names()) {
        path += u'/' + name;
        if (!lineage.wasLookedAt || path.size() == lineage.location.path.size()) {
            lineage.keys.append(lineage.wasLookedAt ? folderKey(path) : std::nullopt);
            continue;
        }
        if (!m_keysOfParents.contains(path)) {
            m_keysOfParents.insert(path, folderKey(path));
        }
        lineage.keys.append(m_keysOfParents[path]);
    }
    lineage.exists = !lineage.wasLookedAt || lineage.keys.isEmpty() || lineage.keys.last() || isFolder(path);
    return lineage;
}

const Lineage *Survey::lineageOf(const Location &location, Mounts mounts)
{
    if (const auto known = m_lineages.find(location.origin + location.path); known != m_lineages.end()) {
        return &known->second;
    }
    m_wantedLineages.append({location, mounts});
    return nullptr;
}

QString Survey::find(const QList<FolderKey> &keys, const QString &start)
{
    for (const FolderKey &key : keys) {
        if (!m_found.contains(key)) {
            m_wantedKeys.insert(key);
            m_starts.insert(start);
        } else if (!m_found[key].isEmpty()) {
            return m_found[key];
        }
    }
    return {};
}

const QString &Survey::home() const
{
    return m_home;
}

void Survey::search()
{
    QStringList starts = std::exchange(m_starts, {}).values();
    starts.sort();
    QSet<std::pair<QString, bool>> regions;
    for (const QString &start : std::as_const(starts)) {
        // A thorough search covers its mount, or the home folder, wherever it starts.
        const qsizetype before = regions.size();
        if (m_effort == SearchEffort::Thorough) {
            regions.insert({mountTable().mountOf(start), isWithin(start, m_home)});
        }
        if (m_effort == SearchEffort::Thorough ? regions.size() > before : m_quickSearches++ < mostQuickSearches) {
            m_found.insert(findFolders(start, m_wantedKeys, m_effort));
            m_wantedKeys.removeIf([this](const FolderKey &key) { return m_found.contains(key); });
        }
    }
    for (const FolderKey &key : std::exchange(m_wantedKeys, {})) {
        m_found.insert(key, {});
    }
}

const MountTable &Survey::mountTable()
{
    return m_mounts ? *m_mounts : m_mounts.emplace();
}

}
