// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/previewforecast.h"
#include "plugin/dolphin/items/itemprefetcher.h"

#include <QPointer>

class QGraphicsWidget;

namespace Scenery
{

class ItemWidget;

/**
 * The private route. It puts icons, papers and badges into the widgets of a pane's items, just before Dolphin paints them.
 *
 * A frame waits a few milliseconds for the pictures that it lacks. An item whose picture takes longer shows none for the moment,
 * rather than the theme's, and the items of a folder that has just been opened appear together with theirs.
 */
class ItemDecorator : public QObject
{
public:
    ItemDecorator(Pane *pane, PictureCache &pictures);

    /// Whether the item is in sight, and is known to have no preview of its content.
    bool lacksPreview(const QUrl &url) const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Decoration;
    enum class Occasion { Frame, Answers };

    void onPicturesChanged();
    /// Whether it draws all that Scenery's previewers would. The pane then does not ask them.
    bool replacesPreviewers() const;
    void choosePreviewers(bool choicesChanged);
    /// All the items in sight, or those in an @p area.
    void decorate(Occasion occasion, const QRect &area = {});
    bool update(const ItemWidget &widget, std::shared_ptr<Decoration> &decoration);
    void apply(const ItemWidget &widget, const std::shared_ptr<Decoration> &decoration);
    void holdBack(const QList<QGraphicsWidget *> &widgets);

    Pane *m_pane;
    PictureCache &m_pictures;
    PreviewForecast m_forecast;
    ItemPrefetcher m_prefetcher;
    /// Counts the events after which any widget may need another decoration.
    int m_changes = 0;
    int m_epoch = 0;
    double m_ratio = 0;
    bool m_hasDecorated = false;
    /// The pictures of the items in sight that are not done.
    QList<PictureHandle> m_awaited;
    QTimer m_gathering;
    QPixmap m_blank;
    /// Whether no item of this listing has been painted yet.
    bool m_opening = true;
    QList<QPointer<QGraphicsWidget>> m_held;
    QTimer m_holding;
};

}
