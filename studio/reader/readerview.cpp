// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/readerview.h"

#include "support/bytes.h"
#include "widgets/canvas.h"

#include <KLocalizedString>
#include <QApplication>
#include <QClipboard>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyle>
#include <QVariantAnimation>

namespace Scenery
{
namespace
{

constexpr struct {
    double leastZoom = 0.25;
    double mostZoom = 5;
    double zoomPerNotch = 1.12;
    /// The page's share of the window's width, until the user zooms, and the bounds of that zoom.
    double pageShare = 0.55;
    double leastFitted = 0.7;
    double mostFitted = 1.25;
    /// The height in the view at which one reads, and to which a link leads.
    double focus = 0.3;
    int lineStep = 24;
    int moveMilliseconds = 520;
} reading;

/// Each note that the sheet links to, by its link that is nearest to the height @p focus. The nearest come first.
QList<Margin::Neighbor> linkedFrom(const Sheet &sheet, double focus)
{
    QList<Margin::Neighbor> neighbors;
    for (int index = 0; index < sheet.note().links.size(); ++index) {
        if (const Note::Link &link = sheet.note().links[index]; !link.note.isEmpty() && link.note != sheet.note().path) {
            neighbors.append({{link.note, link.heading}, sheet.rectOfLink(index)});
        }
    }
    std::ranges::stable_sort(neighbors, {}, [focus](const Margin::Neighbor &each) { return std::abs(each.anchor.top() - focus); });
    QList<Margin::Neighbor> nearest;
    QSet<QString> seen;
    for (const Margin::Neighbor &neighbor : std::as_const(neighbors)) {
        if (!seen.contains(neighbor.spot.note)) {
            seen.insert(neighbor.spot.note);
            nearest.append(neighbor);
        }
    }
    return nearest;
}

}

ReaderView::ReaderView(const Opening &opening, Listeners listeners)
    : m_listeners(std::move(listeners))
    , m_pending(Trip{{opening.note}})
    , m_incoming(true, viewport(), std::bind_front(&ReaderView::follow, this))
    , m_outgoing(false, viewport(), std::bind_front(&ReaderView::follow, this))
    , m_move(new QVariantAnimation(this))
    , m_shelf(opening.vault, [this] { refresh(); }, m_listeners.tell)
{
    setObjectName("reader");
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setBackgroundRole(QPalette::Window);
    viewport()->setMouseTracking(true);
    verticalScrollBar()->setSingleStep(reading.lineStep);
    horizontalScrollBar()->setSingleStep(reading.lineStep);
    m_move->setObjectName("move");
    m_move->setStartValue(0.0);
    m_move->setEndValue(1.0);
    m_move->setDuration(reading.moveMilliseconds);
    m_move->setEasingCurve(QEasingCurve::InOutSine);
    connect(m_move, &QVariantAnimation::valueChanged, this, [this](const QVariant &value) { showProgress(value.toDouble()); });
    connect(m_move, &QVariantAnimation::finished, this, [this] { m_coming = m_going = {}; });
    m_shelf.setColors(toneOf(*this), palette().color(QPalette::Link));
    refresh();
}

void ReaderView::setIndex(std::shared_ptr<const NoteIndex> index)
{
    m_linkingHere = m_sheet ? index->linkingTo(m_sheet->note().path) : QStringList();
    m_shelf.setIndex(std::move(index));
    refresh();
}

double ReaderView::zoom() const
{
    return m_zoom > 0 ? m_zoom
                      : std::clamp(reading.pageShare * viewport()->width() / Note::pageWidth, reading.leastFitted, reading.mostFitted);
}

PageView ReaderView::page() const
{
    const int left = std::max(PageView::gap, qRound((viewport()->width() - Note::pageWidth * zoom()) / 2));
    const QPoint corner(left - horizontalScrollBar()->value(), PageView::gap - verticalScrollBar()->value());
    return {m_sheet, viewport()->size(), devicePixelRatio(), zoom(), corner, m_hasFisheye};
}

bool ReaderView::isBusy() const
{
    return m_pending || m_shelf.isBusy() || m_move->state() != QAbstractAnimation::Stopped;
}

void ReaderView::follow(const Spot &spot, const QRectF &from)
{
    m_pending = {spot, from};
    refresh();
}

void ReaderView::goBack()
{
    if (!m_history.isEmpty()) {
        m_pending = m_history.takeLast();
        if (const Buoy *buoy = buoyOf(m_pending->spot.note, true)) {
            m_pending = {buoy->spot(), buoy->fragmentRect(), m_pending->top};
        }
        refresh();
    }
}

/// Brings the view up to what the shelf has.
void ReaderView::refresh()
{
    if (const auto sheet = m_pending ? m_shelf.find(m_pending->spot.note) : nullptr; sheet && m_pending) {
        const Trip trip = *m_pending;
        m_pending.reset();
        arrive(trip, sheet);
    } else if (const auto renewed = m_sheet ? m_shelf.find(m_sheet->note().path) : nullptr) {
        m_sheet = renewed;
        m_selection.setSheet(m_sheet);
        updateRanges();
    }
    arrangeBuoys();
}

void ReaderView::arrive(const Trip &trip, const std::shared_ptr<const Sheet> &sheet)
{
    const PageView before = page();
    const QImage pictureBefore = before.sheet ? m_painter.paint(before) : QImage();
    const bool isOther = before.sheet && before.sheet->note().path != sheet->note().path;
    if (before.sheet && !trip.top) {
        m_history.append({{before.sheet->note().path}, {}, verticalScrollBar()->value() / zoom()});
    }
    m_move->stop();
    m_previous = isOther ? before.sheet : m_previous;
    m_sheet = sheet;
    m_selection.setSheet(m_sheet);
    m_linkingHere = m_shelf.index().linkingTo(sheet->note().path);
    m_announced = false;
    setAccessibleName(printable(titleOfNote(sheet->note().path)));
    setAccessibleDescription(sheet->plainText());
    setFocus();
    updateRanges();
    const double top = sheet->partAround(trip.spot, {}).top() * zoom() - reading.focus * viewport()->height();
    verticalScrollBar()->setValue(qRound(trip.top ? *trip.top * zoom() : top));
    arrangeBuoys();

    if (!isOther || trip.from.isEmpty() || style()->styleHint(QStyle::SH_Widget_Animation_Duration, nullptr, this) == 0) {
        showProgress(1);
        return;
    }
    // The old note leaves on the side opposite to that from which the new one comes.
    const Buoy *wayBack = buoyOf(m_previous->note().path, trip.from.center().x() > before.flatPage().left());
    m_coming = flightOf(page(), m_painter.paint(page()), trip.spot, trip.from);
    m_going = wayBack ? flightOf(before, pictureBefore, wayBack->spot(), wayBack->fragmentRect()) : Flight();
    m_move->start();
    showProgress(0);
}

ReaderView::Flight ReaderView::flightOf(const PageView &view, const QImage &picture, const Spot &spot, const QRectF &buoy)
{
    const QRectF page = view.flatPage() & QRectF({}, view.size);
    const QRectF inSheet = view.sheet->partAround(spot, buoy.size() / Buoy::scale);
    QRectF part(view.corner + inSheet.topLeft() * view.zoom, inSheet.size() * view.zoom);
    // Where the buoy's piece is out of view, the nearest one stands in for it.
    part.moveTo(std::max(page.left(), std::min(part.left(), page.right() - part.width())),
                std::max(page.top(), std::min(part.top(), page.bottom() - part.height())));
    return {{picture, part, tearOf(spot.note)}, buoy, page};
}

void ReaderView::showProgress(double progress)
{
    for (Buoy *buoy : m_incoming.buoys() + m_outgoing.buoys()) {
        // The way back appears only as the old page lands on it.
        buoy->setOpacity(std::pow(progress, buoy->fragmentRect() == m_going.buoy ? 24 : 3));
    }
    viewport()->update();
}

Buoy *ReaderView::buoyOf(const QString &note, bool preferIncoming) const
{
    const QList<Buoy *> buoys = preferIncoming ? m_incoming.buoys() + m_outgoing.buoys() : m_outgoing.buoys() + m_incoming.buoys();
    const auto found = std::ranges::find(buoys, note, [](const Buoy *buoy) { return buoy->spot().note; });
    return found == buoys.end() ? nullptr : *found;
}

void ReaderView::updateRanges()
{
    if (m_sheet) {
        const QSize beyond = (m_sheet->size() * zoom()).toSize().grownBy(QMargins() + PageView::gap) - viewport()->size();
        horizontalScrollBar()->setRange(0, std::max(0, beyond.width()));
        horizontalScrollBar()->setPageStep(viewport()->width());
        verticalScrollBar()->setRange(0, std::max(0, beyond.height()));
        // A page's step skips nothing that has only been seen squeezed.
        verticalScrollBar()->setPageStep(viewport()->height() - qRound(m_hasFisheye ? 2 * page().fisheye().zone() : reading.lineStep));
    }
}

void ReaderView::arrangeBuoys()
{
    QStringList wanted = m_pending ? QStringList{m_pending->spot.note} : QStringList();
    if (m_sheet) {
        const PageView view = page();
        const QString &here = m_sheet->note().path;
        const QString previous = m_previous ? m_previous->note().path : QString();
        QStringList sources = m_linkingHere;
        // The index may not know it yet.
        if (m_previous && !sources.contains(previous) && std::ranges::count(m_previous->note().links, here, &Note::Link::note) > 0) {
            sources.append(previous);
        }
        QList<Margin::Neighbor> incoming;
        for (const QString &source : std::as_const(sources)) {
            incoming.append(Margin::Neighbor{{source, {}, here}});
        }
        QList<Margin::Neighbor> outgoing = linkedFrom(*m_sheet, view.toSheet({0, view.size.height() / 2.0}).y());
        for (QList<Margin::Neighbor> *neighbors : {&incoming, &outgoing}) {
            std::ranges::stable_partition(*neighbors, [&](const Margin::Neighbor &each) { return each.spot.note == previous; });
        }
        m_incoming.arrange(incoming, view, m_shelf);
        m_outgoing.arrange(outgoing, view, m_shelf);
        wanted.append(here);
        QWidget *last = this;
        for (Buoy *buoy : m_outgoing.buoys() + m_incoming.buoys()) {
            wanted.append(buoy->spot().note);
            setTabOrder(std::exchange(last, buoy), buoy);
        }
    }
    m_shelf.want(wanted);
    viewport()->update();
}

void ReaderView::zoomBy(double factor, QPointF fixed)
{
    if (m_sheet) {
        const QPointF word = (fixed - page().corner) / zoom();
        m_zoom = std::clamp(zoom() * factor, reading.leastZoom, reading.mostZoom);
        updateRanges();
        const QPoint drift = (page().corner + word * zoom() - fixed).toPoint();
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + drift.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() + drift.y());
        arrangeBuoys();
    }
}

void ReaderView::fitZoom()
{
    const double own = std::exchange(m_zoom, 0);
    const double fitted = zoom();
    m_zoom = own;
    zoomBy(fitted / zoom(), viewport()->rect().center());
    m_zoom = 0;
}

void ReaderView::setFisheye(bool on)
{
    m_hasFisheye = on;
    refresh();
}

bool ReaderView::findText(const QString &text, bool backward, bool mayStay)
{
    const bool isFound = m_selection.find(text, backward, mayStay);
    if (const QRectF place = m_selection.start(); isFound) {
        const QPointF flat = page().corner + place.center() * zoom();
        const double squeezed = page().fisheye().zone() + reading.lineStep;
        if (flat.y() < squeezed || flat.y() > viewport()->height() - squeezed) {
            verticalScrollBar()->setValue(qRound(place.top() * zoom() - reading.focus * viewport()->height()));
        }
        if (flat.x() < 0 || flat.x() > viewport()->width()) {
            horizontalScrollBar()->setValue(qRound(place.center().x() * zoom() - viewport()->width() / 2.0));
        }
    }
    viewport()->update();
    return isFound;
}

void ReaderView::selectAll()
{
    m_selection.select(QTextCursor::Document);
    viewport()->update();
}

void ReaderView::copy() const
{
    if (const QString text = m_selection.text(); !text.isEmpty()) {
        QGuiApplication::clipboard()->setText(text);
    }
}

void ReaderView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange) {
        m_shelf.setColors(toneOf(*this), palette().color(QPalette::Link));
    }
    QAbstractScrollArea::changeEvent(event);
}

void ReaderView::resizeEvent(QResizeEvent *)
{
    updateRanges();
    arrangeBuoys();
}

void ReaderView::scrollContentsBy(int, int)
{
    arrangeBuoys();
}

void ReaderView::paintEvent(QPaintEvent *)
{
    if (!m_sheet) {
        return;
    }
    QPainter painter(viewport());
    if (m_move->state() != QAbstractAnimation::Stopped) {
        const double progress = m_move->currentValue().toDouble();
        if (!m_going.buoy.isEmpty()) {
            m_going.fragment.paintOpening(painter, m_going.buoy, m_going.page, 1 - progress, palette());
        }
        m_coming.fragment.paintOpening(painter, m_coming.buoy, m_coming.page, progress, palette());
        return;
    }
    const PageView view = page();
    painter.drawImage(0, 0, m_painter.paint(view));
    m_selection.paint(painter, view, palette().color(QPalette::Active, QPalette::Highlight));
    m_incoming.paintLines(painter, view);
    m_outgoing.paintLines(painter, view);
    if (!std::exchange(m_announced, true)) {
        m_listeners.shown(m_sheet->note().path);
    }
}

void ReaderView::wheelEvent(QWheelEvent *event)
{
    if (event->modifiers() & Qt::ControlModifier) {
        zoomBy(std::pow(reading.zoomPerNotch, event->angleDelta().y() / static_cast<double>(QWheelEvent::DefaultDeltasPerStep)),
               event->position());
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void ReaderView::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End) {
        verticalScrollBar()->triggerAction(event->key() == Qt::Key_Home ? QScrollBar::SliderToMinimum : QScrollBar::SliderToMaximum);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

const Note::Link *ReaderView::linkAt(QPointF point) const
{
    const int link = m_sheet ? m_sheet->linkAt(page().toSheet(point)) : -1;
    return link < 0 ? nullptr : &m_sheet->note().links[link];
}

void ReaderView::mousePressEvent(QMouseEvent *event)
{
    if (m_sheet && event->button() == Qt::LeftButton) {
        const bool extends = event->modifiers().testFlag(Qt::ShiftModifier);
        m_click = extends ? std::nullopt : std::optional(event->position());
        m_selection.moveTo(page().toSheet(event->position()), extends ? QTextCursor::KeepAnchor : QTextCursor::MoveAnchor);
        viewport()->update();
    }
}

void ReaderView::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (event->button() == Qt::LeftButton) {
        m_selection.select(QTextCursor::WordUnderCursor);
        viewport()->update();
    }
}

void ReaderView::mouseMoveEvent(QMouseEvent *event)
{
    const bool isStill = m_click && (event->position() - *m_click).manhattanLength() < QApplication::startDragDistance();
    if (m_sheet && event->buttons().testFlag(Qt::LeftButton) && !isStill) {
        const double y = std::clamp<double>(event->position().y(), 0, viewport()->height());
        m_click.reset();
        verticalScrollBar()->setValue(verticalScrollBar()->value() + qRound(event->position().y() - y));
        m_selection.moveTo(page().toSheet({event->position().x(), y}), QTextCursor::KeepAnchor);
        viewport()->update();
        return;
    }
    const Note::Link *link = linkAt(event->position());
    viewport()->setCursor(link && !link->note.isEmpty() ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_listeners.tell(!link                      ? QString()
                         : link->isDead         ? i18n("There is no such note: %1", link->address)
                         : link->note.isEmpty() ? i18n("Not a note here: %1", link->address)
                                                : link->address);
}

void ReaderView::mouseReleaseEvent(QMouseEvent *event)
{
    const Note::Link *link = linkAt(event->position());
    if (event->button() == Qt::BackButton) {
        goBack();
    } else if (event->button() == Qt::LeftButton && std::exchange(m_click, {}) && link && !link->note.isEmpty()) {
        const Buoy *buoy = buoyOf(link->note, false);
        constexpr QSizeF withoutBuoy(160, 60);
        follow({link->note, link->heading}, buoy ? buoy->fragmentRect() : QRectF(event->position(), withoutBuoy));
    }
}

}
