// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/netcdffile.h"

#include "maps/fileformat.h"
#include "maps/grids/roles.h"
#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <QSet>

#include <algorithm>
#include <filesystem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// The variables that can be drawn.
struct Drawables {
    QList<const StoredVariable *> data;
    QList<const StoredVariable *> coordinates;

    Drawables(const OpenNetCdf &file, int leastAxes)
    {
        QSet<QString> edges;
        QSet<QString> listed;
        for (const StoredVariable &variable : file.variables()) {
            edges << variable.text("bounds") << variable.text("climatology");
            for (const QString &name : coordinateNames(variable)) {
                listed << name;
            }
            if (variable.folder.startsWith("minc-2.0/"_L1) || variable.text("varid").startsWith("MINC"_L1)) {
                file.refuse(i18n("it is a MINC scan, whose scales and directions are not read; convert it to NIfTI"));
            }
        }
        for (const StoredVariable &variable : file.variables()) {
            if (variable.isNumeric() && std::ssize(variable.dimensions) >= leastAxes && !edges.contains(variable.name)) {
                const Axis::Role role = roleOf(variable);
                const bool isCoordinate = listed.contains(variable.name) || role == Axis::Role::Longitude || role == Axis::Role::Latitude;
                (isCoordinate ? coordinates : data).append(&variable);
            }
        }
        if (data.isEmpty() && coordinates.isEmpty()) {
            file.refuse(i18n("it has no variable of numbers with at least %1 axes", leastAxes));
        }
    }

    QStringList paths() const
    {
        QStringList all;
        for (const StoredVariable *variable : data + coordinates) {
            all.append(variable->path());
        }
        return all;
    }

    /// Those that a name may mean. Without a name, the root's data comes before that of groups.
    QList<const StoredVariable *> called(const QString &name) const
    {
        QList<const StoredVariable *> all = name.isEmpty() && !data.isEmpty() ? data : data + coordinates;
        QList<const StoredVariable *> exact = all;
        const QString path = name.mid(name.startsWith(u'/'));
        exact.removeIf([&](const StoredVariable *each) { return name.isEmpty() ? !each->folder.isEmpty() : each->path() != path; });
        all.removeIf([&](const StoredVariable *each) { return !name.isEmpty() && each->name != name; });
        return exact.isEmpty() ? all : exact;
    }
};

}

GridAddress GridAddress::parse(const QString &text)
{
    const auto exists = [](const QString &path) {
        std::error_code error;
        return std::filesystem::exists(toBytes(path).constData(), error);
    };
    const auto splitAt = [&](qsizetype colon) {
        return GridAddress{text.first(colon), text.sliced(colon + 1).split(u',', Qt::SkipEmptyParts)};
    };
    const qsizetype last = exists(text) ? -1 : text.lastIndexOf(u':');
    for (qsizetype colon = last; colon > 0; colon = text.lastIndexOf(u':', colon - 1)) {
        if (exists(text.first(colon))) {
            return splitAt(colon);
        }
    }
    return last > 0 && text.indexOf(u'/', last) < 0 ? splitAt(last) : GridAddress{text};
}

bool isNetCdf(const QString &path)
{
    return beginsAsNetCdf(headOfFile(path));
}

QStringList netCdfVariables(const QString &path, int leastAxes)
{
    const auto lock = lockNetCdf();
    const OpenNetCdf file(path);
    return Drawables(file, leastAxes).paths();
}

NetCdfVariable::NetCdfVariable(const QString &path, const QString &name, int leastAxes)
{
    const auto lock = lockNetCdf();
    m_file = std::make_shared<const OpenNetCdf>(path);
    const Drawables drawables(*m_file, leastAxes);
    const QList<const StoredVariable *> meant = drawables.called(name);
    const QString list = printable(drawables.paths().join(", "_L1));
    if (meant.size() > 1) {
        throw Error(i18n("“%1” has several variables. Name one after a colon: %2", printable(path), list));
    }
    if (meant.isEmpty()) {
        throw Error(i18n("“%1” has no variable “%2” with at least %3 axes. It has: %4", printable(path), printable(name), leastAxes, list));
    }
    m_stored = meant.first();
    address = printable(QString(path + u':' + m_stored->path()));
    title = m_stored->text("long_name");
    title = title.isEmpty() ? printable(m_stored->name) : title;
    units = m_stored->units();
    followsGrid = isAlongGrid(*m_stored);
    m_packing = m_stored->packing();
    layout = Layout::of(*m_stored, address, leastAxes);
}

std::vector<double> NetCdfVariable::readPlane(const std::vector<qsizetype> &places) const
{
    std::vector<std::size_t> start(m_stored->dimensions.size());
    for (std::size_t axis = 0; axis < layout.otherIndices.size(); ++axis) {
        start[layout.otherIndices[axis]] = places.at(axis);
    }
    auto lock = lockNetCdf();
    std::vector<double> values = m_stored->read(layout.rowIndex, layout.columnIndex, start);
    lock.unlock();
    m_packing.unpack(values);
    layout.order.apply(values, layout.grid.size());
    return values;
}

}
