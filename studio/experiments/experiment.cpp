// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/experiments/experiment.h"

#include "profile/pins/backdroppin.h"
#include "support/files.h"

#include <KLocalizedString>
#include <QPushButton>
#include <QRandomGenerator>

#include <numeric>

using namespace Qt::StringLiterals;

namespace Scenery
{

std::vector<int> shuffledNumbers(int count, Seed seed)
{
    std::vector<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    Random random(seed);
    for (int last = count - 1; last > 0; --last) {
        std::swap(numbers[last], numbers[random.integer(0, last)]);
    }
    return numbers;
}

QByteArray resultLine(const QByteArrayList &words, std::initializer_list<qint64> numbers)
{
    QByteArrayList cells = words;
    for (const qint64 number : numbers) {
        cells.append(QByteArray::number(number));
    }
    return cells.join(',');
}

QByteArray seedCell(const char *prefix, Seed seed)
{
    return QByteArray(prefix).append('-').append(seedText(seed).toLatin1());
}

bool ExperimentPage::hasUnsavedAnswers() const
{
    return m_unsaved;
}

void ExperimentPage::addRunButtons()
{
    m_start = addButton(u"start"_s, "media-playback-start", i18nc("@action:button", "Start"),
                        [this] { start(QRandomGenerator::global()->generate64()); });
    m_stop = addButton(u"stop"_s, "media-playback-stop", i18nc("@action:button", "Stop"), [this] { stop(); });
    m_save = addButton(u"saveAnswers"_s, "document-save-as", i18nc("@action:button", "Save Answers…"), [this] { save(); });
}

void ExperimentPage::setRunning(bool running)
{
    const bool ends = m_stop->isEnabled() && !running;
    m_start->setEnabled(!running);
    m_stop->setEnabled(running);
    m_save->setEnabled(!running && m_hasAnswers);
    if (ends && m_hasAnswers) {
        m_save->setFocus();
    }
}

void ExperimentPage::answerAdded()
{
    m_hasAnswers = m_unsaved = true;
}

void ExperimentPage::save()
{
    askToSave(this, i18nc("@title:window", "Save Answers"), {i18n("CSV tables (*.csv)")}, u"answers.csv"_s, [this](const QString &path) {
        if (notice()->attempt([&] { writeFile(path, csv()); })) {
            m_unsaved = false;
        }
    });
}

}
