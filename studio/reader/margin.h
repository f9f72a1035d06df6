// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/buoy.h"
#include "studio/reader/pageview.h"

class QToolButton;

namespace Scenery
{

class Shelf;

/// The buoys on one side of the page: on the left the notes that link here, and on the right those that this one links to.
class Margin
{
public:
    struct Neighbor {
        Spot spot;
        /// As in Buoy.
        QRectF anchor = {};
    };
    /// Hears where the user wants to go, and the rectangle of the view from which that note comes.
    using Follow = std::function<void(const Spot &spot, const QRectF &from)>;

    Margin(bool incoming, QWidget *view, Follow follow);

    /// Shows as many as fit, of which the first matter most, each near its link. A menu has the others.
    void arrange(QList<Neighbor> neighbors, const PageView &view, const Shelf &shelf);
    /// From the top down.
    const QList<Buoy *> &buoys() const;
    /// Draws a line from each buoy to its link, and marks the link of a buoy that is pointed at.
    void paintLines(QPainter &painter, const PageView &view) const;

private:
    Buoy *takeBuoy(const QString &note);
    void showOthers();

    bool m_incoming;
    QWidget *m_view;
    Follow m_follow;
    QList<Buoy *> m_buoys;
    QList<Neighbor> m_others;
    QToolButton *m_more;
};

}
