// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/signs.h"

#include "plugin/dolphin/signs/parts.h"
#include "plugin/dolphin/signs/signpart.h"

#include <KLocalizedString>
#include <QApplication>

namespace Scenery
{

void addSigns(QWidget *widget)
{
    if (SignPart::isOn() && widget->isVisible()) {
        for (const auto add : {addTabSigns, addCrumbSigns, addPlaceSigns, addTreeSigns, addHistorySigns}) {
            add(widget);
        }
    }
}

QStringList partsWithoutSigns()
{
    QStringList parts;
    for (const QWidget *window : QApplication::topLevelWidgets()) {
        if (!SignPart::isOn() || !window->inherits(DolphinNames::mainWindow) || !window->isVisible()) {
            continue;
        }
        const auto need = [&](bool works, const QString &part) {
            if (!works && !parts.contains(part)) {
                parts.append(part);
            }
        };
        const bool hasTabs = tabsIn(window);
        need(hasTabs, i18nc("part of Dolphin", "tabs"));
        need(hasTabs, i18nc("part of Dolphin", "window icon"));
        need(canSignCrumbs(window), i18nc("part of Dolphin", "breadcrumbs"));
        need(canSignPlaces(window), i18nc("part of Dolphin", "Places panel"));
        need(canSignTree(window), i18nc("part of Dolphin", "Folders panel"));
        need(hasTabs && canSignHistory(window), i18nc("part of Dolphin", "Back and Forward menus"));
    }
    return parts;
}

}
