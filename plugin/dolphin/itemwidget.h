// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QHash>
#include <QRectF>
#include <QVariant>

class KFileItem;
class QGraphicsWidget;

namespace Scenery
{

/**
 * One of the widgets that show the items in sight. Dolphin copies an item's data into its widget, and reads that copy only to paint.
 * So what Scenery changes there is never saved, sorted by, dragged, or handed to another plugin.
 *
 * Dolphin's library exports these functions, but installs no headers and promises nothing. They are looked up by their mangled
 * names, which spell out the types of the arguments: one that has changed is not found. Check missingFunction() before any other.
 */
class ItemWidget
{
public:
    using Roles = QHash<QByteArray, QVariant>;

    /// Empty if this Dolphin has all that is needed.
    static QString missingFunction();

    /// @p widget inherits KStandardItemListWidget.
    explicit ItemWidget(QGraphicsWidget *widget);

    Roles roles() const;
    /// The other roles stay.
    void changeRoles(const Roles &changes) const;
    /// From its KFileItemModel. Null for a widget whose item has gone, and which is fading out.
    KFileItem item(const QObject *model) const;

    int iconSize() const;
    /// Selected, or under the pointer.
    bool isHighlighted() const;
    /// In the widget. In the Details view it holds the name alone.
    QRectF textRect() const;
    double nameColumnWidth() const;

private:
    QGraphicsWidget *m_widget;
};

}
