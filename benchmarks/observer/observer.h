// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "benchmarks/observer/description.h"

#include <QImage>

#include <optional>

namespace Scenery::Bench
{

/**
 * A simulated observer, who has a set of pictures before it and must point at the one that it remembers.
 *
 * It is a yardstick for comparing generators on equal terms, and says nothing certain about people.
 */
class Observer
{
public:
    Observer(const QList<QImage> &pictures, Vision vision);

    /// How unlike two of its pictures look, over all features. The mean for two at random is 1.
    double distance(int one, int other) const;

    struct Errors {
        /// The share of wrong answers with all the features together, and with each alone.
        double overall = 0;
        std::array<double, featureCount> byFeature = {};
    };

    /// Remembers each of @p shown through a random Lapse, and picks the nearest picture. For shown[i], picture i is right.
    Errors recall(const QList<QImage> &shown, Seed seed) const;

private:
    std::array<double, featureCount> distances(const Description &one, const Description &other) const;

    Vision m_vision;
    std::vector<Description> m_pictures;
    /// Gives each feature an equal say.
    std::array<double, featureCount> m_weights;
};

}
