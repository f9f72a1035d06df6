// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/experiments/experiment.h"
#include "studio/experiments/memorytest.h"

#include <QElapsedTimer>

class QLabel;
class QTimer;

namespace Scenery
{

/// Runs the recognition experiment. Times count from when a picture is there.
class MemoryPage : public ExperimentPage
{
public:
    MemoryPage();

private:
    enum class Phase { Idle, Study, Trials, Pause };

    void addAnswerBar();
    void start(Seed session) override;
    void stop() override;
    QByteArray csv() const override;
    void startNextRun();
    void setPhase(Phase phase);
    void showNextTarget();
    void showNextTrial();
    void pictureShown();
    void answer(bool seen);

    Phase m_phase = Phase::Idle;
    /// The last is the present one.
    std::vector<MemoryRun> m_runs;
    /// The rest of the session.
    std::vector<MemoryRun> m_waiting;
    int m_targetsShown = 0;
    /// Valid while a trial's picture waits for its answer.
    QElapsedTimer m_clock;
    QTimer *m_exposure;
    QComboBox *m_material;
    QPushButton *m_continue;
    QPushButton *m_seen;
    QPushButton *m_notSeen;
    QLabel *m_status;
    Canvas *m_canvas;
};

}
