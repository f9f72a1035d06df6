// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/grid.h"

#include <QStringList>

namespace Scenery
{

/// A TIFF file as GDAL reads it. Any thread may use it. Failures throw Error.
class GeoTiff
{
public:
    static bool beginsAsOne(QByteArrayView content);

    GeoTiff(QString name, QByteArray content);

    /// Without coordinates for a plain TIFF.
    Grid grid;
    int bands = 0;
    /// Whether its first three bands are red, green and blue, of 8 bits.
    bool isColored = false;
    /// Whether its cells are whole numbers of 8 or 16 bits without a sign, as in any picture.
    bool isPicture = false;
    QString title;
    QString units;

    /// The cells of the grid in a band, counted from 0. They are unpacked, and a gap is NaN.
    std::vector<double> readBand(int band) const;

private:
    void place(const std::array<double, 6> &transform, const QString &crs);

    QString m_name;
    QByteArray m_content;
    PlaneOrder m_order;
};

}
