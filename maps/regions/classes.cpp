// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/classes.h"

#include <KLocalizedString>
#include <QDate>
#include <QLocale>

#include <cmath>

namespace Scenery
{
namespace
{

template<typename Text>
QString rangeText(double from, double to, Text text)
{
    return std::isinf(from) ? i18nc("a range without a lower end", "< %1", text(to))
        : std::isinf(to)    ? i18nc("a range without an upper end", "≥ %1", text(from))
                            : i18nc("a range of numbers", "%1 – %2", text(from), text(to));
}

}

Classes Classes::between(const std::vector<double> &inner)
{
    Classes classes{inner};
    classes.bounds.insert(classes.bounds.begin(), -INFINITY);
    classes.bounds.push_back(INFINITY);
    return classes;
}

QString Classes::nameOfDates(int index) const
{
    const auto text = [](double day) {
        return QDate::fromJulianDay(static_cast<qint64>(std::ceil(std::clamp(day, 0.0, 1e9)))).toString(Qt::ISODate);
    };
    return bounds[index] == bounds[index + 1] ? text(bounds[index]) : rangeText(bounds[index], bounds[index + 1], text);
}

Classes Classes::of(const std::vector<std::optional<double>> &values, int wanted, Breaks breaks)
{
    std::vector<double> sorted;
    for (const auto &value : values) {
        if (value) {
            sorted.push_back(*value);
        }
    }
    if (sorted.empty()) {
        return {};
    }
    std::ranges::sort(sorted);
    Classes classes{{sorted.front()}};
    for (int index = 1; index < wanted; ++index) {
        const double bound = breaks == Breaks::Quantile ? sorted[sorted.size() * index / wanted]
                                                        : std::lerp(sorted.front(), sorted.back(), static_cast<double>(index) / wanted);
        if (bound > classes.bounds.back()) {
            classes.bounds.push_back(bound);
        }
    }
    classes.bounds.push_back(sorted.back());
    return classes;
}

int Classes::count() const
{
    return bounds.empty() ? 0 : static_cast<int>(bounds.size()) - 1;
}

int Classes::indexOf(double value) const
{
    return static_cast<int>(std::upper_bound(bounds.begin() + 1, bounds.end() - 1, value) - bounds.begin()) - 1;
}

QString Classes::name(int index) const
{
    if (std::isinf(bounds.front())) {
        return rangeText(bounds[index], bounds[index + 1], [](double value) { return QLocale().toString(value, 'g', 15); });
    }
    // Two digits of the narrowest class's width.
    double narrowest = std::max(std::abs(bounds.front()), std::abs(bounds.back()));
    for (int other = 0; other < count(); ++other) {
        narrowest = bounds[other + 1] > bounds[other] ? std::min(narrowest, bounds[other + 1] - bounds[other]) : narrowest;
    }
    const int decimals = narrowest > 0 ? std::max(0, 1 - static_cast<int>(std::floor(std::log10(narrowest)))) : 0;
    const auto text = [&](double value) {
        const bool plain = decimals <= 6 && std::abs(value) < 1e15;
        return plain ? QLocale().toString(value, 'f', decimals) : QLocale().toString(value, 'g', 10);
    };
    return bounds[index] == bounds[index + 1] ? QLocale().toString(bounds[index], 'g', 10)
                                              : rangeText(bounds[index], bounds[index + 1], text);
}

}
