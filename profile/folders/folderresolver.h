// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/folderidentity.h"
#include "profile/folders/folderrecords.h"
#include "profile/pins/pinrows.h"

namespace Scenery
{

/// One folder on the way from the root to another.
struct FolderStep {
    Location location;
    std::optional<FolderKey> key;
    /// The seed that its parent and its name give, and the one that it has.
    Seed place = 0;
    Seed seed = 0;
    bool exists = true;
    /// These are as in FolderIdentity.
    bool remembered = false;
    bool displaced = false;
    bool hasNews = false;
    bool isUnsettled = false;
    /// The paths of the folders that once had its place, and were found elsewhere.
    QStringList found = {};
};

/// Finds out who folders are, within one transaction. docs/service.md has the rules. It remembers the folders above those that
/// it was asked about, so that a thousand siblings cost little more than their own rows.
class FolderResolver
{
public:
    FolderResolver(Survey &survey, const Database &store);

    /// Until the survey knows the folder, there are no steps, and the identity is blank.
    QList<FolderStep> stepsTo(const Location &location, Survey::Mounts mounts = Survey::Mounts::Any);
    FolderIdentity identify(const Location &location, Survey::Mounts mounts = Survey::Mounts::Any);

    /// Who a folder with this key is, or would be, under this name in @p parent.
    FolderStep stepInto(const FolderStep &parent, const QString &name, const std::optional<FolderKey> &key, bool exists, bool maySearch);

    /// The other folders on its file system that were noted with this seed.
    QList<FolderRecord> predecessorsOf(const FolderStep &step, Seed seed) const;
    /// Searches from beside the step.
    QString findAny(const QList<FolderRecord> &records, const FolderStep &step);

    /// Call this after a change of the store that could give a folder another seed, and markNoted() after any other.
    void startAfresh();
    void markNoted(const FolderStep &step);

private:
    bool isTaken(Seed seed, FolderStep &step, bool maySearch);
    bool findPredecessor(const QList<FolderRecord> &records, FolderStep &step);
    void takePinOfOtherSpelling(FolderIdentity &folder);

    Survey &m_survey;
    const Database &m_store;
    QHash<QString, FolderStep> m_parents;
    std::optional<QList<PinnedFolder>> m_urlPinsOfVersion01;
};

}
