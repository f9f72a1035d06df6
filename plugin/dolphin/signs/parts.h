// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QUrl>

class QTabWidget;
class QWidget;

// The parts of Dolphin's window that get signs. Each add…() takes any widget that is shown, and acts only on its own part, once.
// Each can…() says whether this Dolphin has all that the part needs.

namespace Scenery
{

void addTabSigns(QWidget *widget);
void addCrumbSigns(QWidget *widget);
void addPlaceSigns(QWidget *widget);
void addTreeSigns(QWidget *widget);
void addHistorySigns(QWidget *widget);

bool canSignCrumbs(const QWidget *window);
bool canSignPlaces(const QWidget *window);
bool canSignTree(const QWidget *window);
bool canSignHistory(const QWidget *window);

/// Null if the window has no tabs that can be followed.
QTabWidget *tabsIn(const QWidget *window);
/// The folder of the tab's active view.
QUrl folderOfTab(const QTabWidget *tabs, int index);

}
