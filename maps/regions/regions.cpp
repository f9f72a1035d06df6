// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/regions.h"

#include <algorithm>

namespace Scenery
{

RegionCover::RegionCover(QSize deviceSize)
    : size(deviceSize)
    , regions(static_cast<size_t>(size.width()) * size.height(), none)
    , ink(regions.size())
{
}

std::vector<RegionCover::Anchor> RegionCover::anchors(int regionCount) const
{
    std::vector<Anchor> found(regionCount);
    // The side of the largest square of one region that ends at each pixel of a row, from that of the row above.
    std::vector<int> above(size.width());
    std::vector<int> sides(size.width());
    std::vector<int> largest(regionCount);
    std::vector<QPoint> runStarts(regionCount);
    std::vector<QPoint> runEnds(regionCount);
    for (int y = 0; y < size.height(); ++y, std::swap(above, sides)) {
        for (int x = 0; x < size.width(); ++x) {
            const int region = at(x, y);
            const bool inside = x > 0 && y > 0 && at(x - 1, y) == region && at(x, y - 1) == region && at(x - 1, y - 1) == region;
            const int side = sides[x] = inside ? std::min({sides[x - 1], above[x], above[x - 1]}) + 1 : 1;
            if (region == none || side < largest[region]) {
                continue;
            }
            // In an oblong the square can slide, and belongs half way.
            if (side > largest[region]) {
                largest[region] = side;
                runStarts[region] = {x, y};
            } else if ((QPoint(x, y) - runEnds[region]).manhattanLength() > 1) {
                continue;
            }
            runEnds[region] = {x, y};
            found[region] = {(runStarts[region] + runEnds[region]) / 2 - QPoint(side / 2, side / 2), (side + 1) / 2};
        }
    }
    return found;
}

void Regions::paintGraticule(QPainter &, const Viewport &, const MapStyle &) const
{
}

QTransform Regions::placement(const Viewport &viewport) const
{
    const QSizeF fitted = QSizeF(size()).scaled(viewport.size, Qt::KeepAspectRatio);
    const QSizeF spare = viewport.size - fitted;
    // Whole pixels, so that a picture at its own size stays sharp.
    const QPointF corner = QPointF(std::floor(spare.width() / 2), std::floor(spare.height() / 2)) * viewport.zoom - viewport.origin;
    const double scale = viewport.zoom * fitted.width() / size().width();
    return {scale, 0, 0, scale, corner.x(), corner.y()};
}

}
