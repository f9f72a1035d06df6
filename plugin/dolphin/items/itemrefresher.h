// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <KFileItem>
#include <QObject>
#include <QSet>
#include <QTimer>
#include <QUrl>

namespace Scenery
{

class Pane;

/**
 * Has Dolphin ask again for the previews and badges of a pane, after a change of the settings, the pins or the colors.
 *
 * It refreshes items in place, because a reload would end a rename or a drag. It takes only the items that Dolphin has asked
 * about, so a folder's size does not matter. Dolphin drops a refresh that comes while it pauses its previews, as after a resize,
 * a scroll or a zoom, so an item is refreshed until Dolphin has asked about it again.
 */
class ItemRefresher : public QObject
{
public:
    explicit ItemRefresher(Pane *pane);

    /// What Dolphin is given in place of an item that is refreshed.
    void setRewriting(std::function<KFileItem(const KFileItem &)> rewrite);
    /// Whether the lister's present signal is one of this object's.
    bool isRefreshing() const;
    /// Null if the pane does not list it.
    KFileItem findItem(const QUrl &url) const;

    /// Dolphin asks for an item's overlays whenever it has made its preview, or has found that there is none.
    void noteAsked(const QUrl &url);

    /// Now, or when the view is next shown.
    void refreshAll();
    /// Once, and soon.
    void refresh(const QUrl &url);

private:
    void resume();
    void refreshStale();
    /// False if none of them is listed.
    bool refreshSome(const QSet<QUrl> &urls);
    void onTimeout();

    Pane *m_pane;
    std::function<KFileItem(const KFileItem &)> m_rewrite = std::identity();
    /// The lister cannot find a search result by its URL.
    QHash<QUrl, KFileItem> m_remoteItems;
    QSet<QUrl> m_soon;
    bool m_refreshing = false;
    QSet<QUrl> m_asked;
    QSet<QUrl> m_stale;
    /// How many of the next answers may be previews that were begun before the change.
    int m_doubtful = 0;
    bool m_progressed = false;
    QTimer m_retry;
};

}
