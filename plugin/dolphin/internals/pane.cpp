// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/internals/pane.h"

#include "plugin/dolphin/internals/itemwidget.h"
#include "plugin/dolphin/internals/names.h"

#include <KCoreDirLister>
#include <KFileItem>
#include <KLocalizedString>
#include <KSharedConfig>
#include <QApplication>
#include <QEvent>
#include <QGraphicsView>
#include <QGraphicsWidget>
#include <QLabel>
#include <QSlider>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// The alpha that Dolphin gives the background of an inactive view. Any other is the color scheme's own.
constexpr int inactiveAlpha = 150;

/// Like QObject::connect(), without its warning if the signal is not there.
bool listen(const QObject *sender, const char *signal, const QObject *receiver, const char *member)
{
    const QByteArray signature = QMetaObject::normalizedSignature(signal + 1); // Without the code that SIGNAL() puts first.
    return sender->metaObject()->indexOfSignal(signature.constData()) >= 0 && QObject::connect(sender, signal, receiver, member);
}

}

bool Pane::isView(const QObject *object)
{
    return object->isWidgetType() && object->inherits(DolphinNames::view);
}

QString Pane::unknownViewProblem(const QList<Pane *> &panes)
{
    const auto isKnown = [&](const QWidget *widget) {
        return std::ranges::any_of(panes, [&](const Pane *pane) { return pane->m_graphicsView == widget; });
    };
    for (const QWidget *widget : QApplication::allWidgets()) {
        const auto isInside = [&](const Pane *pane) { return widget->isAncestorOf(pane->view()); };
        if ((widget->inherits(DolphinNames::mainWindow) || widget->inherits("DolphinViewContainer")) && widget->isVisible()
            && std::ranges::none_of(panes, isInside)) {
            return i18n("no view was found in this version of Dolphin");
        }
        if (!widget->inherits("DolphinViewContainer")) {
            continue;
        }
        for (const QAbstractScrollArea *area : widget->findChildren<QAbstractScrollArea *>()) {
            if ((area->inherits("QGraphicsView") || area->inherits("QAbstractItemView")) && area->isVisible()
                && area->window() == widget->window() && !isKnown(area)) {
                return i18n("this version of Dolphin has a kind of view that Scenery does not know (%1)",
                            QLatin1StringView(area->metaObject()->className()));
            }
        }
    }
    return {};
}

void Pane::reloadPreviewerList()
{
    KSharedConfig::openConfig()->reparseConfiguration();
    for (QWidget *window : QApplication::topLevelWidgets()) {
        if (window->inherits(DolphinNames::mainWindow)) {
            QMetaObject::invokeMethod(window, "refreshViews");
        }
    }
}

Pane::Pane(QWidget *view)
    : QObject(view)
    , m_view(view)
{
    if (!listen(view, SIGNAL(urlChanged(QUrl)), this, SIGNAL(changed()))) {
        m_missing.append(u"urlChanged"_s);
    }
    if (!listen(view, SIGNAL(previewsShownChanged(bool)), this, SLOT(setPreviewsShown(bool)))) {
        m_missing.append(u"previewsShownChanged"_s);
    }
    // The backdrop does without these.
    listen(view, SIGNAL(redirection(QUrl, QUrl)), this, SIGNAL(changed()));
    listen(view, SIGNAL(zoomLevelChanged(int, int)), this, SLOT(setZoomLevel(int)));
    listen(view, SIGNAL(visibleRolesChanged(QList<QByteArray>, QList<QByteArray>)), this, SLOT(setVisibleRoles(QList<QByteArray>)));
    view->installEventFilter(this);
    QMetaObject::invokeMethod(this, &Pane::attach, Qt::QueuedConnection); // For a tab that opens behind another.
}

bool Pane::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::ChildAdded && !m_attached) {
        findItemList();
    } else if (event->type() == QEvent::Show) {
        attach();
        Q_EMIT changed();
    }
    return false;
}

void Pane::findItemList()
{
    m_graphicsView = m_view->findChild<QGraphicsView *>();
    if (m_itemList || !m_graphicsView || !m_graphicsView->scene()) {
        return;
    }
    for (QGraphicsItem *item : m_graphicsView->scene()->items()) {
        if (item->isWidget() && item->toGraphicsObject()->inherits("KItemListView")) {
            m_itemList = static_cast<QGraphicsWidget *>(item);
            listen(m_itemList, SIGNAL(scrollOrientationChanged(Qt::Orientation, Qt::Orientation)), this,
                   SLOT(setScrollOrientation(Qt::Orientation)));
            listen(m_itemList, SIGNAL(scrollOffsetChanged(qreal, qreal)), this, SIGNAL(scrolled()));
        }
    }
}

void Pane::attach()
{
    if (std::exchange(m_attached, true)) {
        return;
    }
    findItemList();
    m_lister = m_view->findChild<KCoreDirLister *>();
    if (!m_itemList) {
        m_missing.append(u"KItemListView"_s);
    }
    if (!m_lister) {
        m_missing.append(u"KCoreDirLister"_s);
    }
    if (const QObject *model = m_lister ? m_lister->parent() : nullptr; model && model->inherits("KFileItemModel")
        && listen(model, SIGNAL(itemsChanged(KItemRangeList, QSet<QByteArray>)), this, SIGNAL(itemsChanged()))) {
        m_model = model;
    }
    // The status bar's slider has the first zoom level, even while it is hidden.
    if (const auto *slider = m_view->parent() ? m_view->parent()->findChild<QSlider *>() : nullptr) {
        m_zoomLevel = slider->value();
    }
    if (isReady()) {
        Q_EMIT ready();
    }
}

bool Pane::isReady() const
{
    return m_missing.isEmpty() && m_lister && m_itemList && m_graphicsView;
}

QString Pane::problem() const
{
    return m_missing.isEmpty() ? QString() : i18n("this version of Dolphin has no %1 in its views", m_missing.join(", "_L1));
}

QWidget *Pane::view() const
{
    return m_view;
}

QWidget *Pane::viewport() const
{
    return m_graphicsView->viewport();
}

KCoreDirLister *Pane::lister() const
{
    return m_lister;
}

bool Pane::showsPreviews() const
{
    return m_previews;
}

int Pane::zoomLevel() const
{
    return m_zoomLevel;
}

int Pane::dimming() const
{
    return m_graphicsView->palette().color(m_graphicsView->backgroundRole()).alpha() == inactiveAlpha ? 255 - inactiveAlpha : 0;
}

QRect Pane::inViewport(const QGraphicsItem *item, const QRectF &rect) const
{
    return m_graphicsView->viewportTransform().mapRect(item->mapRectToScene(rect)).toRect();
}

QList<Pane::Label> Pane::labels(const QRect &area, bool all) const
{
    QList<Label> labels;
    const QList<QGraphicsWidget *> widgets = itemWidgets(area);
    const bool knowsItems = privateRouteProblem().isEmpty();
    const double nameWidth = knowsItems && !widgets.isEmpty() ? nameWidthInRow(widgets.first()) : 0;
    for (QGraphicsWidget *widget : widgets) {
        if (knowsItems) {
            addItemLabels(widget, nameWidth, all, labels);
        } else if (all || !m_namesOnly) {
            labels.append({inViewport(widget, widget->rect()), Label::Ink::Dim});
        }
    }
    // A group's header is a child of its first item, and since Dolphin 26.12 of the list.
    const QList<QGraphicsWidget *> inSight = itemWidgets();
    std::ranges::for_each(inSight, [&](const QGraphicsWidget *widget) { addGroupHeaders(widget, labels); });
    addGroupHeaders(m_itemList, labels);
    if (nameWidth > 0) {
        const auto [top, bottom] = std::ranges::minmax(inSight, {}, &QGraphicsWidget::y);
        labels.append({furtherColumns(top, nameWidth) | furtherColumns(bottom, nameWidth), Label::Ink::Dim, Label::Edge::Columns});
    }
    for (const QLabel *note : m_graphicsView->parent()->findChildren<QLabel *>(Qt::FindDirectChildrenOnly)) {
        if (note->isVisible() && !note->text().isEmpty()) {
            labels.append({note->geometry().translated(-viewport()->mapTo(note->parentWidget(), QPoint())), Label::Ink::Faint});
        }
    }
    return labels;
}

void Pane::addGroupHeaders(const QGraphicsWidget *parent, QList<Label> &labels) const
{
    const QMetaObject *other = nullptr;
    for (QGraphicsItem *child : parent->childItems()) {
        const QObject *object = child->isWidget() && child->isVisible() ? child->toGraphicsObject() : nullptr;
        if (object && object->metaObject() != other && object->inherits("KItemListGroupHeader")) {
            labels.append({inViewport(child, child->boundingRect()), Label::Ink::Faint});
        } else if (object) {
            other = object->metaObject();
        }
    }
}

/// The width of the names in the Details view, if further columns stand beside them, and otherwise 0. All the rows have the same.
double Pane::nameWidthInRow(QGraphicsWidget *widget) const
{
    const ItemWidget item(widget);
    const bool inRow = !m_namesOnly && !m_compact && widget->size().height() < item.iconSize() + m_view->fontMetrics().height();
    return inRow ? item.nameColumnWidth() : 0;
}

QRect Pane::furtherColumns(const QGraphicsWidget *row, double nameWidth) const
{
    return inViewport(row, m_view->isRightToLeft() ? row->rect().adjusted(0, 0, -nameWidth, 0) : row->rect().adjusted(nameWidth, 0, 0, 0));
}

void Pane::addItemLabels(QGraphicsWidget *widget, double nameWidth, bool all, QList<Label> &labels) const
{
    const ItemWidget item(widget);
    const bool tinted = item.isTinted();
    const bool hidden = item.isHiddenFile();
    const bool inRow = nameWidth > 0;
    if ((tinted || hidden || !m_namesOnly) && item.isHighlighted()) {
        labels.append({inViewport(widget, widget->rect()), Label::Ink::Faint, Label::Edge::Covered});
    }
    if (inRow && tinted) {
        labels.append({furtherColumns(widget, nameWidth), Label::Ink::Faint, Label::Edge::Sharp});
    }
    const Label::Ink ink = tinted ? Label::Ink::Faint : hidden || (!m_namesOnly && !inRow) ? Label::Ink::Dim : Label::Ink::Plain;
    if (all || ink != Label::Ink::Plain) {
        labels.append({inViewport(widget, item.textRect()), ink, tinted ? Label::Edge::Sharp : Label::Edge::Soft});
    }
}

QString Pane::itemProblem() const
{
    const bool fits = !isReady() || (m_model && m_itemList->inherits("KFileItemListView"));
    return fits ? privateRouteProblem() : i18n("this version of Dolphin has no %1 in its views", u"KFileItemModel"_s);
}

KFileItem Pane::itemAt(int index) const
{
    return itemOfModel(m_model, index);
}

QStringList Pane::previewers() const
{
    return previewersOfList(m_itemList);
}

void Pane::setPreviewers(const QStringList &previewers)
{
    setPreviewersOfList(m_itemList, previewers);
}

QList<QGraphicsWidget *> Pane::itemWidgets(const QRect &area) const
{
    const QRectF inList = m_itemList->mapRectFromScene(m_graphicsView->viewportTransform().inverted().mapRect(QRectF(area)));
    QList<QGraphicsWidget *> widgets;
    const QMetaObject *known = nullptr; // Comparing the names of classes would be most of the time here.
    for (QGraphicsItem *item : m_itemList->childItems()) {
        auto *widget = item->isWidget() && item->isVisible() ? static_cast<QGraphicsWidget *>(item) : nullptr;
        if (widget && (area.isNull() || inList.intersects(widget->geometry()))
            && (widget->metaObject() == known || widget->inherits(DolphinNames::itemWidget))) {
            known = widget->metaObject();
            widgets.append(widget);
        }
    }
    return widgets;
}

void Pane::setPaintsInOnePiece(bool whole)
{
    m_graphicsView->setViewportUpdateMode(whole ? QGraphicsView::BoundingRectViewportUpdate : QGraphicsView::MinimalViewportUpdate);
}

void Pane::rescalePreviews()
{
    if (m_itemList->metaObject()->indexOfSlot("updateIconSize()") >= 0) {
        QMetaObject::invokeMethod(m_itemList, "updateIconSize", Qt::QueuedConnection);
    }
}

void Pane::setAlternateRowColor(const QColor &color)
{
    // Only this role is set, so the others still follow the scheme.
    QPalette palette;
    if (color.isValid()) {
        palette.setColor(QPalette::AlternateBase, color);
    }
    m_itemList->setPalette(palette);
}

void Pane::setPreviewsShown(bool shown)
{
    m_previews = shown;
}

void Pane::setZoomLevel(int level)
{
    m_zoomLevel = level;
    // On the way to a folder with another zoom, the lister still has the old folder.
    QMetaObject::invokeMethod(this, &Pane::changed, Qt::QueuedConnection);
}

void Pane::setScrollOrientation(Qt::Orientation orientation)
{
    m_compact = orientation == Qt::Horizontal;
}

void Pane::setVisibleRoles(const QList<QByteArray> &roles)
{
    m_namesOnly = roles.size() <= 1;
}

}
