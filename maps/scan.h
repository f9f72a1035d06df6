// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/filekind.h"

#include <deque>
#include <functional>
#include <memory_resource>
#include <optional>
#include <ranges>
#include <stop_token>

namespace Scenery
{

/// A file or a folder. It is kept small, as a disk holds millions.
struct TreeEntry {
    /// The bytes of the name, owned by the tree.
    const char *name = "";
    /// The space on disk, with all that is below.
    std::int64_t bytes = 0;
    std::uint32_t firstChild = 0;
    std::uint32_t childCount = 0;
    /// The files at and below this entry.
    std::uint32_t files = 0;
    bool isFolder = false;
    FileKind kind = FileKind::Other;
    /// By the time of the last change.
    std::uint8_t ageClass = 0;
};

/// What a scan found. It does not change afterwards, so any thread may read it.
struct FolderTree {
    struct Problem {
        QString path;
        QString cause;
    };
    static constexpr int keptProblems = 100;

    /// As it was given, in the form of fromBytes().
    QString path;
    /// The first is the folder itself.
    std::deque<TreeEntry> entries;
    /// The first keptProblems of the problemCount things that could not be read.
    QList<Problem> problems;
    qint64 problemCount = 0;
    /// Mount points, which were not entered.
    qint64 otherFileSystems = 0;
    std::unique_ptr<std::pmr::monotonic_buffer_resource> names;

    const TreeEntry &root() const
    {
        return entries.front();
    }

    /// The largest first.
    auto children(const TreeEntry &folder) const
    {
        const auto first = entries.begin() + folder.firstChild;
        return std::ranges::subrange(first, first + folder.childCount);
    }
};

/**
 * Measures a folder as `du -x` does: it stays on one file system, follows no link below @p path, counts a file with
 * several hard links once, and opens no file.
 *
 * @p progress hears the number of entries so far, on the calling thread. Returns nothing if it is stopped.
 * Throws Error if the folder itself cannot be read; trouble further down is listed in the tree.
 */
std::optional<FolderTree> scanFolder(const QString &path, const std::function<void(qint64 entries)> &progress = {},
                                     const std::stop_token &stop = {});

}
