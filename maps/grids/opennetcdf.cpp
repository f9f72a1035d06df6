// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/opennetcdf.h"

#include "maps/fileformat.h"
#include "maps/grids/classiclength.h"
#include "maps/grids/hdflinks.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <QDir>

#include <netcdf.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <map>

#include <fcntl.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using NetCdfName = std::array<char, NC_MAX_NAME + 1>;

/// Returns the cause of a failure. Anything but a regular file is left unopened, since a pipe could wait or lose its data.
QString openRegular(QFile &file, const QString &path)
{
    const QByteArray name = toBytes(path);
    std::error_code error;
    if (!std::filesystem::is_regular_file(name.constData(), error)) {
        return error ? qt_error_string(error.value()) : i18n("it is not a regular file");
    }
    const int descriptor = ::open(name.constData(), O_RDONLY | O_CLOEXEC);
    return descriptor >= 0 && file.open(descriptor, QIODevice::ReadOnly, QFile::AutoCloseHandle) ? QString() : qt_error_string(errno);
}

bool isNumericType(nc_type type)
{
    return type >= NC_BYTE && type <= NC_UINT64 && type != NC_CHAR;
}

/// What is in a cell that was never written. Bytes have no such value.
double defaultFill(nc_type type)
{
    const std::map<nc_type, double> fills{
        {NC_SHORT, NC_FILL_SHORT},
        {NC_INT, NC_FILL_INT},
        {NC_FLOAT, NC_FILL_FLOAT},
        {NC_DOUBLE, NC_FILL_DOUBLE},
        {NC_USHORT, NC_FILL_USHORT},
        {NC_UINT, NC_FILL_UINT},
        {NC_INT64, static_cast<double>(NC_FILL_INT64)},
        {NC_UINT64, static_cast<double>(NC_FILL_UINT64)},
    };
    return fills.contains(type) ? fills.at(type) : NAN;
}

}

std::unique_lock<std::recursive_mutex> lockNetCdf()
{
    static std::recursive_mutex mutex;
    return std::unique_lock(mutex);
}

bool beginsAsNetCdf(QByteArrayView head)
{
    return QByteArrayList{"CDF\x01", "CDF\x02", "CDF\x05", "\x89HDF"}.contains(head.left(4).toByteArray());
}

void NetCdfPacking::unpack(std::vector<double> &numbers) const
{
    for (double &stored : numbers) {
        const double number = stored < 0 ? stored + wrap : stored;
        const double value = number * scale + offset;
        const double limited = limitsValues ? value : number;
        const bool isGap = !std::isfinite(value) || limited < least || limited > most || std::ranges::find(gaps, stored) != gaps.end();
        stored = isGap ? NAN : value;
    }
}

NetCdfPacking NetCdfPacking::withoutLimits() const
{
    return {gaps, wrap, scale, offset};
}

QString StoredVariable::path() const
{
    return folder + name;
}

bool StoredVariable::isNumeric() const
{
    return isNumericType(type);
}

int StoredVariable::indexOf(const StoredDimension &dimension) const
{
    const auto found = std::ranges::find(dimensions, dimension.id, &StoredDimension::id);
    return found == dimensions.end() ? -1 : static_cast<int>(found - dimensions.begin());
}

QString StoredVariable::text(const char *attribute) const
{
    nc_type kind = NC_NAT;
    std::size_t length = 0;
    nc_inq_att(group, id, attribute, &kind, &length);
    QByteArray bytes;
    if (kind == NC_CHAR) {
        bytes.resize(length);
        file->check(nc_get_att_text(group, id, attribute, bytes.data()));
    } else if (char *string = nullptr; kind == NC_STRING && length == 1) {
        file->check(nc_get_att_string(group, id, attribute, &string));
        bytes = string;
        nc_free_string(1, &string);
    }
    bytes = bytes.replace('\0', ' ').simplified();
    return printable(bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes));
}

std::vector<double> StoredVariable::numbers(const char *attribute) const
{
    nc_type kind = NC_NAT;
    std::size_t length = 0;
    nc_inq_att(group, id, attribute, &kind, &length);
    std::vector<double> values(isNumericType(kind) ? length : 0);
    bool isNumber = false;
    if (!values.empty()) {
        file->check(nc_get_att_double(group, id, attribute, values.data()));
    } else if (const double spelled = text(attribute).toDouble(&isNumber); isNumber) {
        values.push_back(spelled);
    }
    return values;
}

QList<std::pair<QString, QString>> StoredVariable::attributes() const
{
    int count = 0;
    file->check(nc_inq_varnatts(group, id, &count));
    QList<std::pair<QString, QString>> all;
    for (int index = 0; index < count; ++index) {
        NetCdfName attribute{};
        file->check(nc_inq_attname(group, id, index, attribute.data()));
        QStringList parts;
        for (const double number : numbers(attribute.data())) {
            parts.append(QString::number(number, 'g', 17));
        }
        all.append({fromBytes(attribute.data()), parts.isEmpty() ? text(attribute.data()) : parts.join(u',')});
    }
    return all;
}

QString StoredVariable::units() const
{
    const QString written = text("units");
    return written == u'1' ? QString() : written;
}

NetCdfPacking StoredVariable::packing() const
{
    const auto first = [&](const char *attribute, double fallback) {
        const std::vector<double> values = numbers(attribute);
        return values.empty() ? fallback : values.front();
    };
    NetCdfPacking packing;
    packing.scale = first("scale_factor", 1);
    packing.offset = first("add_offset", 0);
    packing.gaps = numbers("missing_value");
    packing.gaps.push_back(first("_FillValue", defaultFill(type)));
    for (double &gap : packing.gaps) {
        gap = type == NC_FLOAT && std::abs(gap) <= std::numeric_limits<float>::max() ? static_cast<float>(gap) : gap;
    }
    if (text("_Unsigned").toLower() == "true"_L1) {
        packing.wrap = type == NC_BYTE ? 0x1p8 : type == NC_SHORT ? 0x1p16 : type == NC_INT ? 0x1p32 : 0;
    }
    const std::vector<double> range = numbers("valid_range");
    packing.least = range.size() == 2 ? range[0] : first("valid_min", packing.least);
    packing.most = range.size() == 2 ? range[1] : first("valid_max", packing.most);
    packing.most += packing.most < 0 ? packing.wrap : 0;
    for (const char *attribute : {"valid_range", "valid_min", "valid_max"}) {
        nc_type limitType = NC_NAT;
        nc_inq_atttype(group, id, attribute, &limitType);
        packing.limitsValues |= (limitType == NC_FLOAT || limitType == NC_DOUBLE) && type != NC_FLOAT && type != NC_DOUBLE;
    }
    // Some models write a range that nothing can be in, and never fill in the real one.
    return packing.least > packing.most ? packing.withoutLimits() : packing;
}

std::vector<double> StoredVariable::read(int rows, int columns, std::vector<std::size_t> start) const
{
    start.resize(dimensions.size());
    std::vector<std::size_t> count(start.size(), 1);
    const std::size_t height = rows < 0 ? 1 : count[rows] = dimensions[rows].size;
    const std::size_t width = columns < 0 ? 1 : count[columns] = dimensions[columns].size;
    std::vector<double> values(width * height);
    file->check(nc_get_vara_double(group, id, start.data(), count.data(), values.data()));
    if (rows <= columns || columns < 0) {
        return values;
    }
    std::vector<double> turned(values.size());
    for (std::size_t i = 0; i < turned.size(); ++i) {
        turned[i] = values[i % width * height + i / width];
    }
    return turned;
}

OpenNetCdf::OpenNetCdf(const QString &path)
    : m_name(printable(path))
    , m_stamp(stampOf(path))
{
    requireLocalPath(path);
    if (const QString cause = openRegular(m_file, path); !cause.isEmpty()) {
        refuse(cause);
    }
    if (!beginsAsNetCdf(m_file.peek(4))) {
        refuseKnownFormat(path, i18n("only a NetCDF file has variables"));
        refuse(i18n("it is not a NetCDF file"));
    }
    const bool isHdf = m_file.peek(4) == "\x89HDF";
    if (const double length = classicLength(m_file); !std::isfinite(length)) {
        refuse(i18n("it is truncated or damaged in its header"));
    } else if (length > m_file.size()) {
        refuse(i18n("it is truncated: it has %1 of %2 bytes", m_file.size(), static_cast<qint64>(std::min(length, 1e18))));
    }
    // libnetcdf would fetch a name that looks like a URL, so it never sees the user's.
    const QByteArray ownName = "/proc/self/fd/" + QByteArray::number(m_file.handle());
    const HdfLinks links = isHdf ? findHdfLinks(ownName) : HdfLinks::None;
    if (links == HdfLinks::ToOtherFiles) {
        refuse(i18n("it keeps data in other files, and only the file that you name is read"));
    }
    const int status = links == HdfLinks::Damaged ? NC_EHDFERR : nc_open(ownName.constData(), NC_NOWRITE, &m_id);
    if (status == NC_EHDFERR) {
        refuse(i18n("it is truncated or damaged"));
    }
    check(status);
    try {
        readGroup(m_id, {});
    } catch (...) {
        nc_close(m_id);
        throw;
    }
}

OpenNetCdf::~OpenNetCdf()
{
    const auto lock = lockNetCdf();
    nc_close(m_id);
}

void OpenNetCdf::readGroup(int group, const QString &folder)
{
    int count = 0;
    NetCdfName name{};
    check(nc_inq_nvars(group, &count));
    for (int id = 0; id < count; ++id) {
        StoredVariable variable{this, group, id, NC_NAT, folder, {}, {}};
        int rank = 0;
        check(nc_inq_var(group, id, name.data(), &variable.type, &rank, nullptr, nullptr));
        variable.name = fromBytes(name.data());
        std::vector<int> dimensions(rank);
        check(nc_inq_vardimid(group, id, dimensions.data()));
        for (const int dimension : dimensions) {
            std::size_t length = 0;
            check(nc_inq_dim(group, dimension, name.data(), &length));
            const auto size = static_cast<qsizetype>(std::min<std::size_t>(length, std::numeric_limits<qsizetype>::max()));
            variable.dimensions.push_back({dimension, fromBytes(name.data()), size});
        }
        m_variables.push_back(std::move(variable));
    }
    check(nc_inq_grps(group, &count, nullptr));
    std::vector<int> groups(count);
    check(nc_inq_grps(group, nullptr, groups.data()));
    for (const int inner : groups) {
        check(nc_inq_grpname(inner, name.data()));
        readGroup(inner, folder + fromBytes(name.data()) + u'/');
    }
}

void OpenNetCdf::refuse(const QString &cause) const
{
    throw Error(i18n("cannot read “%1”: %2", m_name, cause));
}

void OpenNetCdf::check(int status) const
{
    if (status != NC_NOERR) {
        refuse(QString::fromUtf8(nc_strerror(status)));
    }
}

FileStamp OpenNetCdf::stamp() const
{
    return m_stamp;
}

const std::vector<StoredVariable> &OpenNetCdf::variables() const
{
    return m_variables;
}

const StoredVariable *OpenNetCdf::find(const QString &name, const StoredVariable &from) const
{
    const QString path = QDir::cleanPath(name.startsWith(u'/') ? name : QString(u'/' + from.folder + name)).mid(1);
    const StoredVariable *nearest = nullptr;
    // Inner groups come later.
    for (const StoredVariable &variable : m_variables) {
        if (name.contains(u'/') ? variable.path() == path : variable.name == name && from.folder.startsWith(variable.folder)) {
            nearest = &variable;
        }
    }
    return nearest;
}

}
