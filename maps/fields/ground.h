// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/fieldseries.h"

namespace Scenery
{

/// @p amount of the second is from 0 to 256.
inline QRgb blendPixels(QRgb one, QRgb other, unsigned amount)
{
    const auto pair = [&](int shift) {
        return (((one >> shift & 0xFF00FF) * (256 - amount) + (other >> shift & 0xFF00FF) * amount) >> 8 & 0xFF00FF) << shift;
    };
    return pair(0) | pair(8);
}

/// What shows in a picture where the fields do not: the base within the plate, on the background.
class Ground
{
public:
    Ground(const FieldSeries &series, const GaborView &view, QSize size, QRgb background);

    QRgb at(int x, int y) const;

private:
    /// Between two pixels of the base, or nowhere.
    struct Place {
        int first = -1;
        int next = -1;
        unsigned amount = 0;

        static Place of(double place, int size);
    };

    QRgb m_background;
    QImage m_image;
    std::vector<Place> m_columns;
    std::vector<Place> m_rows;
    /// For each pixel, if the base has a mesh. The columns and rows then only tell what is on the plate.
    std::vector<std::complex<float>> m_places;
};

}
