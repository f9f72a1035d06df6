// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/place/foldersearch.h"
#include "identity/place/location.h"
#include "identity/place/mounts.h"
#include "profile/store/store.h"

#include <unordered_map>

namespace Scenery
{

/// What the file system says about a folder and those above it.
struct Lineage {
    /// In its canonical spelling.
    Location location;
    /// One for each name of the path.
    QList<std::optional<FolderKey>> keys;
    /// A folder that was not looked at, such as a remote one, is taken to exist.
    bool exists = true;
    bool wasLookedAt = false;
};

/// One of the functions of store.h that run a transaction.
using Transaction = std::function<void(const StoreWork &)>;

/**
 * Answers questions about the file system inside a transaction, where nobody may look at it.
 *
 * 1. A question whose answer is not known yet is noted, and gets none.
 * 2. If any was noted, run() drops the transaction, and finds all the answers at once.
 * 3. It then runs the work again, until no question is new. So the work must start afresh each time.
 */
class Survey
{
public:
    enum class Mounts {
        Any,
        /// For a folder that the user did not name now. One on a mount that could hang is not looked at.
        SafeOnly,
    };

    explicit Survey(SearchEffort effort = SearchEffort::Quick);

    void run(const Transaction &transaction, const StoreWork &work);

    /// Answers a question ahead, which saves a round. Not for use in a transaction.
    const Lineage &lookAt(const Location &location, Mounts mounts = Mounts::Any);

    /// Null until it is known.
    const Lineage *lineageOf(const Location &location, Mounts mounts = Mounts::Any);
    /// The path of one of the folders, searched for from @p start. Empty if none is found, and until that is known.
    QString find(const QList<FolderKey> &keys, const QString &start);

    /// The canonical path of the home folder.
    const QString &home() const;

private:
    void search();
    const MountTable &mountTable();

    SearchEffort m_effort;
    QString m_home = homeFolder();
    std::optional<MountTable> m_mounts;
    std::unordered_map<QString, Lineage> m_lineages;
    QHash<QString, std::optional<FolderKey>> m_keysOfParents;
    QHash<FolderKey, QString> m_found;
    int m_quickSearches = 0;

    QList<std::pair<Location, Mounts>> m_wantedLineages;
    QSet<FolderKey> m_wantedKeys;
    QSet<QString> m_starts;
};

}
