// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// With a file name as its argument, this also saves a picture of the 50 closest pairs, in greyscale's opinion.

#include "benchmarks/icons/jdenticon.h"
#include "benchmarks/icons/listings.h"
#include "benchmarks/measure.h"
#include "benchmarks/observer/observer.h"

#include <QCoreApplication>
#include <QPainter>

using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

constexpr int iconSize = 128;

void saveClosestPairs(const QList<QImage> &icons, const QString &path)
{
    const Observer observer(icons, Vision::Greyscale);
    std::vector<std::tuple<double, int, int>> pairs;
    for (int one = 0; one < icons.size(); ++one) {
        for (int other = 0; other < one; ++other) {
            pairs.emplace_back(observer.distance(one, other), one, other);
        }
    }
    std::ranges::sort(pairs);

    constexpr QSize cell(2 * iconSize + 40, iconSize + 10);
    QImage sheet(5 * cell.width(), 10 * cell.height(), QImage::Format_RGB32);
    sheet.fill(Qt::white);
    QPainter painter(&sheet);
    for (int rank = 0; rank < 50; ++rank) {
        const QPoint corner(rank % 5 * cell.width(), rank / 5 * cell.height());
        painter.drawImage(corner, icons[std::get<1>(pairs[rank])]);
        painter.drawImage(corner + QPoint(iconSize, 0), icons[std::get<2>(pairs[rank])]);
    }
    painter.end();
    sheet.save(path);
}

}

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList names = realNames(1000);
    const QList<QImage> ours = iconsOf(names, iconSize);
    const QList<QImage> theirs = jdenticons(names);

    for (const Vision vision : visions) {
        heading(std::string("Icons: a simulated observer's errors among 1,000 real names, ") + nameOf(vision));
        const auto errors = Observer(ours, vision).recall(ours, 1);
        const auto baseline = Observer(theirs, vision).recall(theirs, 1);
        report("Scenery", 100 * errors.overall, "%");
        report("jdenticon", 100 * baseline.overall, "%");
        if (vision == Vision::Colour || vision == Vision::Greyscale) {
            reportAtMost("ours over jdenticon's", errors.overall / baseline.overall, "x", 0.5);
        } else {
            report("ours over jdenticon's", errors.overall / baseline.overall, "x");
        }
        for (int feature = 0; feature < featureCount; ++feature) {
            report(std::string("  by ") + nameOf(static_cast<Feature>(feature)) + " alone",
                   errors.byFeature[feature] / baseline.byFeature[feature], "x");
        }
    }
    if (argc > 1) {
        saveClosestPairs(ours, QCoreApplication::arguments().last());
    }
}
