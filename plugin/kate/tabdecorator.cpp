// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/kate/tabdecorator.h"

#include "plugin/kate/documenticons.h"

#include <QEvent>
#include <QTabBar>

namespace Scenery
{

bool TabDecorator::suits(const QTabBar *tabs)
{
    return tabs->inherits("KateTabBar") && !tabs->findChild<TabDecorator *>(Qt::FindDirectChildrenOnly);
}

TabDecorator::TabDecorator(QTabBar *tabs, DocumentIcons *icons)
    : QObject(tabs)
    , m_tabs(tabs)
    , m_icons(icons)
{
    connect(icons, &DocumentIcons::changed, tabs, qOverload<>(&QWidget::update));
    connect(icons, &QObject::destroyed, this, [this] {
        m_tabs->update();
        delete this;
    });
    tabs->installEventFilter(this);
    tabs->update();
}

bool TabDecorator::eventFilter(QObject *, QEvent *event)
{
    // No signal tells that Kate has set an icon, but a paint always follows.
    if (event->type() == QEvent::Paint) {
        decorate();
    }
    return false;
}

void TabDecorator::decorate()
{
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        // Our own icons have no name, so they are not replaced again.
        if (!m_tabs->tabRect(tab).intersects(m_tabs->rect()) || !DocumentIcons::tellsOnlyTheType(m_tabs->tabIcon(tab))) {
            continue;
        }
        if (const std::optional<Location> document = DocumentIcons::itemNamed(m_tabs->tabToolTip(tab))) {
            m_tabs->setTabIcon(tab, m_icons->iconOf(*document, ItemKind::File, m_tabs->tabIcon(tab)));
        }
    }
}

}
