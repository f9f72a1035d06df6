// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/signs/treesigns.h"

#include <KCoreDirLister>
#include <QAccessible>
#include <QDeadlineTimer>
#include <QGraphicsView>
#include <QGraphicsWidget>
#include <QPainter>
#include <QStyleOptionGraphicsItem>

namespace Scenery
{
namespace
{

constexpr auto treeSignals =
    std::to_array({"itemsInserted(KItemRangeList)", "itemsRemoved(KItemRangeList)", "itemsMoved(KItemRange,QList<int>)"});
constexpr int longestReadingMs = 4;

QGraphicsWidget *itemListOf(const QGraphicsView *view)
{
    for (QGraphicsItem *item : view->scene() ? view->scene()->items() : QList<QGraphicsItem *>()) {
        if (item->isWidget() && item->toGraphicsObject()->inherits("KItemListView")) {
            return static_cast<QGraphicsWidget *>(item);
        }
    }
    return nullptr;
}

KCoreDirLister *treeListerOf(const QWidget *view)
{
    while (view && !view->inherits("FoldersPanel")) {
        view = view->parentWidget();
    }
    return view ? view->findChild<KCoreDirLister *>() : nullptr;
}

/// The row whose top is at this height on the screen, or -1. All rows are equally high.
int rowAt(QAccessibleInterface *tree, int top)
{
    const auto topOf = [&](int row) {
        const QAccessibleInterface *child = row >= 0 && row < tree->childCount() ? tree->child(row) : nullptr;
        return child ? std::optional(child->rect().top()) : std::nullopt;
    };
    const int last = tree->childCount() - 1;
    const int first = topOf(0).value_or(0);
    const int span = topOf(last).value_or(0) - first;
    const int row = span > 0 ? qRound(static_cast<double>(top - first) * last / span) : 0;
    const std::optional<int> found = topOf(row);
    return found && std::abs(*found - top) <= 1 ? row : -1;
}

}

bool TreeSigns::isTree(const QGraphicsView *view)
{
    const KCoreDirLister *lister = treeListerOf(view);
    QGraphicsWidget *list = lister ? itemListOf(view) : nullptr;
    const auto isThere = [&](const char *signal) { return lister->parent()->metaObject()->indexOfSignal(signal) >= 0; };
    return list && std::ranges::all_of(treeSignals, isThere) && QAccessible::queryAccessibleInterface(list);
}

bool TreeSigns::worksIn(const QWidget *window)
{
    const QWidget *panel = childrenOfClass(window, "FoldersPanel").value(0);
    return panel && (!panel->isVisible() || std::ranges::any_of(panel->findChildren<QGraphicsView *>(), isTree));
}

TreeSigns::TreeSigns(QGraphicsView *view, SignSource *source)
    : PanelSigns(view, source)
    , m_view(view)
    , m_list(itemListOf(view))
    , m_lister(treeListerOf(view))
{
    for (const char *signal : treeSignals) {
        listen(m_lister->parent(), signal, "forgetRows()");
    }
    connect(m_lister, &KCoreDirLister::refreshItems, this, &TreeSigns::forgetRows);
    connect(m_lister, &KCoreDirLister::refreshItems, this, &TreeSigns::doubt);
}

void TreeSigns::forgetRows()
{
    m_folders.clear();
    m_expanded.clear();
    if (isOn()) {
        schedule();
    }
}

TreeSigns::Unseen TreeSigns::contentsOf(const QUrl &folder) const
{
    Unseen contents;
    for (const KFileItem &item : m_lister->itemsForDir(folder)) {
        contents.insert(item.text(), item);
    }
    return contents;
}

bool TreeSigns::readRowsUpTo(QAccessibleInterface *tree, int last, const QDeadlineTimer &deadline)
{
    if (m_folders.isEmpty()) {
        m_expanded = {contentsOf(m_lister->url())};
    }
    while (m_folders.size() <= last) {
        const QAccessibleInterface *row = tree->child(static_cast<int>(m_folders.size()));
        const QString name = row ? row->text(QAccessible::Name) : QString();
        while (m_expanded.size() > 1 && !m_expanded.last().contains(name)) {
            m_expanded.removeLast();
        }
        const KFileItem item = m_expanded.last().take(name);
        // A sign would cover the mark of a link.
        m_folders.append(item.isNull() || item.entry().isLink() ? QUrl() : item.url());
        if (!item.isNull() && row->state().expanded) {
            m_expanded.append(contentsOf(item.url()));
        }
        if (deadline.hasExpired()) {
            QTimer::singleShot(0, this, &TreeSigns::refresh);
            break;
        }
    }
    return m_folders.size() > last;
}

QList<PanelSigns::Row> TreeSigns::rowsIn(const QRect &area)
{
    QAccessibleInterface *tree = m_list && m_lister ? QAccessible::queryAccessibleInterface(m_list) : nullptr;
    if (!tree) {
        return {};
    }
    const QDeadlineTimer deadline(longestReadingMs);
    QList<Row> rows;
    for (QGraphicsItem *item : m_list->childItems()) {
        if (!item->isWidget() || !item->toGraphicsObject()->inherits("KItemListWidget")) {
            continue;
        }
        if (!item->isVisible()) {
            m_atRest.remove(item);
            continue;
        }
        const QTransform toViewport = item->deviceTransform(m_view->viewportTransform());
        const QRect rect = toViewport.mapRect(static_cast<QGraphicsWidget *>(item)->rect()).toRect();
        if (!rect.intersects(area)) {
            continue;
        }
        if (const int row = rowAt(tree, m_view->viewport()->mapToGlobal(rect.topLeft()).y()); row >= 0) {
            m_atRest[item] = readRowsUpTo(tree, row, deadline) ? m_folders[row] : QUrl();
        }
        if (const QUrl folder = m_atRest.value(item); !folder.isEmpty()) {
            const auto paint = [&](QPainter &painter) {
                const QStyleOptionGraphicsItem option;
                painter.setTransform(toViewport);
                painter.setOpacity(item->effectiveOpacity());
                item->paint(&painter, &option, m_view->viewport());
            };
            rows.append({folder, findPaintedIcon(m_view->viewport(), paint)});
        }
    }
    return rows;
}

}
