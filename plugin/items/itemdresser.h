// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/dolphin/previewforecast.h"
#include "plugin/items/itempictures.h"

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
    ItemDresser(Pane *pane, ItemPictures *pictures);

    /// After a change of the settings, the pins or the colors.
    void reload(const Settings &settings, bool dark);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Outfit;

    void dress(int patienceMs);
    std::shared_ptr<Outfit> fit(const ItemWidget &widget);
    ItemPictures::Ticket order(const Outfit &outfit, const KFileItem &item);
    void put(const ItemWidget &widget, Outfit &outfit);
    void holdBack(const QList<QGraphicsWidget *> &widgets);

    Pane *m_pane;
    QPointer<ItemPictures> m_pictures;
    PreviewForecast m_forecast;
    Settings m_settings;
    bool m_dark = false;
    /// Counts the calls of reload().
    int m_generation = 0;
    bool m_hasDressed = false;
    bool m_waiting = false;
    /// Whether no item of this listing has been painted yet.
    bool m_opening = true;
    QList<QPointer<QGraphicsWidget>> m_held;
    QTimer m_holding;
    QTimer m_overdue;
};

}
