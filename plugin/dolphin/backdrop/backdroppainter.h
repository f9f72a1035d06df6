// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturewatch.h"
#include "plugin/dolphin/backdrop/labelveils.h"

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
    explicit BackdropPainter(Pane *pane);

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
    QSize pixels() const;
    bool isStretched() const;
    void follow();
    void shrink();
    void show(const Drawing &tile, const Request &request);
    void paint(const QRegion &region);
    void paintTile(QPainter &painter, const Drawing &tile, const QRect &deviceArea);

    Pane *m_pane;
    PictureWatch m_watch;
    PictureHandle m_picture;
    /// What was last asked for, and what m_tile is the answer to.
    Request m_asked;
    Request m_shown;
    Drawing m_tile;
    /// The size for which the folder's own picture was asked for again, after a resize.
    QSize m_resized;
    Drawing m_fading;
    QVariantAnimation m_fade;
    QTimer m_overdue;
    LabelVeils m_veils;
};

}
