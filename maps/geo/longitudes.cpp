// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/geo/longitudes.h"

#include <KLocalizedString>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QString degreesText(double degrees, const KLocalizedString &positive, const KLocalizedString &negative)
{
    const double rounded = std::round(degrees * 1e7) / 1e7;
    const QString number = QString::number(std::abs(rounded), 'g', 10);
    return rounded == 0 || std::abs(rounded) == 180 ? QString(number + u'°') : (rounded > 0 ? positive : negative).subs(number).toString();
}

}

QString longitudeText(double longitude)
{
    return degreesText(longitudeNear(longitude, 0), ki18nc("a longitude", "%1°E"), ki18nc("a longitude", "%1°W"));
}

QString latitudeText(double latitude)
{
    return degreesText(latitude, ki18nc("a latitude", "%1°N"), ki18nc("a latitude", "%1°S"));
}

double roundDegrees(double degrees, double intervals)
{
    const double least = degrees / intervals;
    const double power = std::min(10.0, std::pow(10, std::floor(std::log10(least))));
    for (const double step : least > 10 ? std::array{15.0, 20.0, 30.0, 60.0} : std::array{power, 2 * power, 5 * power, 10 * power}) {
        if (step >= least) {
            return step;
        }
    }
    return 90;
}

void LongitudeCover::add(double west, double east)
{
    const double from = longitudeFrom(west, -180) + 180;
    const int last = static_cast<int>((from + std::min(east - west, 360.0)) * binsPerDegree);
    for (int bin = static_cast<int>(from * binsPerDegree); bin <= last; ++bin) {
        m_covered[bin % bins] = true;
    }
}

std::optional<double> LongitudeCover::widestGap() const
{
    int widest = 0;
    int end = 0;
    // Twice around, for a gap that lies across 180 degrees.
    for (int bin = 0, run = 0; bin < 2 * bins; ++bin) {
        run = m_covered[bin % bins] ? 0 : run + 1;
        if (run > widest) {
            widest = run;
            end = bin + 1;
        }
    }
    return widest == 0 ? std::nullopt : std::optional(longitudeFrom((end - widest / 2.0) / binsPerDegree - 180, -180));
}

}
