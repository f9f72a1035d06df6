// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/kate/documenticons.h"

#include <QEvent>
#include <QTabBar>

namespace Scenery
{
namespace
{

/**
 * Gives the tabs of one of Kate's tab bars their documents' icons, for as long as both exist.
 *
 * KTextEditor has no interface for tabs. This relies on two things: a tab's tool tip is its document's path or URL, and Kate sets
 * the tab's icon anew when that changes. If the first fails, the tab keeps Kate's icon.
 */
class TabDecorator : public QObject
{
public:
    TabDecorator(QTabBar *tabs, DocumentIcons *icons)
        : QObject(tabs)
        , m_tabs(tabs)
        , m_icons(icons)
    {
        connect(icons, &DocumentIcons::changed, tabs, qOverload<>(&QWidget::update));
        connect(icons, &QObject::destroyed, this, [this] {
            m_tabs->update();
            delete this;
        });
        setObjectName("sceneryTabs");
        tabs->installEventFilter(this);
        tabs->update();
    }

private:
    bool eventFilter(QObject *, QEvent *event) override
    {
        // No signal tells that Kate has set an icon, but a paint always follows.
        if (event->type() == QEvent::Paint) {
            decorate();
        }
        return false;
    }

    void decorate()
    {
        for (int tab = 0; tab < m_tabs->count(); ++tab) {
            // Our own icons have no name, so they are not replaced again.
            if (!m_tabs->tabRect(tab).intersects(m_tabs->rect()) || !DocumentIcons::tellsOnlyTheType(m_tabs->tabIcon(tab))) {
                continue;
            }
            if (const std::optional<QUrl> document = DocumentIcons::itemNamed(m_tabs->tabToolTip(tab))) {
                m_tabs->setTabIcon(tab, m_icons->iconOf(*document, false, m_tabs->tabIcon(tab)));
            }
        }
    }

    QTabBar *m_tabs;
    DocumentIcons *m_icons;
};

}

void decorateTabs(QTabBar *tabs, DocumentIcons *icons)
{
    if (tabs->inherits("KateTabBar") && !tabs->findChild<QObject *>("sceneryTabs", Qt::FindDirectChildrenOnly)) {
        new TabDecorator(tabs, icons);
    }
}

}
