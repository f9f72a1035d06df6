// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QByteArrayList>
#include <QString>

#include <functional>
#include <memory>

class GDALDataset;
class OGRSpatialReference;

// The one way to GDAL and PROJ. They get bytes that we have read, and never a name that the user or a file gave.

namespace Scenery
{

/// Every call of GDAL is made from such @p work. It can reach no file and no network. Throws what @p work throws.
void withGdal(const std::function<void()> &work);

/// GDAL's first error on this thread since the last call, or nothing.
QString takeGdalError();

/// WKT, which is empty for null.
QString textOfCrs(const OGRSpatialReference *crs);

/// A folder in GDAL's memory.
class GdalFolder
{
public:
    struct Closer {
        void operator()(GDALDataset *dataset) const;
    };
    using Dataset = std::unique_ptr<GDALDataset, Closer>;

    GdalFolder();
    ~GdalFolder();
    Q_DISABLE_COPY_MOVE(GdalFolder)

    /// Returns the path by which GDAL knows the file.
    QByteArray add(const QByteArray &name, const QByteArray &content);
    /// Null if the driver cannot read it. The dataset must not outlive the folder.
    Dataset open(const QByteArray &name, const char *driver, const QByteArrayList &options = {}) const;

private:
    QByteArray m_path;
    QByteArrayList m_contents;
};

}
