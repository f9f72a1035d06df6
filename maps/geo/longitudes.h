// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <bitset>
#include <cmath>
#include <optional>

namespace Scenery
{

/// Models count on for a turn or two. A greater number is no longitude.
constexpr double mostLongitude = 1080;

/// The same meridian, within half a turn of @p other.
inline double longitudeNear(double longitude, double other)
{
    return std::abs(longitude - other) <= 180 ? longitude : longitude - 360 * std::round((longitude - other) / 360);
}

/// The same meridian, from @p west to less than a turn farther east.
inline double longitudeFrom(double longitude, double west)
{
    return longitude >= west && longitude < west + 360 ? longitude : longitude - 360 * std::floor((longitude - west) / 360);
}

/// Calls @p use with each multiple of 360 that moves the stretch from @p west to @p east into that from @p left to @p right.
template<typename Use>
void forEachTurn(double west, double east, double left, double right, Use use)
{
    const double first = longitudeFrom(east, left) - east;
    for (int turn = 0; west + first + 360.0 * turn < right; ++turn) {
        use(first + 360.0 * turn);
    }
}

/// "30°W" and "12.5°N".
QString longitudeText(double longitude);
QString latitudeText(double latitude);

/// The round number of degrees of which at most @p intervals span @p degrees.
double roundDegrees(double degrees, double intervals);

/// Finds where the globe can be cut open without cutting what lies on it.
class LongitudeCover
{
public:
    void add(double west, double east);

    /// The middle of the widest stretch that nothing covers, from -180 to 180. There is none if all the globe is covered.
    std::optional<double> widestGap() const;

private:
    static constexpr int binsPerDegree = 4;
    static constexpr int bins = 360 * binsPerDegree;

    std::bitset<bins> m_covered;
};

}
