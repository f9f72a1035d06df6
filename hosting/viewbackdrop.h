// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturewatch.h"
#include "thumbnailer/backdrop/recipe.h"

#include <QColor>
#include <QTimer>
#include <QUrl>
#include <QVariantAnimation>

class QPainter;
class QPalette;

namespace Scenery
{

/**
 * The backdrop of one view of a folder. A host's subclass says what the view shows, and calls paint() before the items are painted.
 *
 * A background brush would be less code, but could not copy device pixels one to one at a fractional scale, or blend from one zoom
 * to the next.
 */
class ViewBackdrop : public QObject
{
public:
    /// Dolphin's zoom level for icons of 64 px, its default.
    static constexpr int usualZoomLevel = 4;

    /// A large part of the view, and the translucent color over it.
    struct Veiled {
        QRect rect;
        QColor color;
    };

protected:
    struct Request {
        /// Not a Location, which would take a fiftieth of every repaint to work out.
        QUrl url;
        Viewing viewing;

        bool operator==(const Request &) const = default;
    };

    explicit ViewBackdrop(QObject *parent);

    static Viewing viewingOf(const QPalette &palette, double ratio, int zoomLevel);

    virtual bool isInSight() const = 0;
    /// With an empty URL there is no backdrop.
    virtual Request currentRequest() const = 0;
    /// The size of the view in device pixels.
    virtual QSize pixels() const = 0;
    virtual void repaint() = 0;
    /// The tile is null for the plain background. @p alternateRows is for every second row of a list, and is then invalid.
    virtual void tileChanged(const QImage &tile, const Viewing &viewing, const QColor &alternateRows) = 0;

    /// For when the view may show another folder.
    void follow();
    /// For when the view is hidden.
    void shrink();

    /// Places are in logical pixels. False if no backdrop was painted, so that nothing is to be painted over it.
    bool paint(QPaintDevice *device, const QRect &area, const Veiled &veiled);
    bool hasTile() const;

    const Choices &choices() const;

private:
    bool isStretched() const;
    void show(const Drawing &tile, const Request &request);
    void paintTile(QPainter &painter, const Drawing &tile, const QRect &deviceArea) const;

    PictureWatch m_watch;
    PictureHandle m_picture;

    /// What was last asked for, and what m_tile is the answer to.
    Request m_asked;
    Request m_shown;
    Drawing m_tile;
    /// The size for which the folder's own picture was asked for again, after a resize.
    QSize m_resized;

    /// Copying from a tile that has the veil already is quicker than blending the veil into each frame.
    QImage m_veiledTile;
    QColor m_veil;

    Drawing m_fading;
    QVariantAnimation m_fade;
    QTimer m_overdue;
};

}
