// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/parts.h"
#include "plugin/dolphin/signs/signpart.h"

#include "hosting/host.h"
#include "thumbnailer/folders/foldersign.h"

#include <KCoreDirLister>
#include <QTabWidget>
#include <QTimer>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// The window keeps the last folder's icon this long if the next is late, so that it does not blink on the way.
constexpr int windowOverdueMs = 250;

/// The icons of a window's tabs, and that of the window, which follows the current tab.
class TabSigns : public SignPart
{
public:
    explicit TabSigns(QTabWidget *tabs)
        : SignPart(tabs)
        , m_tabs(tabs)
    {
        for (const char *signal : DolphinNames::tabSignals) {
            scheduleOn(tabs, signal);
        }
        m_overdue.setSingleShot(true);
        m_overdue.setInterval(windowOverdueMs);
        m_overdue.callOnTimeout(this, [this] { setWindowSign({}); });
    }

private:
    void refresh() override
    {
        const QUrl current = folderOfTab(m_tabs, m_tabs->currentIndex());
        if (std::exchange(m_current, m_tabs->currentWidget()) != m_tabs->currentWidget()) {
            hostPictures().recheckPlaces();
        }
        for (int index = 0; index < m_tabs->count(); ++index) {
            const QIcon sign = tile(folderOfTab(m_tabs, index), m_tabs->iconSize().width());
            if (const std::optional<QIcon> icon = replacement(m_tabs->widget(index), m_tabs->tabIcon(index), sign)) {
                // Dolphin leaves out the icons of hidden tabs, and has not made up for that where it found a sign.
                m_tabs->setTabIcon(index, icon->isNull() ? QIcon::fromTheme(u"inode-directory"_s) : *icon);
            }
        }
        if (const std::optional<QIcon> sign = find(current, SignShape::Window)) {
            m_overdue.stop();
            setWindowSign(*sign);
        } else if (!m_overdue.isActive()) {
            m_overdue.start();
        }
    }

    void setWindowSign(const QIcon &sign)
    {
        // A window without an icon has the application's.
        if (const qint64 key = sign.isNull() ? 0 : sign.cacheKey(); std::exchange(m_windowSign, key) != key) {
            const QPixmap strip = sign.pixmap(sign.availableSizes().value(0), 1);
            QIcon icon;
            for (int left = 0; const int side : windowIconSides) {
                icon.addPixmap(strip.copy(std::exchange(left, left + side), 0, side, side));
            }
            m_tabs->window()->setWindowIcon(icon);
        }
    }

    QTabWidget *m_tabs;
    const QWidget *m_current = nullptr;
    qint64 m_windowSign = 0;
    QTimer m_overdue;
};

}

QTabWidget *tabsIn(const QWidget *window)
{
    QTabWidget *tabs = childrenOfClass<QTabWidget>(window, DolphinNames::tabWidget).value(0);
    const auto isThere = [&](const char *signal) { return tabs->metaObject()->indexOfSignal(signal) >= 0; };
    return tabs && std::ranges::all_of(DolphinNames::tabSignals, isThere) ? tabs : nullptr;
}

QUrl folderOfTab(const QTabWidget *tabs, int index)
{
    QList<QUrl> folders;
    if (const QWidget *page = tabs->widget(index)) {
        for (const QWidget *view : childrenOfClass(page, DolphinNames::view)) {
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

void addTabSigns(QWidget *widget)
{
    if (QTabWidget *tabs = widget->inherits(DolphinNames::mainWindow) ? tabsIn(widget) : nullptr; SignPart::isMissingFrom(tabs)) {
        new TabSigns(tabs);
    }
}

}
