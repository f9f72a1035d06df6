// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/torture/recording.h"

#include "support/error.h"

#include <QTest>

namespace Scenery::Testing
{
namespace
{

/// After so long Dolphin has come to rest.
constexpr qint64 longestPauseMs = 1000;

}

Recording::Recording()
{
    m_sinceLastStep.start();
}

void Recording::tell(Dolphin &dolphin, const Order &order)
{
    m_steps.append({.pauseMs = m_sinceLastStep.elapsed(), .order = order});
    order(dolphin);
    m_sinceLastStep.start();
}

void Recording::changeFiles(const std::function<void()> &change, const std::function<void()> &undo)
{
    m_steps.append({.pauseMs = m_sinceLastStep.elapsed(), .change = change, .undo = undo});
    change();
    m_sinceLastStep.start();
}

void Recording::rewind() const
{
    std::for_each(m_steps.crbegin(), m_steps.crend(), [](const Step &step) { step.undo ? step.undo() : void(); });
}

bool Recording::kills(Dolphin &dolphin, double pace) const
{
    bool answers = true;
    for (const Step &step : m_steps) {
        if (answers) {
            QTest::qWait(qRound(pace * static_cast<double>(std::min(step.pauseMs, longestPauseMs))));
        }
        if (step.change) {
            step.change();
        } else if (answers) {
            try {
                step.order(dolphin);
            } catch (const Error &) {
                answers = false;
            }
        }
    }
    return !answers && !dolphin.isAlive();
}

}
