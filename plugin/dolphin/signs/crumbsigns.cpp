// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/parts.h"
#include "plugin/dolphin/signs/signpart.h"

#include <KUrlNavigator>
#include <QAbstractButton>
#include <QEvent>
#include <QLayout>
#include <QPainter>
#include <QStyle>

namespace Scenery
{
namespace
{

constexpr int ribbonPadding = 4;

struct Crumb {
    QAbstractButton *button;
    QUrl folder;
};

/// The buttons do not tell their folders. But the last is the location, and those that are left out are the first.
QList<Crumb> crumbsOf(const KUrlNavigator *navigator)
{
    QList<Crumb> crumbs;
    QUrl folder = navigator->locationUrl().adjusted(QUrl::StripTrailingSlash | QUrl::NormalizePathSegments);
    const QLayout *layout = navigator->layout();
    for (int index = layout ? layout->count() - 1 : -1; index >= 0; --index) {
        auto *button = qobject_cast<QAbstractButton *>(layout->itemAt(index)->widget());
        if (button && !button->isHidden() && button->inherits("KDEPrivate::KUrlNavigatorButton")) {
            crumbs.append({button, folder});
            folder = folder.adjusted(QUrl::RemoveFilename).adjusted(QUrl::StripTrailingSlash);
        }
    }
    return crumbs;
}

/// The breadcrumbs of one location bar. They have no room for icons, so each name lies on a ribbon of its folder's backdrop.
class CrumbSigns : public SignPart
{
public:
    explicit CrumbSigns(KUrlNavigator *navigator)
        : SignPart(navigator)
        , m_navigator(navigator)
    {
        connect(navigator, &KUrlNavigator::urlChanged, this, &CrumbSigns::schedule);
        navigator->installEventFilter(this);
    }

private:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (watched == m_navigator) {
            // A button came or went.
            if (event->type() == QEvent::LayoutRequest) {
                schedule();
            }
        } else if (event->type() == QEvent::Paint && isOn()) {
            paintRibbon(static_cast<QAbstractButton *>(watched));
        }
        return false;
    }

    void refresh() override
    {
        for (const Crumb &crumb : crumbsOf(m_navigator)) {
            crumb.button->installEventFilter(this);
            crumb.button->update();
        }
    }

    void paintRibbon(QAbstractButton *button)
    {
        const QList<Crumb> crumbs = crumbsOf(m_navigator);
        const auto crumb = std::ranges::find(crumbs, button, &Crumb::button);
        if (crumb == crumbs.end()) {
            return;
        }
        // All but the last end in an arrow, which is half as wide as the button is high.
        const int arrow = crumb == crumbs.begin() ? 0 : button->height() / 2;
        const int height = std::min(button->fontMetrics().height() + ribbonPadding, button->height());
        const QRect rect = QStyle::visualRect(button->layoutDirection(), button->rect(),
                                              {0, (button->height() - height) / 2, button->width() - arrow, height});
        const QPalette &palette = button->palette();
        const Viewing viewing{
            .text = fromPixel(palette.color(QPalette::Active, QPalette::Text).rgb()),
            .background = fromPixel(palette.color(QPalette::Active, QPalette::Base).rgb()),
            .pixelRatio = button->devicePixelRatio(),
        };
        if (std::optional<QPixmap> ribbon = rect.isEmpty() ? QPixmap() : find(crumb->folder, SignShape::Ribbon, rect.size(), viewing)) {
            // At its own size, since a fractional scale would otherwise stretch it by a pixel.
            ribbon->setDevicePixelRatio(viewing.pixelRatio);
            QPainter(button).drawPixmap(rect.topLeft(), *ribbon);
        }
    }

    KUrlNavigator *m_navigator;
};

}

/// False also if a location bar shows a path in some other way than by the known buttons.
bool canSignCrumbs(const QWidget *window)
{
    const QList<KUrlNavigator *> navigators = childrenOfClass<KUrlNavigator>(window, DolphinNames::locationBar);
    return std::ranges::none_of(navigators,
                                [](const KUrlNavigator *navigator) {
                                    return navigator->isVisible() && !navigator->isUrlEditable() && navigator->locationUrl().isValid()
                                        && crumbsOf(navigator).isEmpty();
                                })
        && !navigators.isEmpty();
}

void addCrumbSigns(QWidget *widget)
{
    if (auto *navigator = qobject_cast<KUrlNavigator *>(widget);
        SignPart::isMissingFrom(navigator) && widget->inherits(DolphinNames::locationBar)) {
        new CrumbSigns(navigator);
    }
}

}
