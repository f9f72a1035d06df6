// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/placesigns.h"

#include "plugin/signs/iconfinder.h"

#include <KFilePlacesModel>
#include <KFilePlacesView>
#include <QCoreApplication>
#include <QPaintEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace Scenery
{

bool PlaceSigns::worksIn(const QWidget *window)
{
    return !childrenOfClass<KFilePlacesView>(window, "PlacesPanel").isEmpty();
}

PlaceSigns::PlaceSigns(KFilePlacesView *view, SignSource *source)
    : SignPart(view, source)
    , m_view(view)
{
    view->viewport()->installEventFilter(this);
}

void PlaceSigns::refresh()
{
    m_view->viewport()->update();
}

bool PlaceSigns::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::Paint || m_painting || !isOn()) {
        return false;
    }
    // A filter comes before the widget, and the signs must come after it.
    const QScopedValueRollback guard(m_painting, true);
    QCoreApplication::sendEvent(watched, event);
    paintSigns(static_cast<QPaintEvent *>(event)->rect());
    return true;
}

void PlaceSigns::paintSigns(const QRect &area)
{
    const auto *places = qobject_cast<const KFilePlacesModel *>(m_view->model());
    for (int row = 0; places && row < places->rowCount(); ++row) {
        const QModelIndex index = places->index(row, 0);
        QStyleOptionViewItem option;
        option.initFrom(m_view);
        option.widget = m_view;
        option.rect = m_view->visualRect(index);
        if (!option.rect.intersects(area) || places->isDevice(index) || places->isHidden(index)
            || !isPlainFolderIcon(index.data(KFilePlacesModel::IconNameRole).toString())) {
            continue;
        }
        const QRect icon =
            findPaintedIcon(m_view, [&](QPainter &painter) { m_view->itemDelegateForIndex(index)->paint(&painter, option, index); });
        if (!icon.isEmpty()) {
            QPainter painter(m_view->viewport());
            tile(places->url(index), icon.width()).paint(&painter, icon);
        }
    }
}

}
