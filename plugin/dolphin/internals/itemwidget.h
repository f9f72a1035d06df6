// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QPixmap>
#include <QUrl>
#include <QVariant>

class KFileItem;
class QGraphicsWidget;

namespace Scenery
{

/**
 * Why Scenery calls no private function in this process, or nothing if it may. Check it before using anything else in this file.
 *
 * Dolphin's library exports these functions, but installs no headers and promises nothing. A mangled name spells out the types of
 * the arguments but not that of the result, so they are called only in the versions whose source has been read.
 */
QString privateRouteProblem();

/// Null for an index that the KFileItemModel does not have.
KFileItem itemOfModel(const QObject *model, int index);
/// The ids of the previewers that one KFileItemListView uses. A change is not saved.
QStringList previewersOfList(const QGraphicsWidget *list);
void setPreviewersOfList(QGraphicsWidget *list, const QStringList &previewers);

/**
 * One of the widgets that show the items in sight. Dolphin copies an item's data into its widget, and reads that copy only to paint.
 * So what Scenery changes there is never saved, sorted by, dragged, or handed to another plugin.
 */
class ItemWidget
{
public:
    struct Roles {
        /// After a rename, Dolphin 26.12 can leave the old one here. The model has the right one.
        QUrl url;
        QString name;
        QString themeIconName;
        /// What is painted in place of the theme's icon, such as a preview.
        QPixmap picture;
        QStringList overlays;
    };

    /// @p widget inherits DolphinNames::itemWidget.
    explicit ItemWidget(QGraphicsWidget *widget);

    int index() const;
    Roles roles() const;
    /// Scenery's own value, which goes when Dolphin gives the widget to another item.
    QVariant note() const;
    void change(const QPixmap &picture, const QStringList &overlays, const QVariant &note) const;

    int iconSize() const;
    bool isHiddenFile() const;
    /// Whether version control colors its text.
    bool isTinted() const;
    /// Selected, or under the pointer.
    bool isHighlighted() const;
    /// In the widget. In the Details view it holds the name alone.
    QRectF textRect() const;
    double nameColumnWidth() const;

private:
    QGraphicsWidget *m_widget;
};

}
