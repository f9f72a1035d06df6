// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/viewbackdrop.h"

#include <QObject>
#include <QPointer>
#include <QRect>

class KCoreDirLister;
class KFileItem;
class QGraphicsItem;
class QGraphicsView;
class QGraphicsWidget;

namespace Scenery
{

/**
 * One of Dolphin's views: a tab, or half of a split one.
 *
 * Dolphin has no interface for backdrops, so its parts are found by class name and used through Qt's and KIO's public
 * classes and the meta-object system. That cannot crash when Dolphin changes: a part is then missing, and problem() names it.
 */
class Pane : public QObject
{
    Q_OBJECT

public:
    /// A place with text, in the viewport.
    struct Label {
        enum class Ink {
            /// The scheme's color for text.
            Plain,
            /// The lighter one of the further columns and of hidden files.
            Dim,
            /// One with too little contrast to spare any: group headers, the marks of version control, the note in an empty view.
            Faint,
        };

        enum class Edge {
            Soft,
            /// It is a whole item, whose highlight will cover it.
            Covered,
            /// It is one label among others that need no veil, where a soft one would be a smear.
            Sharp,
            /// A soft one around all the further columns of the Details view, which the backdrop veils by itself.
            Columns,
        };

        QRect rect;
        Ink ink = Ink::Plain;
        Edge edge = Edge::Soft;

        bool operator==(const Label &) const = default;
    };

    /// How much of the text's color is in Ink::Dim. The rest is the background's.
    static constexpr double dimInkShare = 0.7;

    static bool isView(const QObject *object);
    /// Says so if a window shows a folder in anything but these panes. Empty if none does, as when there is no window.
    static QString unknownViewProblem(const QList<Pane *> &panes);
    /// Has Dolphin read its list of previewers again, as it does after its own settings dialog.
    static void reloadPreviewerList();

    /// Made while the view is still being constructed, because what the view starts with is only ever told in signals.
    explicit Pane(QWidget *view);

    /// Whether the view has been built, and has every part. Until then there is no lister and no viewport.
    bool isReady() const;
    QString problem() const;

    QWidget *view() const;
    QWidget *viewport() const;
    KCoreDirLister *lister() const;
    bool showsPreviews() const;
    int zoomLevel() const;

    /// How much of the window's color Dolphin lets through to mark the inactive half of a split view, from 0 to 255.
    int dimming() const;
    /// At least those that reach into @p area. Those in plain ink are left out unless @p all.
    QList<Label> labels(const QRect &area, bool all) const;

    /// What keeps Scenery from using private functions here. The three functions after this one need them.
    QString itemProblem() const;
    KFileItem itemAt(int index) const;
    QStringList previewers() const;
    void setPreviewers(const QStringList &previewers);
    /// The widgets of the items in sight, or only those in an @p area of the viewport.
    QList<QGraphicsWidget *> itemWidgets(const QRect &area = {}) const;

    /// Whether each frame is one rectangle. Qt copies a picture into that, but into other regions it blends row by row, in several threads.
    void setPaintsInOnePiece(bool whole);
    /// Has the previews made again, for the window's present scale.
    void rescalePreviews();

    /// The color of every second row in the Details view. An invalid one gives back the scheme's.
    void setAlternateRowColor(const QColor &color);

Q_SIGNALS:
    void ready();
    /// The view was shown, or its folder or zoom changed.
    void changed();
    /// The items are laid out for another scroll position, and not painted yet.
    void scrolled();
    /// Dolphin has put new values into the widgets of some items.
    void itemsChanged();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private Q_SLOTS:
    void setPreviewsShown(bool shown);
    void setZoomLevel(int level);
    void setScrollOrientation(Qt::Orientation orientation);
    void setVisibleRoles(const QList<QByteArray> &roles);

private:
    void findItemList();
    void attach();
    QRect inViewport(const QGraphicsItem *item, const QRectF &rect) const;
    void addGroupHeaders(const QGraphicsWidget *parent, QList<Label> &labels) const;
    double nameWidthInRow(QGraphicsWidget *widget) const;
    void addItemLabels(QGraphicsWidget *widget, double nameWidth, bool all, QList<Label> &labels) const;
    QRect furtherColumns(const QGraphicsWidget *row, double nameWidth) const;

    QWidget *m_view;
    QPointer<QGraphicsView> m_graphicsView;
    QPointer<QGraphicsWidget> m_itemList;
    QPointer<KCoreDirLister> m_lister;
    const QObject *m_model = nullptr;
    QStringList m_missing;
    bool m_attached = false;
    bool m_previews = false;
    bool m_compact = false;
    bool m_namesOnly = true;
    int m_zoomLevel = ViewBackdrop::usualZoomLevel;
};

}
