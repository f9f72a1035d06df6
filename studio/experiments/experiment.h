// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "studio/page.h"

#include <QByteArrayList>

// What the experiments share.

namespace Scenery
{

/// The numbers from 0 to @p count - 1 in random order.
std::vector<int> shuffledNumbers(int count, Seed seed);

/// A line of a table of results.
QByteArray resultLine(const QByteArrayList &words, std::initializer_list<qint64> numbers);
/// A seed in a table. The prefix keeps a spreadsheet from taking it for a number.
QByteArray seedCell(const char *prefix, Seed seed);

/// Lets users run an experiment on themselves. Its results stay in memory until they are saved.
class ExperimentPage : public Page
{
public:
    bool hasUnsavedAnswers() const;

protected:
    /// Start, Stop and Save, at the present end of the panel.
    void addRunButtons();
    void setRunning(bool running);
    void answerAdded();

    /// @p session decides all that is random.
    virtual void start(Seed session) = 0;
    virtual void stop() = 0;
    virtual QByteArray csv() const = 0;

private:
    void save();

    bool m_hasAnswers = false;
    bool m_unsaved = false;
    QPushButton *m_start = nullptr;
    QPushButton *m_stop = nullptr;
    QPushButton *m_save = nullptr;
};

}
