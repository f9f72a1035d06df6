// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/markdown.h"

#include <QHash>

#include <optional>
#include <stop_token>

// A vault is a folder of notes. A note is known by its absolute, clean path, in the form of fromBytes().

namespace Scenery
{

bool isNoteName(QStringView name);
/// The file's name without its ending.
QString titleOfNote(const QString &path);

struct Opening {
    QString vault;
    QString note;
};

/**
 * What `scenery read` opens for a file or a folder. It reads no note, and throws Error if there is none.
 * A file's vault is the nearest folder above it that is an Obsidian vault or a Git repository, or else its own.
 */
Opening openingOf(const QString &path);

/// The notes of a vault, and the links between them. It does not change once it is built, so any thread may use it.
class NoteIndex
{
public:
    static constexpr int mostFiles = 500'000;

    /// It knows no note yet, and so finds only those whose path a link gives.
    explicit NoteIndex(QString vault);

    /// Reads every note outside hidden folders, on all cores. @p progress may be called on any of them. Nothing if it is stopped.
    static std::optional<NoteIndex> build(const QString &vault, const std::function<void(int done, int total)> &progress = {},
                                          const std::stop_token &stop = {});

    /// The file that a link in the note @p from leads to, or nothing. It may look at the disk.
    QString resolve(const QString &from, const NoteLink &link) const;
    /// The notes that link to this one, sorted.
    QStringList linkingTo(const QString &note) const;

    /// Whether it has listed the vault, so that a link which it cannot resolve is dead.
    bool isComplete() const;
    int noteCount() const;
    /// A message for each file or folder that could not be read.
    const QStringList &problems() const;

private:
    void list(const std::stop_token &stop);
    QString find(const QString &from, const NoteLink &link, const std::function<bool(const QString &)> &exists) const;
    QString findByName(const QString &folder, const QString &target) const;

    QString m_vault;
    bool m_isComplete = false;
    QStringList m_notes;
    QHash<QString, int> m_numbers;
    /// All files by their name in one letter case, which for a note is without its ending. The shortest path comes first.
    QHash<QString, QStringList> m_named;
    std::vector<std::vector<int>> m_linkingTo;
    QStringList m_problems;
};

}
