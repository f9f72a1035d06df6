// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/historysigns.h"

#include "plugin/signs/tabsigns.h"

#include <KToolBarPopupAction>
#include <KUrlNavigator>
#include <QApplication>
#include <QMenu>
#include <QStyle>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Each view keeps its history in a location bar that is never shown and has no parent, so nothing tells whose it is.
/// These are the ones that are at the window's folder.
QList<const KUrlNavigator *> historiesAt(const QWidget *window)
{
    const QTabWidget *tabs = TabSigns::tabsIn(window);
    const QUrl folder = tabs ? TabSigns::folderOf(tabs, tabs->currentIndex()) : QUrl();
    QList<const KUrlNavigator *> histories;
    for (const QWidget *widget : QApplication::topLevelWidgets()) {
        const auto *navigator = qobject_cast<const KUrlNavigator *>(widget);
        if (navigator && navigator->locationUrl().matches(folder, QUrl::StripTrailingSlash)) {
            histories.append(navigator);
        }
    }
    return histories;
}

/// An entry holds its index in the history. Its text is a path, whose start may be replaced by the name of a place.
bool fitsHistory(const QAction *entry, const KUrlNavigator *history)
{
    const int index = entry->data().toInt();
    if (index < 0 || index >= history->historySize() || index == history->historyIndex()) {
        return false;
    }
    const QString tail = entry->text().remove(u'&').section(u'/', 1, -1, QString::SectionSkipEmpty);
    const QUrl folder = history->locationUrl(index).adjusted(QUrl::StripTrailingSlash);
    return folder.toDisplayString(QUrl::PreferLocalFile).remove(u'&').endsWith(tail) || folder.path().remove(u'&').endsWith(tail);
}

}

QList<QMenu *> HistorySigns::menusOf(const QWidget *window)
{
    QList<QMenu *> menus;
    for (const QAction *action : window->actions()) {
        const auto *popup = qobject_cast<const KToolBarPopupAction *>(action);
        if (popup && popup->popupMenu() && (popup->objectName() == "go_back"_L1 || popup->objectName() == "go_forward"_L1)) {
            menus.append(popup->popupMenu());
        }
    }
    return menus;
}

bool HistorySigns::worksIn(const QWidget *window)
{
    return menusOf(window).size() == 2
        && std::ranges::any_of(QApplication::topLevelWidgets(), [](const QWidget *widget) { return widget->inherits("KUrlNavigator"); });
}

HistorySigns::HistorySigns(QMenu *menu, QWidget *window, SignSource *source)
    : SignPart(menu, source)
    , m_menu(menu)
    , m_window(window)
{
    connect(menu, &QMenu::aboutToShow, this, &HistorySigns::schedule);
}

void HistorySigns::refresh()
{
    if (!m_window || !m_menu->isVisible()) {
        return;
    }
    const QList<QAction *> entries = m_menu->actions();
    QList<const KUrlNavigator *> histories = historiesAt(m_window);
    histories.removeIf([&](const KUrlNavigator *history) {
        return !std::ranges::all_of(entries, [&](const QAction *entry) { return fitsHistory(entry, history); });
    });
    const int side = m_menu->style()->pixelMetric(QStyle::PM_SmallIconSize, nullptr, m_menu);
    for (QAction *entry : entries) {
        QSet<QUrl> folders;
        for (const KUrlNavigator *history : std::as_const(histories)) {
            folders.insert(history->locationUrl(entry->data().toInt()).adjusted(QUrl::StripTrailingSlash));
        }
        // No sign is better than that of another tab's folder.
        const QIcon sign = folders.size() == 1 ? tile(*folders.begin(), side) : QIcon();
        if (const std::optional<QIcon> icon = replacement(entry, entry->icon(), sign)) {
            entry->setIcon(*icon);
        }
    }
}

}
