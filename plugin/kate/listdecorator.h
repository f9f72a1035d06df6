// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QStyledItemDelegate>

class QIdentityProxyModel;
class QTreeView;

namespace Scenery
{

class DocumentIcons;

/**
 * Gives the documents and folders in Kate's list of documents their icons, for as long as both exist.
 *
 * Kate counts on the list's model and delegate being its own, so neither is replaced. This is the delegate of the first column
 * only, and has Kate's paint each row from a model that differs in the icon alone.
 */
class ListDecorator : public QStyledItemDelegate
{
    Q_OBJECT

public:
    static bool suits(const QTreeView *list);

    ListDecorator(QTreeView *list, DocumentIcons *icons);

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;

private:
    QTreeView *m_list;
    QIdentityProxyModel *m_model;
};

}
