// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/sheet.h"
#include "widgets/worker.h"

#include <QSet>

namespace Scenery
{

/// The sheets that are in use, and some that were. Notes are read on another thread, so a slow disk never holds up the window.
class Shelf
{
public:
    /// @p arrived is called for each sheet that is new.
    Shelf(const QString &vault, std::function<void()> arrived, std::function<void(const QString &message)> failed);

    const NoteIndex &index() const;
    /// These make every sheet stale. It stands in until it is read again.
    void setIndex(std::shared_ptr<const NoteIndex> index);
    void setColors(const Tone &tone, const QColor &link);

    /// Reads those of the notes that are missing or stale, in this order.
    void want(const QStringList &notes);
    /// Null until it has arrived.
    std::shared_ptr<const Sheet> find(const QString &note) const;
    bool isBusy() const;

private:
    void forget();
    void receive(Note note);

    std::function<void()> m_arrived;
    std::shared_ptr<const NoteIndex> m_index;
    Viewing m_viewing;
    QColor m_linkColor;
    QHash<QString, std::shared_ptr<const Sheet>> m_sheets;
    QSet<QString> m_fresh;
    QStringList m_wanted;
    /// What the worker is still to deliver.
    QStringList m_coming;
    Worker m_worker;
};

}
