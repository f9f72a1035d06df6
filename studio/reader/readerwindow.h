// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/vault.h"
#include "widgets/worker.h"

#include <QMainWindow>

class QLabel;

namespace Scenery
{

class FindBar;
class Notice;
class ReaderView;

/// The window of `scenery read`. It shows the first note, and only then reads the others to find what links where.
class ReaderWindow : public QMainWindow
{
public:
    explicit ReaderWindow(const Opening &opening);

    bool isIndexed() const;

private:
    void makeMenus();
    void noteShown(const QString &note);
    void index();
    void receive(const std::shared_ptr<const NoteIndex> &index);

    QString m_vault;
    bool m_indexed = false;
    Notice *m_notice;
    QLabel *m_summary;
    ReaderView *m_view;
    FindBar *m_findBar;
    Worker m_worker;
};

}
