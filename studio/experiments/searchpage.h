// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/experiments/experiment.h"
#include "studio/experiments/searchtask.h"

#include <QElapsedTimer>

class QLabel;
class QStackedLayout;
class QToolButton;

namespace Scenery
{

/// Runs the search task. A name is read first, and the time counts from when the files show until the right one is clicked.
class SearchPage : public ExperimentPage
{
public:
    SearchPage();

private:
    QWidget *makeBriefing();
    QWidget *makeFolder();
    void start(Seed session) override;
    void stop() override;
    QByteArray csv() const override;
    void brief();
    void showFiles();
    void pick(int place);

    /// The present one is m_runs[m_present].
    std::vector<SearchRun> m_runs;
    size_t m_present = 0;
    int m_wrongClicks = 0;
    QElapsedTimer m_clock;
    QStackedLayout *m_screens;
    QLabel *m_briefing;
    QPushButton *m_show;
    QLabel *m_wanted;
    QList<QToolButton *> m_files;
};

}
