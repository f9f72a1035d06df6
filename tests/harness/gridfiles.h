// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/error.h"

#include <QFile>

#include <netcdf.h>

#include <functional>
#include <vector>

// Real data from Debian's packages, and NetCDF files that are made for a test.

namespace Scenery::Testing
{

/// From ferret-datasets.
constexpr const char *coadsPath = "/usr/share/ferret-vis/data/coads_climatology.cdf";
constexpr const char *reliefPath = "/usr/share/ferret-vis/data/etopo60.cdf";
constexpr const char *oceanAtlasPath = "/usr/share/ferret-vis/data/ocean_atlas_subset.nc";
/// From mricron-data.
constexpr const char *brainPath = "/usr/share/mricron/templates/ch2bet.nii.gz";

inline void checkNetCdf(int status)
{
    if (status != NC_NOERR) {
        throw Error(QString::fromUtf8(nc_strerror(status)));
    }
}

/// The file is complete when this is destroyed.
class NetCdfWriter
{
public:
    struct Dimension {
        const char *name;
        int size;
        /// Without units, it has no coordinates.
        const char *units = nullptr;
        double first = 0;
        double step = 1;
        bool isUnlimited = false;
    };
    using Attributes = std::vector<std::pair<const char *, double>>;
    /// Takes the place on each dimension.
    using Formula = std::function<double(const std::vector<int> &place)>;

    /// The dimensions are those of every variable, the slowest first.
    NetCdfWriter(const QString &path, const std::vector<Dimension> &dimensions, int format = 0)
    {
        checkNetCdf(nc_create(QFile::encodeName(path).constData(), format, &m_file));
        m_group = m_file;
        for (const Dimension &dimension : dimensions) {
            checkNetCdf(nc_def_dim(m_file, dimension.name, dimension.isUnlimited ? NC_UNLIMITED : dimension.size, &m_ids.emplace_back()));
            m_chosen.push_back(static_cast<int>(m_sizes.size()));
            m_sizes.push_back(dimension.size);
            if (int variable = 0; dimension.units) {
                checkNetCdf(nc_def_var(m_file, dimension.name, NC_DOUBLE, 1, &m_ids.back(), &variable));
                checkNetCdf(nc_put_att_text(m_file, variable, "units", qstrlen(dimension.units), dimension.units));
                write(variable, {m_sizes.back()},
                      [&](const std::vector<int> &place) { return dimension.first + place[0] * dimension.step; });
            }
        }
    }

    ~NetCdfWriter()
    {
        nc_close(m_file);
    }

    Q_DISABLE_COPY_MOVE(NetCdfWriter)

    /// The variables that follow have only the dimensions at these places.
    NetCdfWriter &along(const std::vector<int> &places)
    {
        m_chosen = places;
        return *this;
    }

    /// The variables that follow are in a new group within the present one.
    NetCdfWriter &enter(const char *group)
    {
        checkNetCdf(nc_def_grp(m_group, group, &m_group));
        return *this;
    }

    /// Gives a variable attributes of text.
    NetCdfWriter &tell(const char *name, const std::vector<std::pair<const char *, const char *>> &attributes)
    {
        int variable = 0;
        checkNetCdf(nc_inq_varid(m_group, name, &variable));
        for (const auto &[attribute, text] : attributes) {
            checkNetCdf(nc_put_att_text(m_group, variable, attribute, qstrlen(text), text));
        }
        return *this;
    }

    /// Without a formula, nothing is written to it.
    NetCdfWriter &add(const char *name, const Formula &formula, nc_type type = NC_FLOAT, const Attributes &attributes = {})
    {
        std::vector<int> ids;
        std::vector<std::size_t> sizes;
        for (const int place : m_chosen) {
            ids.push_back(m_ids[place]);
            sizes.push_back(m_sizes[place]);
        }
        int variable = 0;
        checkNetCdf(nc_def_var(m_group, name, type, ids.size(), ids.data(), &variable));
        for (const auto &[attribute, value] : attributes) {
            checkNetCdf(
                nc_put_att_double(m_group, variable, attribute, qstrcmp(attribute, "_FillValue") == 0 ? type : NC_DOUBLE, 1, &value));
        }
        if (formula) {
            write(variable, sizes, formula);
        }
        return *this;
    }

private:
    void write(int variable, const std::vector<std::size_t> &sizes, const Formula &formula) const
    {
        std::vector<int> place(sizes.size());
        std::vector<double> values(sizes.empty() ? 1 : 0, sizes.empty() ? formula(place) : 0);
        while (!sizes.empty() && std::cmp_less(place[0], sizes[0])) {
            values.push_back(formula(place));
            for (std::size_t axis = sizes.size() - 1; std::cmp_equal(++place[axis], sizes[axis]) && axis > 0; --axis) {
                place[axis] = 0;
            }
        }
        checkNetCdf(nc_enddef(m_file));
        checkNetCdf(nc_put_vara_double(m_group, variable, std::vector<std::size_t>(sizes.size()).data(), sizes.data(), values.data()));
        checkNetCdf(nc_redef(m_file));
    }

    int m_file = 0;
    int m_group = 0;
    std::vector<int> m_chosen;
    std::vector<int> m_ids;
    std::vector<std::size_t> m_sizes;
};

}
