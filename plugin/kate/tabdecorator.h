// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QObject>

class QTabBar;

namespace Scenery
{

class DocumentIcons;

/**
 * Gives the tabs of one of Kate's tab bars their documents' icons, for as long as both exist.
 *
 * KTextEditor has no interface for tabs. This relies on two things: a tab's tool tip is its document's path or URL, and Kate sets
 * the tab's icon anew when that changes. If the first fails, the tab keeps Kate's icon.
 */
class TabDecorator : public QObject
{
    Q_OBJECT

public:
    static bool suits(const QTabBar *tabs);

    TabDecorator(QTabBar *tabs, DocumentIcons *icons);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void decorate();

    QTabBar *m_tabs;
    DocumentIcons *m_icons;
};

}
