// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/parts.h"
#include "plugin/dolphin/signs/signpart.h"

#include "hosting/host.h"
#include "support/pixmapiconengine.h"
#include "thumbnailer/folders/foldersign.h"

#include <KCoreDirLister>
#include <QTabWidget>
#include <QTimer>

#include <numeric>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// The window keeps the last folder's icon this long if the next is late, so that it does not blink on the way.
constexpr int windowOverdueMs = 250;

/// Cuts the window's icons from their strip when they are asked for. Qt's own engine would leave each one in the host's QPixmapCache.
class WindowIconEngine : public PixmapIconEngine
{
public:
    explicit WindowIconEngine(const QPixmap &strip)
        : PixmapIconEngine([strip](const QSize &size, QIcon::Mode, QIcon::State, qreal scale) { return cut(strip, size * scale); })
    {
    }

    QIconEngine *clone() const override
    {
        return new WindowIconEngine(*this);
    }

    QList<QSize> availableSizes(QIcon::Mode, QIcon::State) override
    {
        QList<QSize> sizes;
        std::ranges::transform(windowIconSides, std::back_inserter(sizes), [](int side) { return QSize(side, side); });
        return sizes;
    }

private:
    static QPixmap cut(const QPixmap &strip, QSize size)
    {
        const int wanted = std::min({size.width(), size.height(), windowIconSides.back()});
        const auto *side = std::ranges::lower_bound(windowIconSides, wanted);
        const QPixmap icon = strip.copy(std::reduce(windowIconSides.begin(), side), 0, *side, *side);
        return icon.scaled(wanted, wanted, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
};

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
        if (const std::optional<QPixmap> sign = find(current, SignShape::Window)) {
            m_overdue.stop();
            setWindowSign(*sign);
        } else if (!m_overdue.isActive()) {
            m_overdue.start();
        }
    }

    void setWindowSign(const QPixmap &strip)
    {
        // A window without an icon has the application's.
        if (std::exchange(m_windowSign, strip.cacheKey()) != strip.cacheKey()) {
            m_tabs->window()->setWindowIcon(strip.isNull() ? QIcon() : QIcon(new WindowIconEngine(strip)));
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
