// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/parts.h"
#include "plugin/dolphin/signs/signpart.h"

#include "hosting/host.h"
#include "plugin/dolphin/internals/itemwidget.h"

#include <KCoreDirLister>
#include <KFileItem>
#include <QEvent>
#include <QGraphicsView>
#include <QGraphicsWidget>

namespace Scenery
{
namespace
{

KCoreDirLister *treeListerOf(const QWidget *view)
{
    while (view && !view->inherits(DolphinNames::foldersPanel)) {
        view = view->parentWidget();
    }
    return view ? view->findChild<KCoreDirLister *>() : nullptr;
}

/// Whether the view is that of the Folders panel, and has all that is needed.
bool isTree(const QGraphicsView *view)
{
    return treeListerOf(view) && privateRouteProblem().isEmpty();
}

/// The Folders panel. Just before a row is painted, its widget is given the sign as if that were a preview.
class TreeSigns : public SignPart
{
public:
    explicit TreeSigns(QGraphicsView *view)
        : SignPart(view)
        , m_view(view)
    {
        connect(treeListerOf(view), &KCoreDirLister::refreshItems, &hostPictures(), &PictureCache::recheckPlaces);
        view->viewport()->installEventFilter(this);
    }

private:
    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() == QEvent::Paint && isOn()) {
            refresh();
        }
        return false;
    }

    void refresh() override
    {
        const KCoreDirLister *lister = treeListerOf(m_view);
        for (QGraphicsItem *row : m_view->scene() ? m_view->scene()->items() : QList<QGraphicsItem *>()) {
            if (!row->isWidget() || !row->isVisible() || !row->toGraphicsObject()->inherits(DolphinNames::itemWidget)) {
                continue;
            }
            const ItemWidget widget(static_cast<QGraphicsWidget *>(row));
            const ItemWidget::Roles roles = widget.roles();
            const int side = widget.iconSize();
            const KFileItem item = lister ? itemOfModel(lister->parent(), widget.index()) : KFileItem();
            const QUrl url = item.text() == roles.name ? item.url() : roles.url;
            // A hidden panel asks for nothing, and so looks at no folder.
            const QIcon sign = m_view->isVisible() && side > 0 ? tile(url, side) : QIcon();
            const qint64 shown = roles.picture.isNull() ? 0 : widget.note().toLongLong();
            if (const qint64 wanted = sign.isNull() ? 0 : sign.cacheKey(); wanted != shown) {
                widget.change(sign.pixmap(QSize(side, side), m_view->devicePixelRatio()), roles.overlays, wanted);
            }
        }
    }

    QGraphicsView *m_view;
};

}

/// The panel makes its view when it is first shown. Until then it is taken to work.
bool canSignTree(const QWidget *window)
{
    const QWidget *panel = childrenOfClass(window, DolphinNames::foldersPanel).value(0);
    return panel && (!panel->isVisible() || std::ranges::any_of(panel->findChildren<QGraphicsView *>(), isTree));
}

void addTreeSigns(QWidget *widget)
{
    if (auto *view = qobject_cast<QGraphicsView *>(widget); SignPart::isMissingFrom(view) && isTree(view)) {
        new TreeSigns(view);
    }
}

}
