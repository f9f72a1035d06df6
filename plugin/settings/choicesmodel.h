// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/iconpin.h"
#include "profile/pins/pinrows.h"

#include <QAbstractTableModel>
#include <QCache>
#include <QPixmap>

#include <variant>

namespace Scenery
{

/// Every rule in its order, then the pins of names, then those of folders. A picture is drawn when its row is first shown.
class ChoicesModel : public QAbstractTableModel
{
public:
    enum Column { Target, Kind, Summary, ColumnCount };
    static constexpr int pictureSide = 32;

    using Row = std::variant<IconChoice, PinnedFolder>;
    /// For a worker's thread. Throws Error.
    static QList<Row> readRows();

    explicit ChoicesModel(QWidget *view);

    void setRows(QList<Row> rows);
    const QList<Row> &rows() const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QPixmap pictureOf(int row) const;

    QWidget *m_view;
    QList<Row> m_rows;
    mutable QCache<int, QPixmap> m_pictures{1000};
};

}
