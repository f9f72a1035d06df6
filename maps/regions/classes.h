// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace Scenery
{

/// Values sorted into numbered classes.
struct Classes {
    enum class Breaks {
        /// Each class spans the same range.
        Equal,
        /// Each class holds about as many values.
        Quantile,
    };

    /// Class n runs from bounds[n] to before bounds[n + 1]; the last includes its end.
    std::vector<double> bounds;

    /// Ties can leave fewer than @p wanted classes. There is none if all values are missing.
    static Classes of(const std::vector<std::optional<double>> &values, int wanted, Breaks breaks);

    /// Between bounds that rise. The first and the last class have no end.
    static Classes between(const std::vector<double> &inner);

    int count() const;
    int indexOf(double value) const;
    /// "10 – 20", with as few digits as tell the bounds apart.
    QString name(int index) const;
    /// For values that are Julian days.
    QString nameOfDates(int index) const;
};

}
