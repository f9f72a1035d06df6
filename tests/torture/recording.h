// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "tests/harness/dolphin.h"

#include <QElapsedTimer>

namespace Scenery::Testing
{

/// What one Dolphin was told, and how the files changed under it, so that another Dolphin can live through the same.
class Recording
{
public:
    using Order = std::function<void(Dolphin &)>;

    Recording();

    /// Both do the thing, and note it.
    void tell(Dolphin &dolphin, const Order &order);
    void changeFiles(const std::function<void()> &change, const std::function<void()> &undo);

    /// Puts the files back as they were at the start.
    void rewind() const;
    /// With the pauses times @p pace. It says whether Dolphin died. Either way the files end as they were before rewind().
    bool kills(Dolphin &dolphin, double pace) const;

private:
    struct Step {
        qint64 pauseMs = 0;
        Order order = {};
        std::function<void()> change = {};
        std::function<void()> undo = {};
    };

    QList<Step> m_steps;
    QElapsedTimer m_sinceLastStep;
};

}
