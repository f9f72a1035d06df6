// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/treesigns.h"

#include "plugin/dolphin/itemwidget.h"

#include <KCoreDirLister>
#include <QEvent>
#include <QGraphicsView>
#include <QGraphicsWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

KCoreDirLister *treeListerOf(const QWidget *view)
{
    while (view && !view->inherits("FoldersPanel")) {
        view = view->parentWidget();
    }
    return view ? view->findChild<KCoreDirLister *>() : nullptr;
}

}

bool TreeSigns::isTree(const QGraphicsView *view)
{
    return treeListerOf(view) && ItemWidget::missingFunction().isEmpty();
}

bool TreeSigns::worksIn(const QWidget *window)
{
    const QWidget *panel = childrenOfClass(window, "FoldersPanel").value(0);
    return panel && (!panel->isVisible() || std::ranges::any_of(panel->findChildren<QGraphicsView *>(), isTree));
}

TreeSigns::TreeSigns(QGraphicsView *view, SignSource *source)
    : SignPart(view, source)
    , m_view(view)
{
    connect(treeListerOf(view), &KCoreDirLister::refreshItems, this, &TreeSigns::doubt);
    view->viewport()->installEventFilter(this);
}

bool TreeSigns::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Paint && isOn()) {
        refresh();
    }
    return false;
}

void TreeSigns::refresh()
{
    const QByteArray pictureRole = "iconPixmap"_ba;
    const QByteArray signRole = "scenerySign"_ba;
    for (QGraphicsItem *row : m_view->scene() ? m_view->scene()->items() : QList<QGraphicsItem *>()) {
        if (!row->isWidget() || !row->isVisible() || !row->toGraphicsObject()->inherits("KStandardItemListWidget")) {
            continue;
        }
        const ItemWidget widget(static_cast<QGraphicsWidget *>(row));
        const ItemWidget::Roles roles = widget.roles();
        const int side = widget.iconSize();
        // A hidden panel asks for nothing, and so looks at no folder.
        const QIcon sign = m_view->isVisible() && side > 0 ? tile(roles.value("url"_ba).toUrl(), side) : QIcon();
        const qint64 shown = roles.value(pictureRole).value<QPixmap>().isNull() ? 0 : roles.value(signRole).toLongLong();
        if (const qint64 wanted = sign.isNull() ? 0 : sign.cacheKey(); wanted != shown) {
            widget.changeRoles({{pictureRole, sign.pixmap(QSize(side, side), m_view->devicePixelRatio())}, {signRole, wanted}});
        }
    }
}

}
