// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/observer/pairsheet.h"

#include <QPainter>

namespace Scenery::Bench
{

void savePairSheet(const Pairs &pairs, const QString &path)
{
    constexpr int columns = 5;
    constexpr int rows = 10;
    const int side = pairs.value(0)[0].width();
    const QSize cell(2 * side + side / 3, side + 8);
    QImage sheet(columns * cell.width(), rows * cell.height(), QImage::Format_RGB32);
    sheet.fill(Qt::white);
    QPainter painter(&sheet);
    for (int rank = 0; rank < std::min<qsizetype>(pairs.size(), columns * rows); ++rank) {
        const QPoint corner(rank % columns * cell.width(), rank / columns * cell.height());
        painter.drawImage(corner, pairs[rank][0]);
        painter.drawImage(corner + QPoint(side + 2, 0), pairs[rank][1]);
    }
    painter.end();
    if (!sheet.save(path)) {
        qFatal("cannot write %s", qPrintable(path));
    }
}

}
