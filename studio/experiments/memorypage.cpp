// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/experiments/memorypage.h"

#include <KLocalizedString>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTimer>

using namespace Qt::StringLiterals;

namespace Scenery
{

MemoryPage::MemoryPage()
    : m_exposure(new QTimer(this))
    , m_status(new QLabel)
    , m_canvas(new Canvas(u"stimulus"_s, i18n("The picture to remember")))
{
    QStringList titles = {i18nc("@item:inlistbox", "Papers and colors")};
    std::ranges::transform(MemoryRun::materials(), std::back_inserter(titles), &MemoryRun::Material::title);
    m_material = addComboBox(form(), u"material"_s, i18nc("@label:listbox", "Pictures:"), titles);
    addRunButtons();
    addHint(i18n(
        "“Papers and colors” is the experiment as it was published, and takes about six minutes. Your answers stay on this computer."));
    addCanvas(m_canvas);
    addAnswerBar();

    m_exposure->setObjectName("exposure");
    m_exposure->setSingleShot(true);
    m_exposure->setTimerType(Qt::PreciseTimer);
    m_exposure->setInterval(MemoryRun::exposureMilliseconds);
    connect(m_exposure, &QTimer::timeout, this, &MemoryPage::showNextTarget);
    m_canvas->whenShown([this] { pictureShown(); });
    setPhase(Phase::Idle);
}

void MemoryPage::addAnswerBar()
{
    m_seen = makeButton(u"seen"_s, "dialog-ok", i18nc("@action:button", "Seen (Y)"));
    m_seen->setShortcut(QKeySequence(i18nc("the key for “Seen”", "Y")));
    m_notSeen = makeButton(u"notSeen"_s, "dialog-cancel", i18nc("@action:button", "Not Seen (N)"));
    m_notSeen->setShortcut(QKeySequence(i18nc("the key for “Not Seen”", "N")));
    connect(m_seen, &QPushButton::clicked, this, [this] { answer(true); });
    connect(m_notSeen, &QPushButton::clicked, this, [this] { answer(false); });

    m_continue = makeButton(u"continue"_s, "go-next", i18nc("@action:button", "Continue"));
    connect(m_continue, &QPushButton::clicked, this, &MemoryPage::startNextRun);

    auto *bar = new QWidget;
    auto *row = new QHBoxLayout(bar);
    row->addWidget(m_status, 1);
    row->addWidget(m_continue);
    row->addWidget(m_seen);
    row->addWidget(m_notSeen);
    stage()->addWidget(bar);
}

void MemoryPage::start(Seed session)
{
    const int choice = m_material->currentIndex();
    m_waiting = choice == 0 ? MemoryRun::published(session) : std::vector{MemoryRun(MemoryRun::materials().at(choice - 1), session)};
    startNextRun();
}

void MemoryPage::stop()
{
    setPhase(Phase::Idle);
}

QByteArray MemoryPage::csv() const
{
    return answersCsv(m_runs);
}

void MemoryPage::startNextRun()
{
    m_runs.push_back(m_waiting.front());
    m_waiting.erase(m_waiting.begin());
    m_targetsShown = 0;
    setPhase(Phase::Study);
    showNextTarget();
}

void MemoryPage::setPhase(Phase phase)
{
    m_phase = phase;
    m_exposure->stop();
    m_clock.invalidate();
    m_material->setEnabled(phase == Phase::Idle);
    m_continue->setVisible(phase == Phase::Pause);
    setRunning(phase != Phase::Idle);
    m_seen->setEnabled(phase == Phase::Trials);
    m_notSeen->setEnabled(phase == Phase::Trials);
    if (phase == Phase::Idle || phase == Phase::Pause) {
        m_status->setText(phase == Phase::Pause ? i18nc("@info:status", "The first half is done. Continue when you are ready.")
                                                : QString());
        m_canvas->setText(i18n("You will see %1 pictures, for %2 seconds each. Try to remember them.\n"
                               "Then %3 pictures follow. Say of each whether it was among the first.",
                               MemoryRun::targetCount, MemoryRun::exposureMilliseconds / 1000, MemoryRun::trialCount));
    }
}

void MemoryPage::showNextTarget()
{
    if (m_targetsShown == MemoryRun::targetCount) {
        setPhase(Phase::Trials);
        m_seen->setFocus();
        showNextTrial();
        return;
    }
    m_canvas->setPainter(m_runs.back().painterOf(m_targetsShown++));
    m_status->setText(i18nc("@info:status", "Remember picture %1 of %2.", m_targetsShown, MemoryRun::targetCount));
}

void MemoryPage::showNextTrial()
{
    const MemoryRun &run = m_runs.back();
    const int trial = static_cast<int>(run.answers.size());
    if (trial == MemoryRun::trialCount && !m_waiting.empty()) {
        // The result of the first half could change how hard one tries in the second.
        setPhase(Phase::Pause);
        m_continue->setFocus();
        return;
    }
    if (trial == MemoryRun::trialCount) {
        setPhase(Phase::Idle);
        QStringList results;
        std::transform(m_runs.end() - run.part, m_runs.end(), std::back_inserter(results), std::mem_fn(&MemoryRun::summary));
        m_canvas->setText((results << i18n("Guessing gets about half of the answers right.")).join("\n\n"_L1));
        return;
    }
    m_canvas->setPainter(run.painterOf(run.order.at(trial)));
    m_status->setText(i18nc("@info:status", "Have you seen this one? (%1 of %2)", trial + 1, MemoryRun::trialCount));
}

void MemoryPage::pictureShown()
{
    if (m_phase == Phase::Study) {
        m_exposure->start();
    } else {
        m_clock.start();
    }
}

void MemoryPage::answer(bool seen)
{
    if (m_clock.isValid()) {
        m_runs.back().answers.push_back({seen, m_clock.elapsed()});
        m_clock.invalidate();
        answerAdded();
        showNextTrial();
    }
}

}
