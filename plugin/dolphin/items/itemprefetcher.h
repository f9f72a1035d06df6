// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturecache.h"

#include <QTimer>

#include <map>

namespace Scenery
{

class Pane;

/// Has the icons of the next page drawn while the user looks at this one, so that a frame that scrolls there finds them.
class ItemPrefetcher : public QObject
{
public:
    ItemPrefetcher(Pane *pane, PictureCache &pictures);

    /// After other items have come into sight.
    void schedule();

private:
    void prefetch();

    Pane *m_pane;
    PictureCache &m_pictures;
    QTimer m_timer;
    /// By the item's index. If items have moved since, some icons are merely drawn in vain.
    std::map<int, PictureHandle> m_ahead;
    int m_first = 0;
    bool m_backward = false;
    std::pair<int, int> m_sizeAndEpoch;
};

}
