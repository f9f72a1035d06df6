// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/regions/classes.h"
#include "maps/regions/regiondata.h"

namespace Scenery
{

/// A column of the table, sorted into classes.
struct RegionVariable {
    /// More classes than this cannot be told apart.
    static constexpr int mostClasses = 12;
    static constexpr int usualClasses = 5;

    struct Choice {
        int column = 0;
        int classes = usualClasses;
        Classes::Breaks breaks = Classes::Breaks::Equal;
        /// Takes numbers for codes of categories. A column of words is nominal anyway.
        bool nominal = false;
        /// The user's own, in place of the number of classes and the breaks.
        std::vector<double> bounds = {};
    };

    /// Rising numbers or dates with commas between them, for Choice::bounds. None for any other text.
    static std::optional<std::vector<double>> boundsIn(const QString &text);

    /// Throws Error for a cell that does not fit, and for too many categories.
    static RegionVariable of(const RegionData &data, const Choice &choice);

    int count() const
    {
        return static_cast<int>(classNames.size());
    }

    QString title;
    /// Whether the classes are categories, which have no order.
    bool nominal = false;
    QStringList classNames;
    /// For each region: its class, or -1 if it has no value, and its value as people read it.
    std::vector<int> classOf;
    QStringList texts;
};

}
