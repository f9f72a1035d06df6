// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/dolphin/labelveils.h"
#include "plugin/dolphin/tilesource.h"

#include <QPointer>
#include <QTimer>
#include <QUrl>
#include <QVariantAnimation>

class QPainter;

namespace Scenery
{

/**
 * Paints one pane's backdrop, just before Dolphin paints the items.
 *
 * A background brush would be less code, but could not copy device pixels one to one at a fractional scale, dim the
 * inactive pane, or blend from one zoom to the next.
 */
class BackdropPainter : public QObject
{
public:
    BackdropPainter(Pane *pane, TileSource *source);

    /// After a change of the settings or the pins.
    void reload(const Settings &settings);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Request {
        /// Not a Location, which would take a fiftieth of every repaint to work out.
        QUrl url;
        Viewing viewing;

        bool operator==(const Request &) const = default;
    };

    Request currentRequest() const;
    void follow();
    void show(const Tile &tile, const Request &request);
    void paint(const QRegion &region);
    void paintTile(QPainter &painter, const Tile &tile, const QRect &deviceArea);

    Pane *m_pane;
    QPointer<TileSource> m_source;
    TileSource::Ticket m_ticket;
    /// What was last asked for, and what m_tile is the answer to.
    Request m_asked;
    Request m_shown;
    Tile m_tile;
    /// A covering picture at the viewport's size.
    QImage m_scaled;
    Tile m_fading;
    QVariantAnimation m_fade;
    QTimer m_overdue;
    LabelVeils m_veils;
    int m_strength = 0;
};

}
