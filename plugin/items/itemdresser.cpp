// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/items/itemdresser.h"

#include "plugin/dolphin/itemwidget.h"
#include "plugin/dolphin/pane.h"
#include "plugin/items/itemdress.h"
#include "support/guard.h"

#include <KCoreDirLister>
#include <KFileItem>
#include <QEvent>
#include <QGraphicsWidget>
#include <QWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int framePatienceMs = 6;
constexpr int openingPatienceMs = 150;
constexpr int themeIconAfterMs = 2000; // Then the picture most likely hangs on a dead mount.

const QByteArray pictureRole = "iconPixmap"_ba;
const QByteArray overlaysRole = "iconOverlays"_ba;
const QByteArray outfitRole = "sceneryOutfit"_ba;

QPixmap blankPicture(int size, double ratio)
{
    QPixmap blank(QSize(size, size) * ratio);
    blank.setDevicePixelRatio(ratio);
    blank.fill(Qt::transparent);
    return blank;
}

}

/// It is kept among the widget's own data, and so goes when Dolphin gives the widget to another item.
struct ItemDresser::Outfit {
    struct Wearer {
        QUrl url;
        QString name;
        /// The theme's. It changes when the type becomes known, or the user gives a folder an icon.
        QString iconName;
        int size = 0;
        double ratio = 1;
        int generation = 0;

        bool operator==(const Wearer &) const = default;
    };

    Wearer wearer;
    /// What Dolphin has put into the widget, and what the widget holds now.
    QPixmap preview;
    QStringList overlays;
    QPixmap shown;
    QStringList shownOverlays;
    bool showsOurs = false;
    /// Whether it is among the widget's data yet.
    bool worn = false;

    ItemDress dress = ItemDress::AsItIs;
    ItemPictures::Ticket ticket;
    QDeadlineTimer due;
    bool settled = false;
};

ItemDresser::ItemDresser(Pane *pane, ItemOrders *orders)
    : QObject(pane)
    , m_pane(pane)
    , m_orders(orders)
{
    const auto catchUp = [this] {
        if (m_waiting) {
            dress(0);
        }
    };
    connect(orders, &ItemPictures::drawn, this, catchUp);
    m_overdue.setSingleShot(true);
    m_overdue.callOnTimeout(this, catchUp);
    m_holding.setSingleShot(true);
    m_holding.callOnTimeout(this, [this] { holdBack({}); });
    connect(pane->lister(), &KCoreDirLister::clear, this, [this] { m_opening = true; });
    // A widget that changes during a frame is painted twice.
    connect(pane, &Pane::scrolled, this, [this] { dress(framePatienceMs); });
    pane->viewport()->installEventFilter(this);
}

void ItemDresser::reload()
{
    const Settings &settings = m_orders->settings();
    m_hasDressed = m_hasDressed || (settings.icons && (settings.fullIcons || settings.pages != Settings::Pages::Plain));
    ++m_generation;
    m_settled.clear();
    if (m_pane->isReady()) {
        m_pane->viewport()->update();
    }
}

bool ItemDresser::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Paint) {
        dress(framePatienceMs);
    }
    return false;
}

void ItemDresser::dress(int patienceMs)
{
    if (!m_hasDressed || !m_orders || !m_pane->isReady()) {
        return;
    }
    logFailure([&] {
        const QDeadlineTimer deadline(patienceMs, Qt::PreciseTimer);
        const QList<QGraphicsWidget *> widgets = m_pane->itemWidgets();
        QList<std::pair<ItemWidget, std::shared_ptr<Outfit>>> unsettled;
        if (const double ratio = m_pane->viewport()->devicePixelRatio(); std::exchange(m_ratio, ratio) != ratio) {
            m_settled.clear();
        }
        m_settled.resize(widgets.size());
        for (qsizetype index = 0; index < widgets.size(); ++index) {
            const ItemWidget widget(widgets[index]);
            Settled &settled = m_settled[index];
            if (widget.iconSize() == settled.size && widget.roles().isSharedWith(settled.roles)) {
                continue;
            }
            settled = {};
            if (const std::shared_ptr<Outfit> outfit = fit(widget); outfit && outfit->settled) {
                settled = {widget.roles(), widget.iconSize()};
            } else if (outfit) {
                unsettled.append({widget, outfit});
            }
        }
        m_orders->wait(deadline);
        m_waiting = false;
        for (const auto &[widget, outfit] : std::as_const(unsettled)) {
            put(widget, outfit);
            m_waiting = m_waiting || !outfit->settled;
        }
        if (m_waiting && !m_overdue.isActive()) {
            m_overdue.start(themeIconAfterMs / 2);
        }
        if (!widgets.isEmpty() && m_opening) {
            holdBack(m_waiting ? widgets : QList<QGraphicsWidget *>());
        }
    });
}

/// The widget's outfit, brought up to date with what Dolphin has changed since.
std::shared_ptr<ItemDresser::Outfit> ItemDresser::fit(const ItemWidget &widget)
{
    const ItemWidget::Roles roles = widget.roles();
    const Outfit::Wearer wearer{roles.value("url"_ba).toUrl(),
                                roles.value("text"_ba).toString(),
                                roles.value("iconName"_ba).toString(),
                                widget.iconSize(),
                                m_ratio,
                                m_generation};
    const auto picture = roles.value(pictureRole).value<QPixmap>();
    const QStringList overlays = roles.value(overlaysRole).toStringList();
    auto outfit = roles.value(outfitRole).value<std::shared_ptr<Outfit>>();
    const bool newPicture = !outfit || picture.cacheKey() != outfit->shown.cacheKey();
    const bool newOverlays = !outfit || overlays != outfit->shownOverlays;
    if (!newPicture && !newOverlays && wearer == outfit->wearer) {
        return outfit;
    }
    const KFileItem item = wearer.url.isEmpty() || wearer.size <= 0 ? KFileItem() : widget.item(m_pane->model());
    if (item.isNull() || item.url() != wearer.url) {
        return {};
    }
    if (!outfit) {
        outfit = std::make_shared<Outfit>();
    }
    outfit->wearer = wearer;
    if (newPicture) {
        outfit->preview = outfit->shown = picture;
        outfit->showsOurs = false;
    }
    if (newOverlays) {
        outfit->overlays = outfit->shownOverlays = overlays;
    }
    const bool showsContent = !outfit->preview.isNull() && !m_forecast.isPreviewedByScenery(item);
    const bool excluded = item.isLocalFile() && m_orders->settings().excludes(item.url().path());
    outfit->dress = excluded ? ItemDress::AsItIs : dressOf(item, showsContent, wearer.size, m_orders->settings());
    outfit->ticket = outfit->dress == ItemDress::OwnIcon ? m_orders->icon(item, wearer.iconName, wearer.size, wearer.ratio)
        : outfit->dress == ItemDress::OnPaper            ? m_orders->page(item, outfit->preview)
                                                         : nullptr;
    outfit->due.setRemainingTime(themeIconAfterMs);
    outfit->settled = false;
    return outfit;
}

void ItemDresser::put(const ItemWidget &widget, const std::shared_ptr<Outfit> &shared)
{
    Outfit &outfit = *shared;
    outfit.settled = !outfit.ticket || outfit.ticket->isDone();
    QPixmap ours;
    if (outfit.settled) {
        ours = outfit.ticket ? m_orders->pictureOf(outfit.ticket) : QPixmap();
    } else if (!outfit.due.hasExpired()) {
        // Meanwhile it keeps its earlier picture, or the plain page.
        const bool keeps = outfit.showsOurs || outfit.dress == ItemDress::OnPaper;
        ours = keeps ? outfit.shown : blankPicture(outfit.wearer.size, outfit.wearer.ratio);
    }
    outfit.showsOurs = !ours.isNull();
    const QPixmap picture = outfit.showsOurs ? ours : outfit.preview;
    QStringList overlays = outfit.overlays;
    if (outfit.showsOurs && outfit.dress == ItemDress::OwnIcon) {
        overlays.removeIf(Badge::isIconName);
    }
    if (!std::exchange(outfit.worn, true) || picture.cacheKey() != outfit.shown.cacheKey() || overlays != outfit.shownOverlays) {
        outfit.shown = picture;
        outfit.shownOverlays = overlays;
        widget.changeRoles({{outfitRole, QVariant::fromValue(shared)}, {pictureRole, picture}, {overlaysRole, overlays}});
    }
}

/// Keeps these widgets from being painted. With none, it lets all go, until the next folder opens.
void ItemDresser::holdBack(const QList<QGraphicsWidget *> &widgets)
{
    if (widgets.isEmpty()) {
        m_opening = false;
        m_holding.stop();
        for (const QPointer<QGraphicsWidget> &widget : std::exchange(m_held, {})) {
            if (widget) {
                widget->setFlag(QGraphicsItem::ItemHasNoContents, false);
                m_pane->viewport()->update(); // The scene ignores the update of an item that it has never painted.
            }
        }
    } else if (!m_holding.isActive()) {
        m_holding.start(openingPatienceMs);
    }
    for (QGraphicsWidget *widget : widgets) {
        if (!widget->flags().testFlag(QGraphicsItem::ItemHasNoContents)) {
            // Dolphin lays out a label when it first paints it, and crashes if a rename begins before that.
            ItemWidget(widget).textRect();
            widget->setFlag(QGraphicsItem::ItemHasNoContents);
            m_held.append(widget);
        }
    }
}

}
