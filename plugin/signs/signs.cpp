// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/signs.h"

#include "plugin/signs/crumbsigns.h"
#include "plugin/signs/historysigns.h"
#include "plugin/signs/placesigns.h"
#include "plugin/signs/tabsigns.h"
#include "plugin/signs/treesigns.h"

#include <KFilePlacesView>
#include <KLocalizedString>
#include <KUrlNavigator>
#include <QApplication>
#include <QGraphicsView>
#include <QMenu>
#include <QTabWidget>

namespace Scenery
{
namespace
{

bool isMainWindow(const QObject *object)
{
    return object->inherits("DolphinMainWindow");
}

bool lacksSigns(const QWidget *host)
{
    return host && !host->findChild<SignPart *>(Qt::FindDirectChildrenOnly);
}

}

Signs::Signs(BackgroundWork &background)
    : m_source(background)
{
}

void Signs::setChoices(const Settings &settings, const IconPins &pins)
{
    const bool wasOn = m_source.isOn();
    m_source.setChoices(settings, pins);
    if (!m_source.isOn()) {
        qApp->removeEventFilter(this);
    } else if (!wasOn) {
        qApp->installEventFilter(this);
        for (QWidget *widget : QApplication::allWidgets()) {
            if (widget->isVisible()) {
                adopt(widget);
            }
        }
    }
}

QStringList Signs::missingParts() const
{
    QStringList parts;
    for (const QWidget *window : QApplication::topLevelWidgets()) {
        if (!m_source.isOn() || !isMainWindow(window) || !window->isVisible()) {
            continue;
        }
        const auto need = [&](bool works, const QString &part) {
            if (!works && !parts.contains(part)) {
                parts.append(part);
            }
        };
        const bool hasTabs = TabSigns::tabsIn(window);
        need(hasTabs, i18nc("part of Dolphin", "tabs"));
        need(hasTabs, i18nc("part of Dolphin", "window icon"));
        need(CrumbSigns::worksIn(window), i18nc("part of Dolphin", "breadcrumbs"));
        need(PlaceSigns::worksIn(window), i18nc("part of Dolphin", "Places panel"));
        need(TreeSigns::worksIn(window), i18nc("part of Dolphin", "Folders panel"));
        need(hasTabs && HistorySigns::worksIn(window), i18nc("part of Dolphin", "Back and Forward menus"));
    }
    return parts;
}

/// Every event of the application passes here.
bool Signs::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::Show && watched->isWidgetType()) {
        adopt(static_cast<QWidget *>(watched));
    } else if ((event->type() == QEvent::WindowActivate || event->type() == QEvent::DevicePixelRatioChange) && isMainWindow(watched)) {
        // The user is back from a terminal or from a folder's properties, or has moved the window to another screen.
        m_source.doubt();
    }
    return false;
}

void Signs::adopt(QWidget *widget)
{
    if (isMainWindow(widget)) {
        if (QTabWidget *tabs = TabSigns::tabsIn(widget); lacksSigns(tabs)) {
            new TabSigns(tabs, &m_source);
        }
        for (QMenu *menu : HistorySigns::menusOf(widget)) {
            if (lacksSigns(menu)) {
                new HistorySigns(menu, widget, &m_source);
            }
        }
    } else if (auto *navigator = qobject_cast<KUrlNavigator *>(widget); lacksSigns(navigator) && widget->inherits("DolphinUrlNavigator")) {
        new CrumbSigns(navigator, &m_source);
    } else if (auto *places = qobject_cast<KFilePlacesView *>(widget); lacksSigns(places) && widget->inherits("PlacesPanel")) {
        new PlaceSigns(places, &m_source);
    } else if (auto *view = qobject_cast<QGraphicsView *>(widget); lacksSigns(view) && TreeSigns::isTree(view)) {
        new TreeSigns(view, &m_source);
    }
}

}
