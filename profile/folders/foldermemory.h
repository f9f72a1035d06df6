// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/folderresolver.h"

namespace Scenery
{

/// Writes what lets folders keep their identities when they move, within one transaction of a Survey.
class FolderMemory
{
public:
    /// Runs @p work through the survey, and then brings the paths of the pins up to date. Throws Error.
    static void use(Survey &survey, const Transaction &write, const std::function<void(FolderMemory &)> &work);

    Survey &survey() const;
    const Database &store() const;
    FolderResolver &resolver();

    /// Notes the folder and those above it, and any that turn out to have moved away from their places.
    void remember(const Location &location);
    /// Notes only this one.
    void note(const FolderStep &step);

    /**
     * A new folder takes over the seed of one that had its path, unless that is known to have moved or is found nearby. Before a
     * pin changes, call this with a thorough survey, so that the change cannot reach a folder that was moved far away.
     */
    void separateFromPredecessors(const Location &location);

    /// For a folder that is known to have moved, and may never have been opened. Neither location's own name is a link.
    void followMove(const Location &from, const Location &to);

    /// Gives the pins in and below the folders that have moved their new paths. It costs a pass over all pins.
    void updatePinPaths();

private:
    FolderMemory(Survey &survey, const Database &store);

    void leaveFormerHome(qint64 fileSystem);
    void noteNewPath(const FolderStep &step);

    Survey &m_survey;
    const Database &m_store;
    FolderResolver m_resolver;
    /// The paths of the folders that have moved, by seed, and the moves to which the pins' present paths belong.
    QHash<Seed, QString> m_newPaths;
    std::optional<Moves> m_earlierMoves;
    QSet<QString> m_followed;
};

/// Notes that the folder was opened, so that it and those above it keep their seeds when they move, and returns its seed.
/// It writes only if there is news. Throws Error.
Seed rememberFolder(const FolderIdentity &folder);
/// The same for a folder that is being shown. If the store is locked, it throws StoreBusy soon, and leaves that to the next visit.
void rememberFolderUnlessBusy(const FolderIdentity &folder);

}
