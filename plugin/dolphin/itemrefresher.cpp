// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/itemrefresher.h"

#include "plugin/dolphin/pane.h"

#include <KCoreDirLister>
#include <KFileItem>
#include <QWidget>

namespace Scenery
{
namespace
{

constexpr int previewsInFlight = 8; // KIO runs at most five workers for a view.
constexpr qsizetype mostItemsAtOnce = 500; // Dolphin takes about 10 microseconds of its GUI thread for each.
constexpr int firstRetryMs = 250;
constexpr int lastRetryMs = 32'000; // Dolphin never asks about an item that a filter hides.

}

ItemRefresher::ItemRefresher(Pane *pane)
    : QObject(pane)
    , m_pane(pane)
{
    m_retry.setSingleShot(true);
    m_retry.callOnTimeout(this, &ItemRefresher::onTimeout);
    connect(pane, &Pane::changed, this, &ItemRefresher::resume, Qt::QueuedConnection);
    connect(pane->lister(), &KCoreDirLister::clear, this, [this] {
        m_asked.clear();
        m_stale.clear();
        m_doubtful = 0;
    });
    connect(pane->lister(), &KCoreDirLister::itemsDeleted, this, [this](const KFileItemList &items) {
        for (const KFileItem &item : items) {
            m_asked.remove(item.url());
            m_stale.remove(item.url());
        }
    });
}

void ItemRefresher::noteAsked(const QUrl &url)
{
    m_asked.insert(url);
    // Dolphin does not say which view is asking, and a hidden one is not.
    if (!m_pane->view()->isVisible()) {
        return;
    }
    if (m_doubtful > 0) {
        --m_doubtful;
        m_stale.insert(url);
        if (!m_retry.isActive()) {
            m_retry.start(firstRetryMs);
        }
    } else if (m_stale.remove(url)) {
        m_progressed = true;
    }
}

void ItemRefresher::refreshAll()
{
    m_stale = m_asked;
    m_doubtful = previewsInFlight;
    resume();
}

void ItemRefresher::resume()
{
    if (!m_stale.isEmpty() && m_pane->view()->isVisible()) {
        refreshSome();
        m_retry.start(firstRetryMs);
    }
}

void ItemRefresher::refreshSome()
{
    if (!m_pane->isReady()) {
        return;
    }
    KCoreDirLister *lister = m_pane->lister();
    QList<QPair<KFileItem, KFileItem>> items;
    const auto add = [&](const KFileItem &item) {
        if (!item.isNull() && items.size() < mostItemsAtOnce && m_stale.contains(item.url())) {
            items.append({item, item});
        }
    };
    if (lister->url().isLocalFile()) {
        for (auto url = m_stale.cbegin(); url != m_stale.cend() && items.size() < mostItemsAtOnce; ++url) {
            add(lister->findByUrl(*url));
        }
    } else { // The lister cannot find a search result by its URL.
        for (const QUrl &folder : lister->directories()) {
            std::ranges::for_each(lister->itemsForDir(folder), add);
        }
    }
    if (items.isEmpty()) {
        m_stale.clear();
    } else {
        Q_EMIT lister->refreshItems(items);
    }
}

void ItemRefresher::onTimeout()
{
    if (m_stale.isEmpty() || !m_pane->view()->isVisible()) {
        return;
    }
    if (std::exchange(m_progressed, false)) {
        m_retry.start(firstRetryMs);
        return;
    }
    refreshSome();
    if (m_retry.interval() < lastRetryMs) {
        m_retry.start(2 * m_retry.interval());
    }
}

}
