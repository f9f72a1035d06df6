// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/items/itemrefresher.h"

#include "plugin/dolphin/internals/pane.h"

#include <KCoreDirLister>
#include <QScopedValueRollback>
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
        m_remoteItems.clear();
        m_doubtful = 0;
    });
    connect(pane->lister(), &KCoreDirLister::itemsDeleted, this, [this](const KFileItemList &items) {
        for (const KFileItem &item : items) {
            m_asked.remove(item.url());
            m_stale.remove(item.url());
            m_remoteItems.remove(item.url());
        }
    });
    connect(pane->lister(), &KCoreDirLister::itemsAdded, this, [this](const QUrl &folder, const KFileItemList &items) {
        for (const KFileItem &item : folder.isLocalFile() ? KFileItemList() : items) {
            m_remoteItems.insert(item.url(), item);
        }
    });
    connect(pane->lister(), &KCoreDirLister::refreshItems, this, [this](const QList<QPair<KFileItem, KFileItem>> &items) {
        for (const auto &[before, after] : items) {
            if (!m_refreshing && m_remoteItems.remove(before.url())) {
                m_remoteItems.insert(after.url(), after);
            }
        }
    });
}

void ItemRefresher::setRewriting(std::function<KFileItem(const KFileItem &)> rewrite)
{
    m_rewrite = std::move(rewrite);
}

bool ItemRefresher::isRefreshing() const
{
    return m_refreshing;
}

KFileItem ItemRefresher::findItem(const QUrl &url) const
{
    if (!m_pane->isReady() || url.matches(m_pane->lister()->url(), QUrl::StripTrailingSlash)) {
        return {};
    }
    return m_remoteItems.contains(url) ? m_remoteItems.value(url) : m_pane->lister()->findByUrl(url);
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

void ItemRefresher::refresh(const QUrl &url)
{
    if (m_soon.isEmpty()) {
        QTimer::singleShot(0, this, [this] { refreshSome(std::exchange(m_soon, {})); });
    }
    m_soon.insert(url);
}

void ItemRefresher::resume()
{
    if (!m_stale.isEmpty() && m_pane->view()->isVisible()) {
        refreshStale();
        m_retry.start(firstRetryMs);
    }
}

void ItemRefresher::refreshStale()
{
    if (!refreshSome({m_stale.cbegin(), std::next(m_stale.cbegin(), std::min(m_stale.size(), mostItemsAtOnce))})) {
        m_stale.clear();
    }
}

bool ItemRefresher::refreshSome(const QSet<QUrl> &urls)
{
    QList<QPair<KFileItem, KFileItem>> items;
    for (const QUrl &url : urls) {
        if (const KFileItem item = findItem(url); !item.isNull()) {
            items.append({item, m_rewrite(item)});
        }
    }
    if (!items.isEmpty()) {
        const QScopedValueRollback guard(m_refreshing, true);
        Q_EMIT m_pane->lister()->refreshItems(items);
    }
    return !items.isEmpty();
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
    refreshStale();
    if (m_retry.interval() < lastRetryMs) {
        m_retry.start(2 * m_retry.interval());
    }
}

}
