// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/signs/signpart.h"

class QMenu;

namespace Scenery
{

/// The entries of the Back or the Forward menu. Dolphin makes them anew each time that the menu opens.
class HistorySigns : public SignPart
{
public:
    /// Both menus, or those that the window has.
    static QList<QMenu *> menusOf(const QWidget *window);
    static bool worksIn(const QWidget *window);

    HistorySigns(QMenu *menu, QWidget *window, SignSource *source);

private:
    void refresh() override;

    QMenu *m_menu;
    QPointer<QWidget> m_window;
};

}
