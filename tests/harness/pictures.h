// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

// Measurements of icons, which are premultiplied ARGB.

namespace Scenery::Testing
{

/// Icons are told apart when at least this share of them has visibly changed: at 48 px, a patch of about 10 by 10.
constexpr double toldApart = 0.1;

struct IconPair {
    qsizetype one = 0;
    qsizetype other = 0;
    /// The share of their painted pixels that differ by more than 10 in CIE L*a*b*, on white.
    double visibleChange = 1;
};

std::vector<IconPair> allPairs(const QList<QImage> &icons);
IconPair closestPair(const QList<QImage> &icons);

/// The mean opacity, from 0 to 1.
double cover(const QImage &icon);

/// The bounds of the pixels that are more than faintly painted.
QRect paintedBounds(const QImage &icon);

/// The area that both silhouettes cover, over the area that either does.
double silhouetteOverlap(const QImage &one, const QImage &other);

}
