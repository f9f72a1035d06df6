// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturewatch.h"
#include "hosting/previewforecast.h"

#include <QSet>

namespace Scenery
{

class ItemRefresher;
class Pane;

/**
 * The public route, for a Dolphin whose insides are not known, and for Konqueror.
 *
 * 1. Dolphin asks for the overlays of each item that it has prepared for showing. The answer is the item's badge, if it has one.
 * 2. If the item should have its full icon, the pane is then given a copy of it that has the name of that icon.
 *
 * Dolphin can save the icon's name of a folder or a launcher, so these never get one. Folders get their icons from the previewer.
 */
class IconNamer : public QObject
{
    Q_OBJECT

public:
    IconNamer(Pane *pane, ItemRefresher *refresher, PictureCache &pictures);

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

    Names namesFor(const KFileItem &item);
    KFileItem withIcon(const KFileItem &item);

    Pane *m_pane;
    ItemRefresher *m_refresher;
    PictureWatch m_watch;
    PreviewForecast m_forecast;
    /// What Dolphin has been given.
    QHash<QUrl, Names> m_given;
    /// The items of which it is not known yet whether they lead into an excluded folder.
    QSet<QUrl> m_undecided;
};

}
