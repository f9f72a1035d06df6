// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/regions/regions.h"

#include <QImage>

namespace Scenery
{

/// The regions of a picture in which each has a color of its own. Pixels of other colors are ink.
class PictureRegions : public Regions
{
public:
    PictureRegions(const QImage &picture, const QList<QRgb> &colors);

    QSize size() const override;
    int at(QPointF point) const override;
    RegionCover cover(const Viewport &viewport) const override;
    void outline(QPainter &painter, const Viewport &viewport, const QColor &color) const override;

    /// The regions that have no pixel.
    QList<int> absent() const;
    /// The colors, other than grays, that fill an area and are no region's.
    QList<QRgb> strayColors() const;

private:
    int indexAt(int x, int y) const;
    void absorbFringes();

    QImage m_picture;
    int m_width;
    int m_count;
    std::vector<std::uint16_t> m_indices;
};

}
