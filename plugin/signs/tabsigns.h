// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/signs/signpart.h"

class QTabWidget;

namespace Scenery
{

/// The icons of a window's tabs, and that of the window, which follows the current tab.
class TabSigns : public SignPart
{
public:
    /// Null if the window has no tabs that can be followed.
    static QTabWidget *tabsIn(const QWidget *window);
    /// The folder of the tab's active view.
    static QUrl folderOf(const QTabWidget *tabs, int index);

    TabSigns(QTabWidget *tabs, SignSource *source);

private:
    void refresh() override;
    void setWindowSign(const QIcon &sign);

    QTabWidget *m_tabs;
    QUrl m_current;
    qint64 m_windowSign = 0;
    QTimer m_overdue;
};

}
