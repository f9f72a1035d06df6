// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturewatch.h"
#include "hosting/previewforecast.h"

#include <KFileItem>
#include <QSet>
#include <QTimer>

namespace Scenery
{

class Pane;

/**
 * The public route, for a Dolphin whose insides are not known, and for Konqueror.
 *
 * 1. Dolphin asks for the overlays of each item that it has prepared for showing. The answer is the item's badge, if it has one.
 * 2. If the item should have its full icon, the lister's signal refreshItems() gives the pane a copy that has the name of that icon.
 * 3. After a change of the choices, the items that Dolphin has asked about are refreshed, since a reload would end a rename or a drag.
 *    Dolphin drops a refresh that comes while it pauses its previews, as after a resize, so that is repeated until it has asked again.
 *
 * Dolphin can save the icon's name of a folder or a launcher, so these never get one. Folders get their icons from the previewer.
 */
class ListerDecorator : public QObject
{
    Q_OBJECT

public:
    ListerDecorator(Pane *pane, PictureCache &pictures);

    /// The name of the item's badge, which may be empty. Nothing if the pane does not list the item.
    std::optional<QString> answer(const QUrl &url);

Q_SIGNALS:
    /// The item's badge has gone, or is known only now. Dolphin keeps an item's overlays when it is next given none, so it must be told.
    void badgeChanged(const QUrl &url);

private:
    struct Names {
        QString icon = {};
        QString badge = {};
    };

    void followLister();
    KFileItem findItem(const QUrl &url) const;
    Names namesFor(const KFileItem &item);
    bool refresh(const QSet<QUrl> &urls);
    void refreshStale(int nextRetryMs);

    Pane *m_pane;
    PictureWatch m_watch;
    PreviewForecast m_forecast;
    /// The lister cannot find a search result by its URL.
    QHash<QUrl, KFileItem> m_remoteItems;
    /// What Dolphin has been given for the items that it has asked about.
    QHash<QUrl, Names> m_given;
    /// Those that lack their icon, those that may lead into an excluded folder, and those whose previews are of earlier choices.
    QSet<QUrl> m_unnamed;
    QSet<QUrl> m_undecided;
    QSet<QUrl> m_stale;
    /// How many of the next answers may be previews that were begun before the change.
    int m_doubtful = 0;
    bool m_progressed = false;
    bool m_refreshing = false;
    QTimer m_retry;
};

}
