// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/parts.h"
#include "plugin/dolphin/signs/signpart.h"

#include <KToolBarPopupAction>
#include <KUrlNavigator>
#include <QApplication>
#include <QMenu>
#include <QStyle>
#include <QTabWidget>

namespace Scenery
{
namespace
{

/// Both menus, or those that the window has.
QList<QMenu *> menusOf(const QWidget *window)
{
    QList<QMenu *> menus;
    for (const QAction *action : window->actions()) {
        const auto *popup = qobject_cast<const KToolBarPopupAction *>(action);
        if (popup && popup->popupMenu() && std::ranges::count(DolphinNames::historyActions, popup->objectName()) > 0) {
            menus.append(popup->popupMenu());
        }
    }
    return menus;
}

/// Each view keeps its history in a location bar that is never shown and has no parent, so nothing tells whose it is.
/// These are the ones that are at the window's folder.
QList<const KUrlNavigator *> historiesAt(const QWidget *window)
{
    const QTabWidget *tabs = tabsIn(window);
    const QUrl folder = tabs ? folderOfTab(tabs, tabs->currentIndex()) : QUrl();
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

/// The entries of the Back or the Forward menu. Dolphin makes them anew each time that the menu opens.
class HistorySigns : public SignPart
{
public:
    HistorySigns(QMenu *menu, QWidget *window)
        : SignPart(menu)
        , m_menu(menu)
        , m_window(window)
    {
        connect(menu, &QMenu::aboutToShow, this, &HistorySigns::schedule);
    }

private:
    void refresh() override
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

    QMenu *m_menu;
    QPointer<QWidget> m_window;
};

}

bool canSignHistory(const QWidget *window)
{
    return menusOf(window).size() == 2
        && std::ranges::any_of(QApplication::topLevelWidgets(), [](const QWidget *widget) { return widget->inherits("KUrlNavigator"); });
}

void addHistorySigns(QWidget *widget)
{
    for (QMenu *menu : widget->inherits(DolphinNames::mainWindow) ? menusOf(widget) : QList<QMenu *>()) {
        if (SignPart::isMissingFrom(menu)) {
            new HistorySigns(menu, widget);
        }
    }
}

}
