// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/picturewatch.h"

#include <KFileItem>

namespace Scenery
{

/**
 * Paints an item's icon in the Information panel or in a tooltip, in place of the theme's. A preview of a file's content stays.
 * Both have a widget of Baloo's, whose signal tells which item they are about.
 */
class PanelDecorator : public QObject
{
    Q_OBJECT

public:
    /// Whether a view shows this file with its icon, because it has no preview.
    using Question = std::function<bool(const QUrl &)>;

    static bool isFor(const QWidget *widget);
    /// It does nothing if the widget has one already, or lacks a part.
    static void addTo(QWidget *widget, const Question &lacksPreview);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private Q_SLOTS:
    void setItems(const KFileItemList &items);

private:
    PanelDecorator(QWidget *picture, Question lacksPreview);

    QPixmap pictureOfItem();

    QWidget *m_picture;
    Question m_lacksPreview;
    PictureWatch m_watch;
    KFileItem m_item;
    QStringList m_emblems;
    int m_showings = 0;
};

}
