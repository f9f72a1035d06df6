// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/roles.h"

#include "maps/grids/units.h"

#include <QRegularExpression>

#include <numbers>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using Role = Axis::Role;

/// The whole text must fit, in any letter case.
class NamePattern
{
public:
    explicit NamePattern(const QString &pattern)
        : m_expression(QRegularExpression::anchoredPattern(pattern), QRegularExpression::CaseInsensitiveOption)
    {
    }

    bool operator()(const QString &text) const
    {
        return m_expression.match(text).hasMatch();
    }

private:
    QRegularExpression m_expression;
};

bool isInRadians(const QString &units)
{
    static const NamePattern radians(u"rad(ians?)?([_ ]?(e|n|east|north))?"_s);
    return radians(units);
}

/// UDUNITS would take "mb" for millibarns.
bool isPressure(const QString &units)
{
    static const NamePattern pressure(u"[hk]?pa|mb|[md]?bars?|(milli|deci)bars?"_s);
    return pressure(units);
}

Role geographicRoleOf(const StoredVariable &coordinate, const QString &units, const QString &standardName)
{
    static const NamePattern east(u"deg(rees?|s)?[_ ]?e(ast)?"_s);
    static const NamePattern north(u"deg(rees?|s)?[_ ]?n(orth)?"_s);
    static const NamePattern angle(u"|°|deg(rees?|s)?"_s);
    static const NamePattern longitude(uR"((.*_|[xtuvc]|grid)?lon(g|gitudes?)?(\d.*|_.*|cell|vertex|edge)?)"_s);
    static const NamePattern latitude(uR"((.*_|[xtuvc]|grid)?lat(itudes?)?(\d.*|_.*|cell|vertex|edge)?)"_s);
    if (standardName.startsWith("grid_"_L1)) {
        return Role::Other;
    }
    if (east(units) || north(units)) {
        return east(units) ? Role::Longitude : Role::Latitude;
    }
    if (!angle(units) && !isInRadians(units)) {
        return Role::Other;
    }
    const QString title = coordinate.text("long_name");
    if (title.contains("rotated"_L1, Qt::CaseInsensitive) || coordinate.name.startsWith("grid_l"_L1)) {
        return Role::Other;
    }
    for (const QString &name : {standardName, coordinate.text("_CoordinateAxisType"), coordinate.name, title}) {
        if (longitude(name) || latitude(name)) {
            return longitude(name) ? Role::Longitude : Role::Latitude;
        }
    }
    return Role::Other;
}

Role roleOfName(const QString &name)
{
    static const NamePattern time(uR"(t|(.*_|fr|val|ref|[xm])?time(s|step|\d+|_.*)?|dates?|(year|month|day|hour|step|season)s?)"_s);
    static const NamePattern vertical(uR"(z(_.*|space|lev)?|[ip]?lev(els?)?|depth.?|height|altitude|bottom_top|sigma)"_s);
    return time(name) ? Role::Time : vertical(name) ? Role::Vertical : Role::Other;
}

}

Axis::Role roleOf(const StoredVariable &coordinate)
{
    static const NamePattern x(u"(projection_)?x(_coordinate|space|dim)?|r?lon|(grid_)?longitude|easting"_s);
    static const NamePattern y(u"(projection_)?y(_coordinate|space|dim)?|r?lat|(grid_)?latitude|northing"_s);
    const QString units = coordinate.text("units");
    const QString standardName = coordinate.text("standard_name");
    if (const Role role = geographicRoleOf(coordinate, units, standardName); role != Role::Other) {
        return role;
    }
    if (TimeScale::of(units, {})) {
        return Role::Time;
    }
    const QString letter = coordinate.text("axis").toUpper();
    if (const qsizetype index = letter.size() == 1 ? u"XYZT"_s.indexOf(letter) : -1; index >= 0) {
        return std::array{Role::X, Role::Y, Role::Vertical, Role::Time}.at(index);
    }
    if (!coordinate.text("positive").isEmpty() || isPressure(units)) {
        return Role::Vertical;
    }
    for (const QString &name : {standardName, coordinate.name}) {
        if (const Role role = x(name) ? Role::X : y(name) ? Role::Y : roleOfName(name); role != Role::Other) {
            return role;
        }
    }
    return convertUnits(1, units, u"s"_s) ? Role::Time : Role::Other;
}

Axis::Role roleOf(const StoredDimension &dimension)
{
    return roleOfName(dimension.name);
}

bool isPositiveDown(const StoredVariable &coordinate)
{
    const QString positive = coordinate.text("positive").toLower();
    const QString names = coordinate.name + coordinate.text("standard_name") + coordinate.text("long_name");
    return positive == "down"_L1 || isPressure(coordinate.text("units"))
        || (positive.isEmpty() && (names.contains("depth"_L1, Qt::CaseInsensitive) || names.contains("pressure"_L1, Qt::CaseInsensitive)));
}

bool isAlongGrid(const StoredVariable &variable)
{
    static const NamePattern standard(u"(.*_)?[xy]_(wind|velocity|stress|transport).*|grid_(east|north)ward_.*"_s);
    static const NamePattern title(u".*(grid-[xy] direction|along [ij]-axis|[xy]-wind component).*"_s);
    return standard(variable.text("standard_name")) || title(variable.text("long_name"));
}

std::vector<double> readCoordinates(const StoredVariable &coordinate, int rows, int columns)
{
    std::vector<double> values = coordinate.read(rows, columns);
    NetCdfPacking packing = coordinate.packing().withoutLimits();
    if (const Role role = roleOf(coordinate);
        isInRadians(coordinate.text("units")) && (role == Role::Longitude || role == Role::Latitude)) {
        packing.scale *= 180 / std::numbers::pi;
        packing.offset *= 180 / std::numbers::pi;
    }
    packing.unpack(values);
    return values;
}

}
