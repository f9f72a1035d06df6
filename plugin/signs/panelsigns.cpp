// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/panelsigns.h"

#include <QAbstractScrollArea>
#include <QCoreApplication>
#include <QPaintEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace Scenery
{

PanelSigns::PanelSigns(QAbstractScrollArea *view, SignSource *source)
    : SignPart(view, source)
    , m_viewport(view->viewport())
{
    m_viewport->installEventFilter(this);
}

void PanelSigns::refresh()
{
    if (m_viewport) {
        m_viewport->update();
    }
}

bool PanelSigns::eventFilter(QObject *, QEvent *event)
{
    if (event->type() != QEvent::Paint || m_painting || !isOn()) {
        return false;
    }
    // A filter comes before the widget, and the signs must come after it.
    const QScopedValueRollback guard(m_painting, true);
    QCoreApplication::sendEvent(m_viewport, event);

    const QList<Row> rows = rowsIn(static_cast<QPaintEvent *>(event)->rect());
    QPainter painter(m_viewport);
    for (const Row &row : rows) {
        if (const int side = qRound(row.icon.rect.width()); side > 0) {
            painter.setOpacity(row.icon.opacity);
            tile(row.folder, side).paint(&painter, {row.icon.rect.topLeft().toPoint(), QSize(side, side)});
        }
    }
    return true;
}

}
