// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/csv.h"
#include "maps/fields/fielddata.h"
#include "maps/grids/netcdffile.h"

#include <QImage>

class QImageReader;

namespace Scenery
{

class GeoTiff;

constexpr qsizetype maxFieldFileBytes = 128 << 20;

struct FieldOptions {
    CsvOptions csv;
    /// Counted from 0. It is for a variable with both times and levels, whose steps are its times.
    int level = 0;
};

/**
 * A gray image, whose range is black to white; a CSV grid, whose range is its least to its greatest number; or a NetCDF variable or
 * a GeoTIFF, which need fitRange(). Two variables are a vector's components, and give its length. Throws Error.
 */
FieldData readField(const GridAddress &address, const FieldOptions &options = {});

/// Its steps are the bands.
FieldData fieldOf(const GeoTiff &tiff, const QString &name);

/// Formats are named, since some of Qt's readers would claim a text file.
bool isPictureFormat(const QByteArray &format);
/// Throws Error, before it decodes any pixel, for more than maxFieldCells.
QImage readPicture(QImageReader &reader, const QString &name);

}
