// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/geo/gdal.h"

#include "maps/geo/seal.h"
#include "support/bytes.h"

#include <KLocalizedString>

#include <QRegularExpression>

#include <cpl_http.h>
#include <gdal_frmts.h>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <atomic>
#include <mutex>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QString &firstGdalError()
{
    thread_local QString error;
    return error;
}

void hearGdal(CPLErr level, CPLErrorNum, const char *message)
{
    if (level >= CE_Failure && firstGdalError().isEmpty()) {
        firstGdalError() = QString::fromUtf8(message);
    }
}

CPLHTTPResult *refuseToFetch(const char *, CSLConstList, GDALProgressFunc, void *, CPLHTTPFetchWriteFunc, void *, void *)
{
    auto *result = static_cast<CPLHTTPResult *>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    return result;
}

void setUpGdal()
{
    CPLSetErrorHandler(hearGdal);
    CPLHTTPSetFetchCallback(refuseToFetch, nullptr);
    OSRSetPROJEnableNetwork(FALSE);
    CPLSetConfigOption("GDAL_PAM_ENABLED", "NO");
    CPLSetConfigOption("OGR_GEOMETRY_ACCEPT_UNCLOSED_RING", "YES");
    // The size of the whole file is limited already.
    CPLSetConfigOption("OGR_GEOJSON_MAX_OBJ_SIZE", "0");
    GDALRegister_GTiff();
    RegisterOGRShape();
    RegisterOGRGeoJSON();
    RegisterOGRTopoJSON();
    RegisterOGRGeoPackage();
}

/// Each thread opens PROJ's database for itself.
void prepareForGdal()
{
    static std::once_flag once;
    std::call_once(once, setUpGdal);
    OGRSpatialReference().importFromEPSG(4326);
    takeGdalError();
}

}

void withGdal(const std::function<void()> &work)
{
    // This opens our translations, which the work could not.
    i18n("it is truncated or damaged");
    runSealed(prepareForGdal, work);
}

QString takeGdalError()
{
    static const QRegularExpression ownFolder(uR"(/vsimem/scenery-\d+/)"_s);
    return printable(std::exchange(firstGdalError(), {}).remove(ownFolder).simplified());
}

QString textOfCrs(const OGRSpatialReference *crs)
{
    char *text = nullptr;
    if (crs) {
        crs->exportToWkt(&text, std::array<const char *, 2>{"FORMAT=WKT2_2019", nullptr}.data());
    }
    const std::unique_ptr<char, decltype(&VSIFree)> owner(text, VSIFree);
    return QString::fromUtf8(text);
}

void GdalFolder::Closer::operator()(GDALDataset *dataset) const
{
    GDALClose(dataset);
}

GdalFolder::GdalFolder()
{
    static std::atomic<qint64> count;
    m_path = "/vsimem/scenery-" + QByteArray::number(++count) + '/';
}

GdalFolder::~GdalFolder()
{
    VSIRmdirRecursive(m_path.constData());
}

QByteArray GdalFolder::add(const QByteArray &name, const QByteArray &content)
{
    m_contents.append(content);
    QByteArray path = m_path + name;
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): files are opened only to be read
    auto *bytes = reinterpret_cast<GByte *>(const_cast<char *>(content.constData()));
    VSIFCloseL(VSIFileFromMemBuffer(path.constData(), bytes, content.size(), FALSE));
    return path;
}

GdalFolder::Dataset GdalFolder::open(const QByteArray &name, const char *driver, const QByteArrayList &options) const
{
    CPLStringList list;
    for (const QByteArray &option : options) {
        list.AddString(option.constData());
    }
    const std::array<const char *, 2> drivers{driver, nullptr};
    const unsigned kind = qstrcmp(driver, "GTiff") == 0 ? GDAL_OF_RASTER : GDAL_OF_VECTOR;
    return Dataset(GDALDataset::Open(QByteArray(m_path + name).constData(), kind | GDAL_OF_READONLY, drivers.data(), list.List()));
}

}
