// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/parts.h"
#include "plugin/dolphin/signs/signpart.h"

#include "plugin/dolphin/signs/iconfinder.h"

#include <KFilePlacesModel>
#include <KFilePlacesView>
#include <QCoreApplication>
#include <QPaintEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace Scenery
{
namespace
{

using namespace Qt::StringLiterals;

/// Those that KDE gives a folder and the standard folders. Any other is the user's choice.
constexpr std::array plainIcons = {"inode-directory"_L1,  "folder"_L1,          "user-desktop"_L1,
                                   "folder-documents"_L1, "folder-download"_L1, "folder-downloads"_L1,
                                   "folder-music"_L1,     "folder-pictures"_L1, "folder-videos"_L1};

/// Paints signs over the plain folder icons of the Places panel. Its model, which Dolphin saves, never learns of them.
class PlaceSigns : public SignPart
{
public:
    explicit PlaceSigns(KFilePlacesView *view)
        : SignPart(view)
        , m_view(view)
    {
        view->viewport()->installEventFilter(this);
    }

private:
    void refresh() override
    {
        m_view->viewport()->update();
    }

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() != QEvent::Paint || m_painting || !isOn()) {
            return false;
        }
        // A filter comes before the widget, and the signs must come after it.
        const QScopedValueRollback guard(m_painting, true);
        QCoreApplication::sendEvent(watched, event);
        paintSigns(static_cast<QPaintEvent *>(event)->rect());
        return true;
    }

    void paintSigns(const QRect &area)
    {
        const auto *places = qobject_cast<const KFilePlacesModel *>(m_view->model());
        for (int row = 0; places && row < places->rowCount(); ++row) {
            const QModelIndex index = places->index(row, 0);
            QStyleOptionViewItem option;
            option.initFrom(m_view);
            option.widget = m_view;
            option.rect = m_view->visualRect(index);
            const QString iconName = index.data(KFilePlacesModel::IconNameRole).toString();
            const bool isPlainFolder = std::ranges::count(plainIcons, iconName) > 0;
            if (!option.rect.intersects(area) || places->isDevice(index) || places->isHidden(index) || !isPlainFolder) {
                continue;
            }
            const QRect icon =
                findPaintedIcon([&](QPainter &painter) { m_view->itemDelegateForIndex(index)->paint(&painter, option, index); });
            if (!icon.isEmpty()) {
                QPainter painter(m_view->viewport());
                tile(places->url(index), icon.width()).paint(&painter, icon);
            }
        }
    }

    KFilePlacesView *m_view;
    bool m_painting = false;
};

}

bool canSignPlaces(const QWidget *window)
{
    return !childrenOfClass<KFilePlacesView>(window, DolphinNames::placesPanel).isEmpty();
}

void addPlaceSigns(QWidget *widget)
{
    if (auto *places = qobject_cast<KFilePlacesView *>(widget);
        SignPart::isMissingFrom(places) && widget->inherits(DolphinNames::placesPanel)) {
        new PlaceSigns(places);
    }
}

}
