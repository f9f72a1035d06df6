// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/tabsigns.h"

#include <KCoreDirLister>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Dolphin has set the icon of a tab anew before each of these.
constexpr auto tabSignals = std::to_array({"urlChanged(QUrl)", "currentUrlChanged(QUrl)", "tabCountChanged(int)"});
// The window keeps the last folder's icon this long if the next is late, so that it does not blink on the way.
constexpr int windowOverdueMs = 250;

}

QTabWidget *TabSigns::tabsIn(const QWidget *window)
{
    QTabWidget *tabs = childrenOfClass<QTabWidget>(window, "DolphinTabWidget").value(0);
    const auto isThere = [&](const char *signal) { return tabs->metaObject()->indexOfSignal(signal) >= 0; };
    return tabs && std::ranges::all_of(tabSignals, isThere) ? tabs : nullptr;
}

QUrl TabSigns::folderOf(const QTabWidget *tabs, int index)
{
    QList<QUrl> folders;
    if (const QWidget *page = tabs->widget(index)) {
        for (const QWidget *view : childrenOfClass(page, "DolphinView")) {
            if (const auto *lister = view->findChild<KCoreDirLister *>()) {
                folders.append(lister->url());
            }
        }
    }
    // Only the tool tip tells which half of a split tab is active. In a new tab it can be that of another tab.
    const QUrl active = QUrl::fromUserInput(tabs->tabToolTip(index));
    const auto found = std::ranges::find_if(
        folders, [&](const QUrl &folder) { return folder.matches(active, QUrl::StripTrailingSlash | QUrl::RemovePassword); });
    return found == folders.end() ? folders.value(0) : *found;
}

TabSigns::TabSigns(QTabWidget *tabs, SignSource *source)
    : SignPart(tabs, source)
    , m_tabs(tabs)
{
    for (const char *signal : tabSignals) {
        scheduleOn(tabs, signal);
    }
    m_overdue.setSingleShot(true);
    m_overdue.setInterval(windowOverdueMs);
    m_overdue.callOnTimeout(this, [this] { setWindowSign({}); });
}

void TabSigns::refresh()
{
    const QUrl current = folderOf(m_tabs, m_tabs->currentIndex());
    if (std::exchange(m_current, current) != current) {
        doubt();
    }
    for (int index = 0; index < m_tabs->count(); ++index) {
        const QIcon sign = tile(folderOf(m_tabs, index), m_tabs->iconSize().width());
        if (const std::optional<QIcon> icon = replacement(m_tabs->widget(index), m_tabs->tabIcon(index), sign)) {
            // Dolphin leaves out the icons of hidden tabs, and has not made up for that where it found a sign.
            m_tabs->setTabIcon(index, icon->isNull() ? QIcon::fromTheme(u"inode-directory"_s) : *icon);
        }
    }
    if (const std::optional<QIcon> sign = find({current, SignRequest::Shape::Window})) {
        m_overdue.stop();
        setWindowSign(*sign);
    } else if (!m_overdue.isActive()) {
        m_overdue.start();
    }
}

void TabSigns::setWindowSign(const QIcon &sign)
{
    // A window without an icon has the application's.
    if (const qint64 key = sign.isNull() ? 0 : sign.cacheKey(); std::exchange(m_windowSign, key) != key) {
        m_tabs->window()->setWindowIcon(sign);
    }
}

}
