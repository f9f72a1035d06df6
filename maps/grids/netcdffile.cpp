// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/netcdffile.h"

#include "maps/grids/classiclength.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <QFile>

#include <netcdf.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <map>
#include <mutex>

#include <fcntl.h>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype mostAxisCells = 1 << 24;

/// libnetcdf is for one thread at a time.
std::unique_lock<std::recursive_mutex> lockNetCdf()
{
    static std::recursive_mutex mutex;
    return std::unique_lock(mutex);
}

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

bool beginsAsNetCdf(QFile &file)
{
    return QByteArrayList{"CDF\x01", "CDF\x02", "CDF\x05", "\x89HDF"}.contains(file.peek(4));
}

bool isNumeric(nc_type type)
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

/// How stored numbers become values.
struct NetCdfPacking {
    std::vector<double> gaps;
    /// Added to a negative number that is really unsigned.
    double wrap = 0;
    double scale = 1;
    double offset = 0;
    double least = -std::numeric_limits<double>::infinity();
    double most = std::numeric_limits<double>::infinity();
    /// Many files give the valid range of packed numbers as values, against the conventions.
    bool limitsValues = false;

    double unpack(double stored) const
    {
        const double number = stored < 0 ? stored + wrap : stored;
        const double value = number * scale + offset;
        const double limited = limitsValues ? value : number;
        const bool isGap = !std::isfinite(value) || limited < least || limited > most || std::ranges::find(gaps, stored) != gaps.end();
        return isGap ? NAN : value;
    }
};

/// Its functions need the lock.
class OpenNetCdf
{
public:
    explicit OpenNetCdf(const QString &path)
        : m_name(printable(path))
    {
        if (const QString cause = openRegular(m_file, path); !cause.isEmpty()) {
            refuse(cause);
        }
        if (!beginsAsNetCdf(m_file)) {
            refuse(i18n("it is not a NetCDF file"));
        }
        if (const double length = classicLength(m_file); !std::isfinite(length)) {
            refuse(i18n("it is truncated or damaged in its header"));
        } else if (length > m_file.size()) {
            refuse(i18n("it is truncated: it has %1 of %2 bytes", m_file.size(), static_cast<qint64>(std::min(length, 1e18))));
        }
        // libnetcdf would fetch a name that looks like a URL, so it never sees the user's.
        const int status = nc_open(QByteArray("/proc/self/fd/" + QByteArray::number(m_file.handle())).constData(), NC_NOWRITE, &id);
        if (status == NC_EHDFERR) {
            refuse(i18n("it is truncated or damaged"));
        }
        check(status);
    }

    ~OpenNetCdf()
    {
        const auto lock = lockNetCdf();
        nc_close(id);
    }

    Q_DISABLE_COPY_MOVE(OpenNetCdf)

    [[noreturn]] void refuse(const QString &cause) const
    {
        throw Error(i18n("cannot read “%1”: %2", m_name, cause));
    }

    void check(int status) const
    {
        if (status != NC_NOERR) {
            refuse(QString::fromUtf8(nc_strerror(status)));
        }
    }

    nc_type typeOf(int variable) const
    {
        nc_type type = NC_NAT;
        check(nc_inq_vartype(id, variable, &type));
        return type;
    }

    std::vector<int> dimensionsOf(int variable) const
    {
        int count = 0;
        check(nc_inq_varndims(id, variable, &count));
        std::vector<int> dimensions(count);
        check(nc_inq_vardimid(id, variable, dimensions.data()));
        return dimensions;
    }

    QString text(int variable, const char *attribute) const
    {
        nc_type type = NC_NAT;
        std::size_t length = 0;
        nc_inq_att(id, variable, attribute, &type, &length);
        QByteArray bytes;
        if (type == NC_CHAR) {
            bytes.resize(length);
            check(nc_get_att_text(id, variable, attribute, bytes.data()));
        } else if (char *string = nullptr; type == NC_STRING && length == 1) {
            check(nc_get_att_string(id, variable, attribute, &string));
            bytes = string;
            nc_free_string(1, &string);
        }
        bytes = bytes.replace('\0', ' ').simplified();
        return printable(bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes));
    }

    std::vector<double> numbers(int variable, const char *attribute) const
    {
        nc_type type = NC_NAT;
        std::size_t length = 0;
        nc_inq_att(id, variable, attribute, &type, &length);
        std::vector<double> values(isNumeric(type) ? length : 0);
        bool isNumber = false;
        if (!values.empty()) {
            check(nc_get_att_double(id, variable, attribute, values.data()));
        } else if (const double spelled = text(variable, attribute).toDouble(&isNumber); isNumber) {
            values.push_back(spelled);
        }
        return values;
    }

    NetCdfPacking packingOf(int variable) const
    {
        const nc_type type = typeOf(variable);
        const auto first = [&](const char *attribute, double fallback) {
            const std::vector<double> values = numbers(variable, attribute);
            return values.empty() ? fallback : values.front();
        };
        NetCdfPacking packing;
        packing.scale = first("scale_factor", 1);
        packing.offset = first("add_offset", 0);
        packing.gaps = numbers(variable, "missing_value");
        packing.gaps.push_back(first("_FillValue", defaultFill(type)));
        for (double &gap : packing.gaps) {
            gap = type == NC_FLOAT && std::abs(gap) <= std::numeric_limits<float>::max() ? static_cast<float>(gap) : gap;
        }
        if (text(variable, "_Unsigned").toLower() == "true"_L1) {
            packing.wrap = type == NC_BYTE ? 0x1p8 : type == NC_SHORT ? 0x1p16 : type == NC_INT ? 0x1p32 : 0;
        }
        const std::vector<double> range = numbers(variable, "valid_range");
        packing.least = range.size() == 2 ? range[0] : first("valid_min", packing.least);
        packing.most = range.size() == 2 ? range[1] : first("valid_max", packing.most);
        packing.most += packing.most < 0 ? packing.wrap : 0;
        for (const char *attribute : {"valid_range", "valid_min", "valid_max"}) {
            nc_type limitType = NC_NAT;
            nc_inq_atttype(id, variable, attribute, &limitType);
            packing.limitsValues |= (limitType == NC_FLOAT || limitType == NC_DOUBLE) && type != NC_FLOAT && type != NC_DOUBLE;
        }
        return packing;
    }

    qsizetype lengthOf(int dimension) const
    {
        std::size_t length = 0;
        check(nc_inq_dimlen(id, dimension, &length));
        return std::min<std::size_t>(length, std::numeric_limits<qsizetype>::max());
    }

    Axis axisOf(int dimension) const
    {
        std::array<char, NC_MAX_NAME + 1> name{};
        check(nc_inq_dimname(id, dimension, name.data()));
        Axis axis;
        axis.name = printable(fromBytes(name.data()));
        axis.size = lengthOf(dimension);
        if (axis.size == 0 || axis.size > mostAxisCells) {
            refuse(i18n("its axis %1 has %2 cells, and may have from 1 to %3", axis.name, axis.size, mostAxisCells));
        }
        int variable = 0;
        if (nc_inq_varid(id, name.data(), &variable) != NC_NOERR || !isNumeric(typeOf(variable))
            || dimensionsOf(variable) != std::vector{dimension}) {
            return axis;
        }
        axis.units = text(variable, "units");
        axis.calendar = text(variable, "calendar").toLower();
        axis.isPositiveDown = text(variable, "positive").toLower() == "down"_L1
            || QStringList{u"pa"_s, u"hpa"_s, u"millibar"_s, u"millibars"_s, u"mbar"_s}.contains(axis.units.toLower());
        axis.values.resize(axis.size);
        check(nc_get_var_double(id, variable, axis.values.data()));
        const NetCdfPacking packing = packingOf(variable);
        for (qsizetype i = 0; i < axis.size; ++i) {
            axis.values[i] = axis.values[i] * packing.scale + packing.offset;
            if (i > 0 && axis.isLongitude()) {
                // Across the date line, 179 and -179 are neighbors.
                axis.values[i] -= 360 * std::round((axis.values[i] - axis.values[i - 1]) / 360);
            }
        }
        const auto isOutOfOrder = [falls = axis.falls()](double a, double b) { return !std::isfinite(b - a) || (falls ? a <= b : a >= b); };
        if (!std::isfinite(axis.values.front()) || std::ranges::adjacent_find(axis.values, isOutOfOrder) != axis.values.end()) {
            axis.values.clear();
        }
        return axis;
    }

    QStringList variables(int leastAxes) const
    {
        int count = 0;
        check(nc_inq_nvars(id, &count));
        QStringList names;
        QStringList edges;
        for (int variable = 0; variable < count; ++variable) {
            std::array<char, NC_MAX_NAME + 1> name{};
            check(nc_inq_varname(id, variable, name.data()));
            edges << text(variable, "bounds") << text(variable, "climatology");
            if (isNumeric(typeOf(variable)) && std::ssize(dimensionsOf(variable)) >= leastAxes) {
                names.append(fromBytes(name.data()));
            }
        }
        names.removeIf([&](const QString &name) { return edges.contains(name); });
        if (names.isEmpty()) {
            refuse(i18n("it has no variable of numbers with at least %1 axes", leastAxes));
        }
        return names;
    }

    int id = -1;

private:
    QString m_name;
    QFile m_file;
};

struct NetCdfVariable::Storage {
    explicit Storage(const QString &path)
        : file(path)
    {
    }

    OpenNetCdf file;
    int variable = 0;
    NetCdfPacking packing;
    std::size_t dimensionCount = 0;
    /// For each axis, its place among the variable's dimensions.
    std::vector<std::size_t> dimensions;
};

GridAddress GridAddress::parse(const QString &text)
{
    const auto exists = [](const QString &path) {
        std::error_code error;
        return std::filesystem::exists(toBytes(path).constData(), error);
    };
    const qsizetype colon = text.lastIndexOf(u':');
    if (colon <= 0 || text.indexOf(u'/', colon) >= 0 || exists(text)) {
        return {text};
    }
    return {text.first(colon), text.sliced(colon + 1).split(u',', Qt::SkipEmptyParts)};
}

bool isNetCdf(const QString &path)
{
    QFile file;
    return openRegular(file, path).isEmpty() && beginsAsNetCdf(file);
}

QStringList netCdfVariables(const QString &path, int leastAxes)
{
    const auto lock = lockNetCdf();
    return OpenNetCdf(path).variables(leastAxes);
}

NetCdfVariable::NetCdfVariable(const QString &path, const QString &name, int leastAxes)
{
    const auto lock = lockNetCdf();
    const auto storage = std::make_shared<Storage>(path);
    const OpenNetCdf &file = storage->file;
    const QStringList names = file.variables(leastAxes);
    const QString list = printable(names.join(", "_L1));
    if (name.isEmpty() && names.size() > 1) {
        throw Error(i18n("“%1” has several variables. Name one after a colon: %2", printable(path), list));
    }
    if (!name.isEmpty() && !names.contains(name)) {
        throw Error(i18n("“%1” has no variable “%2” with at least %3 axes. It has: %4", printable(path), printable(name), leastAxes, list));
    }
    const QString chosen = name.isEmpty() ? names.first() : name;
    file.check(nc_inq_varid(file.id, toBytes(chosen).constData(), &storage->variable));
    address = printable(QString(path + u':' + chosen));
    title = file.text(storage->variable, "long_name");
    title = title.isEmpty() ? printable(chosen) : title;
    units = file.text(storage->variable, "units");
    storage->packing = file.packingOf(storage->variable);

    const std::vector<int> dimensions = file.dimensionsOf(storage->variable);
    storage->dimensionCount = dimensions.size();
    qsizetype spare = std::ssize(dimensions) - leastAxes;
    for (std::size_t i = 0; i < dimensions.size(); ++i) {
        if (spare > 0 && file.lengthOf(dimensions[i]) == 1) {
            --spare;
        } else {
            storage->dimensions.push_back(i);
            axes.push_back(file.axisOf(dimensions[i]));
        }
    }
    m_storage = storage;
}

std::vector<double> NetCdfVariable::readPlane(const std::vector<qsizetype> &places) const
{
    std::vector<std::size_t> start(m_storage->dimensionCount, 0);
    std::vector<std::size_t> count(start.size(), 1);
    std::size_t cells = 1;
    for (std::size_t axis = 0; axis < axes.size(); ++axis) {
        if (axis + 2 < axes.size()) {
            start[m_storage->dimensions[axis]] = places.at(axis);
        } else {
            cells *= count[m_storage->dimensions[axis]] = axes[axis].size;
        }
    }
    std::vector<double> values(cells);
    {
        const auto lock = lockNetCdf();
        m_storage->file.check(nc_get_vara_double(m_storage->file.id, m_storage->variable, start.data(), count.data(), values.data()));
    }
    std::ranges::transform(values, values.begin(), [&](double stored) { return m_storage->packing.unpack(stored); });
    return values;
}

}
