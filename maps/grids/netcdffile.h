// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/layout.h"

namespace Scenery
{

/// A file, and for NetCDF any variables in it.
struct GridAddress {
    QString path;
    QStringList variables = {};

    /// From "FILE", "FILE:VARIABLE", "FILE:GROUP/VARIABLE" or "FILE:ONE,OTHER". The name of a file that exists is never split.
    static GridAddress parse(const QString &text);
};

/// Whether this is a regular file that begins as NetCDF files do.
bool isNetCdf(const QString &path);

/// The paths of a file's numeric variables that have at least @p leastAxes axes, with coordinates last. Throws Error.
QStringList netCdfVariables(const QString &path, int leastAxes);

/// A variable in a local NetCDF file, read as the CF conventions say. Any thread may use it. Failures throw Error.
class NetCdfVariable
{
public:
    /// Without a @p name, the file must have just one variable of data with @p leastAxes axes.
    NetCdfVariable(const QString &path, const QString &name, int leastAxes);

    /// "FILE:VARIABLE", for messages.
    QString address;
    /// The long name, or else the name.
    QString title;
    QString units;
    /// Whether it is a vector's component along the grid's own axes.
    bool followsGrid = false;
    Layout layout;

    /// The cells of the layout's grid, at these places on its other axes. They are unpacked, and a gap is NaN.
    std::vector<double> readPlane(const std::vector<qsizetype> &places) const;

private:
    std::shared_ptr<const OpenNetCdf> m_file;
    const StoredVariable *m_stored = nullptr;
    NetCdfPacking m_packing;
};

}
