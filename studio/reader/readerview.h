// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/reader/margin.h"
#include "studio/reader/selection.h"
#include "studio/reader/shelf.h"

#include <QAbstractScrollArea>

class QVariantAnimation;

namespace Scenery
{

/**
 * The view of "Rendering recognizably unique textures": one note in the middle, and the other ends of its links at the margins.
 * It shows where one can go, where one goes, and how to get back.
 */
class ReaderView : public QAbstractScrollArea
{
public:
    struct Listeners {
        /// A note has been painted in the middle for the first time since it came there.
        std::function<void(const QString &note)> shown;
        /// Words for the status bar, or none.
        std::function<void(const QString &text)> tell;
    };

    ReaderView(const Opening &opening, Listeners listeners);

    void setIndex(std::shared_ptr<const NoteIndex> index);
    void goBack();
    /// The point of the viewport stays on the same word.
    void zoomBy(double factor, QPointF fixed);
    /// Back to the zoom that leaves room for the buoys.
    void fitZoom();
    void setFisheye(bool on);
    /// As TextSelection::find(), and it brings the place into view.
    bool findText(const QString &text, bool backward, bool mayStay);
    void selectAll();
    void copy() const;

    /// Its sheet is null until the first note has been read.
    PageView page() const;
    /// Whether a note is still being read, or is on the move.
    bool isBusy() const;

protected:
    void changeEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;
    void paintEvent(QPaintEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    struct Trip {
        Spot spot;
        /// The rectangle of the viewport from which the note comes. Without one it just appears.
        QRectF from = {};
        /// For the way back: the height of the sheet that was at the viewport's top.
        std::optional<double> top = {};
    };
    /// A page on its way to the middle, or from there.
    struct Flight {
        Fragment fragment;
        QRectF buoy;
        QRectF page;
    };

    void follow(const Spot &spot, const QRectF &from);
    void refresh();
    void arrive(const Trip &trip, const std::shared_ptr<const Sheet> &sheet);
    static Flight flightOf(const PageView &view, const QImage &picture, const Spot &spot, const QRectF &buoy);
    void showProgress(double progress);
    void updateRanges();
    void arrangeBuoys();
    Buoy *buoyOf(const QString &note, bool preferIncoming) const;
    const Note::Link *linkAt(QPointF point) const;
    double zoom() const;

    Listeners m_listeners;
    std::shared_ptr<const Sheet> m_sheet;
    std::optional<Trip> m_pending;
    QList<Trip> m_history;
    /// The note from which the user came always has a buoy.
    std::shared_ptr<const Sheet> m_previous;
    QStringList m_linkingHere;
    bool m_announced = false;
    /// 0 while the zoom follows the window's width.
    double m_zoom = 0;
    bool m_hasFisheye = true;
    PagePainter m_painter;
    TextSelection m_selection;
    /// Where the left button went down, until it has moved far enough to select.
    std::optional<QPointF> m_click;
    Margin m_incoming;
    Margin m_outgoing;
    QVariantAnimation *m_move;
    Flight m_coming;
    Flight m_going;
    Shelf m_shelf;
};

}
