// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/menus.h"

#include <KLocalizedString>
#include <QMenu>

namespace Scenery
{

QAction *addCommand(QWidget &window, QMenu *menu, const char *icon, const QString &text, const QList<QKeySequence> &keys,
                    const std::function<void()> &act)
{
    QAction *action = menu->addAction(QIcon::fromTheme(QLatin1StringView(icon)), text, &window, act);
    action->setShortcuts(keys);
    window.addAction(action);
    return action;
}

void addQuit(QWidget &window, QMenu *menu)
{
    menu->addSeparator();
    addCommand(window, menu, "application-exit", i18nc("@action:inmenu", "&Quit"), {Qt::CTRL | Qt::Key_Q}, [&window] { window.close(); });
}

void addFullScreen(QWidget &window, QMenu *menu)
{
    addCommand(window, menu, "view-fullscreen", i18nc("@action:inmenu", "F&ull Screen"), {Qt::Key_F11, Qt::CTRL | Qt::SHIFT | Qt::Key_F},
               [&window] { window.setWindowState(window.windowState() ^ Qt::WindowFullScreen); });
}

}
