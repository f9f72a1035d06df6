// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/dolphin/previewforecast.h"
#include "plugin/items/itemorders.h"

#include <QPointer>

class QGraphicsWidget;

namespace Scenery
{

class ItemWidget;
class Pane;

/**
 * Gives the items that are in sight in one pane their full icons and their papers, just before Dolphin paints them.
 *
 * A frame waits a few milliseconds for the pictures that it lacks. An item whose picture takes longer shows none for the moment,
 * rather than the theme's, and the items of a folder that has just been opened appear together with theirs.
 */
class ItemDresser : public QObject
{
public:
    ItemDresser(Pane *pane, ItemOrders *orders);

    /// After the orders were reloaded.
    void reload();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Outfit;
    /// A widget's data when it last needed nothing. As long as the widget shares it, nothing has changed.
    struct Settled {
        QHash<QByteArray, QVariant> roles;
        int size = 0;
    };

    void dress(int patienceMs);
    std::shared_ptr<Outfit> fit(const ItemWidget &widget);
    void put(const ItemWidget &widget, const std::shared_ptr<Outfit> &shared);
    void holdBack(const QList<QGraphicsWidget *> &widgets);

    Pane *m_pane;
    QPointer<ItemOrders> m_orders;
    PreviewForecast m_forecast;
    /// Counts the calls of reload().
    int m_generation = 0;
    double m_ratio = 1;
    /// In the order of the widgets.
    QList<Settled> m_settled;
    bool m_hasDressed = false;
    bool m_waiting = false;
    /// Whether no item of this listing has been painted yet.
    bool m_opening = true;
    QList<QPointer<QGraphicsWidget>> m_held;
    QTimer m_holding;
    QTimer m_overdue;
};

}
