// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/kate/documenticons.h"

#include <QIdentityProxyModel>
#include <QStyledItemDelegate>
#include <QTreeView>

namespace Scenery
{
namespace
{

/// Kate's own roles. If they come to mean something else, their values have other types, and the rows keep Kate's icons.
enum KateRole { DocumentRole = Qt::UserRole + 1, PathRole };

class ModelWithIcons : public QIdentityProxyModel
{
public:
    ModelWithIcons(DocumentIcons *icons, QObject *parent)
        : QIdentityProxyModel(parent)
        , m_icons(icons)
    {
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        QVariant kates = QIdentityProxyModel::data(index, role);
        if (role != Qt::DecorationRole || !DocumentIcons::tellsOnlyTheType(kates.value<QIcon>())) {
            return kates;
        }
        const auto *document = index.data(DocumentRole).value<QObject *>();
        const std::optional<QUrl> item = DocumentIcons::itemNamed(index.data(PathRole).toString());
        if (!item || (!document && !hasChildren(index))) {
            return kates;
        }
        return m_icons->iconOf(*item, !document, kates.value<QIcon>());
    }

private:
    DocumentIcons *m_icons;
};

/**
 * Gives the documents and folders in Kate's list of documents their icons, for as long as both exist.
 *
 * Kate counts on the list's model and delegate being its own, so neither is replaced. This is the delegate of the first column
 * only, and has Kate's paint each row from a model that differs in the icon alone.
 */
class ListDecorator : public QStyledItemDelegate
{
public:
    ListDecorator(QTreeView *list, DocumentIcons *icons)
        : QStyledItemDelegate(list)
        , m_list(list)
        , m_model(new ModelWithIcons(icons, this))
    {
        connect(icons, &DocumentIcons::changed, list->viewport(), qOverload<>(&QWidget::update));
        connect(icons, &QObject::destroyed, this, [this] {
            m_list->setItemDelegateForColumn(0, nullptr);
            delete this;
        });
        list->setItemDelegateForColumn(0, this);
    }

private:
    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        if (m_model->sourceModel() != m_list->model()) {
            m_model->setSourceModel(m_list->model());
        }
        m_list->itemDelegate()->paint(painter, option, m_model->mapFromSource(index));
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return m_list->itemDelegate()->sizeHint(option, index);
    }

    QTreeView *m_list;
    QIdentityProxyModel *m_model;
};

}

void decorateList(QTreeView *list, DocumentIcons *icons)
{
    if (list->inherits("KateFileTree") && list->itemDelegate() && !list->itemDelegateForColumn(0)) {
        new ListDecorator(list, icons);
    }
}

}
