// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QKeySequence>

#include <functional>

class QAction;
class QMenu;
class QWidget;

// The menu entries of the Studio's and the reader's windows. Their keys also work while the menu bar is hidden.

namespace Scenery
{

QAction *addCommand(QWidget &window, QMenu *menu, const char *icon, const QString &text, const QList<QKeySequence> &keys,
                    const std::function<void()> &act);
void addQuit(QWidget &window, QMenu *menu);
void addFullScreen(QWidget &window, QMenu *menu);

}
