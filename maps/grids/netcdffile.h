// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/grids/axis.h"

#include <QStringList>

#include <memory>

namespace Scenery
{

/// A file, and for NetCDF any variables in it.
struct GridAddress {
    QString path;
    QStringList variables = {};

    /// From "FILE", "FILE:VARIABLE" or "FILE:ONE,OTHER". The name of a file that exists is never split.
    static GridAddress parse(const QString &text);
};

/// Whether this is a regular file that begins as NetCDF files do.
bool isNetCdf(const QString &path);

/// The names of a file's numeric variables that have at least @p leastAxes axes. Throws Error.
QStringList netCdfVariables(const QString &path, int leastAxes);

/// A variable in a local NetCDF file, read as the CF conventions say. Any thread may use it. Failures throw Error.
class NetCdfVariable
{
public:
    /// Without a @p name, the file must have just one variable with @p leastAxes axes.
    NetCdfVariable(const QString &path, const QString &name, int leastAxes);

    /// "FILE:VARIABLE", for messages.
    QString address;
    /// The long name, or else the name.
    QString title;
    QString units;
    /// The slowest first, without those of one cell unless they are needed.
    std::vector<Axis> axes;

    /// The numbers along the last two axes, at these places on the others. They are unpacked, and a gap is NaN.
    std::vector<double> readPlane(const std::vector<qsizetype> &places) const;

private:
    struct Storage;
    std::shared_ptr<const Storage> m_storage;
};

}
