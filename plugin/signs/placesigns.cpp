// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/placesigns.h"

#include <KFilePlacesModel>
#include <KFilePlacesView>

namespace Scenery
{

bool PlaceSigns::worksIn(const QWidget *window)
{
    return !childrenOfClass<KFilePlacesView>(window, "PlacesPanel").isEmpty();
}

PlaceSigns::PlaceSigns(KFilePlacesView *view, SignSource *source)
    : PanelSigns(view, source)
    , m_view(view)
{
}

QList<PanelSigns::Row> PlaceSigns::rowsIn(const QRect &area)
{
    QList<Row> rows;
    const auto *places = qobject_cast<const KFilePlacesModel *>(m_view->model());
    for (int row = 0; places && row < places->rowCount(); ++row) {
        const QModelIndex index = places->index(row, 0);
        QStyleOptionViewItem option;
        option.initFrom(m_view);
        option.widget = m_view;
        option.rect = m_view->visualRect(index);
        if (option.rect.intersects(area) && !places->isDevice(index) && !places->isHidden(index)
            && isPlainFolderIcon(index.data(KFilePlacesModel::IconNameRole).toString())) {
            const auto paint = [&](QPainter &painter) { m_view->itemDelegateForIndex(index)->paint(&painter, option, index); };
            rows.append({places->url(index), findPaintedIcon(m_view->viewport(), paint)});
        }
    }
    return rows;
}

}
