// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/items/itemprefetcher.h"

#include "hosting/picturerequests.h"
#include "plugin/dolphin/internals/itemwidget.h"
#include "plugin/dolphin/internals/pane.h"
#include "support/guard.h"

#include <KCoreDirLister>
#include <KFileItem>
#include <QWidget>

namespace Scenery
{

ItemPrefetcher::ItemPrefetcher(Pane *pane, PictureCache &pictures)
    : m_pane(pane)
    , m_pictures(pictures)
{
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, [this] { logFailure([this] { prefetch(); }); });
    connect(pane->lister(), &KCoreDirLister::clear, this, [this] {
        m_ahead.clear();
        m_first = 0;
        m_backward = false;
    });
}

void ItemPrefetcher::schedule()
{
    if (!m_timer.isActive()) {
        m_timer.start(1); // After the frame.
    }
}

void ItemPrefetcher::prefetch()
{
    const QList<QGraphicsWidget *> widgets = m_pane->isReady() ? m_pane->itemWidgets() : QList<QGraphicsWidget *>();
    if (widgets.isEmpty()) {
        return;
    }
    const auto indexOf = [](QGraphicsWidget *widget) { return ItemWidget(widget).index(); };
    const int first = indexOf(std::ranges::min(widgets, {}, indexOf));
    const int count = static_cast<int>(widgets.size());
    const int size = ItemWidget(widgets.first()).iconSize();
    m_backward = first == m_first ? m_backward : first < m_first;
    m_first = first;
    const int from = m_backward ? first - count : first + count;

    const bool fits = std::exchange(m_sizeAndEpoch, {size, m_pictures.epoch()}) == std::pair(size, m_pictures.epoch());
    std::erase_if(m_ahead, [&](const auto &entry) { return !fits || entry.first < from || entry.first >= from + count; });
    const Settings &settings = m_pictures.choices().settings;
    for (int index = from; index < from + count; ++index) {
        const KFileItem item = m_ahead.contains(index) ? KFileItem() : m_pane->itemAt(index);
        if (item.isNull()) {
            continue;
        }
        const ItemFacts facts = ItemFacts::of(item);
        if (decide(facts, {.size = size}, settings).shows == Decision::Shows::Icon) {
            m_ahead[index] = m_pictures.request(itemIconRequest(facts, size, m_pane->viewport()->devicePixelRatio(), settings), true);
        }
    }
}

}
