// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/margin.h"

#include "studio/reader/shelf.h"
#include "support/bytes.h"

#include <KLocalizedString>
#include <QMenu>
#include <QPainter>
#include <QPainterPath>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// In logical pixels.
constexpr struct {
    int leastWidth = 130;
    int mostWidth = 280;
    int leastHeight = 100;
    int mostHeight = 150;
    /// Beside the page, for the lines.
    int channel = 30;
    int rim = 8;
} buoyLayout;

/// Moves the tops as little as it takes for none to overlap, or to leave the room.
void spread(QList<int> &tops, int height, int room)
{
    for (qsizetype index = 0; index < tops.size(); ++index) {
        tops[index] = std::max(tops[index], index == 0 ? buoyLayout.rim : tops[index - 1] + height);
    }
    for (qsizetype index = tops.size() - 1; index >= 0; --index) {
        tops[index] = std::min(tops[index], (index + 1 == tops.size() ? room : tops[index + 1]) - height);
    }
}

}

Margin::Margin(bool incoming, QWidget *view, Follow follow)
    : m_incoming(incoming)
    , m_view(view)
    , m_follow(std::move(follow))
    , m_more(new QToolButton(view))
{
    m_more->setObjectName(incoming ? "moreIncoming" : "moreOutgoing");
    m_more->setAutoRaise(true);
    m_more->hide();
    QObject::connect(m_more, &QToolButton::clicked, view, [this] { showOthers(); });
}

Buoy *Margin::takeBuoy(const QString &note)
{
    const auto found = std::ranges::find(m_buoys, note, [](const Buoy *buoy) { return buoy->spot().note; });
    if (found != m_buoys.end()) {
        return m_buoys.takeAt(found - m_buoys.begin());
    }
    auto *buoy = new Buoy(note, m_incoming, m_view);
    QObject::connect(buoy, &Buoy::clicked, m_view, [this, buoy] { m_follow(Spot(buoy->spot()), buoy->fragmentRect()); });
    return buoy;
}

void Margin::arrange(QList<Neighbor> neighbors, const PageView &view, const Shelf &shelf)
{
    // A page that is zoomed in pushes the buoys out of the window, so that they never cover its text.
    const QRect page = view.flatPage().toRect();
    const int beside = (m_incoming ? page.left() : view.size.width() - page.right()) - buoyLayout.channel;
    const int width = std::clamp(beside - buoyLayout.rim, buoyLayout.leastWidth, buoyLayout.mostWidth);
    const int left = m_incoming ? page.left() - buoyLayout.channel - width : page.right() + buoyLayout.channel;

    const int moreHeight = m_more->sizeHint().height();
    const int room = view.size.height() - moreHeight - buoyLayout.rim;
    const qsizetype count = std::clamp<qsizetype>((room - buoyLayout.rim) / buoyLayout.leastHeight, 0, neighbors.size());
    const int height = std::min<int>(buoyLayout.mostHeight, (room - buoyLayout.rim) / std::max<qsizetype>(count, 1));
    m_others = neighbors.mid(count);
    neighbors.resize(count);
    m_more->setText(m_incoming ? i18ncp("@action:button", "1 More Links Here", "%1 More Link Here", m_others.size())
                               : i18ncp("@action:button", "1 More Link", "%1 More Links", m_others.size()));
    m_more->setGeometry(left, room, width, moreHeight);
    m_more->setVisible(!m_others.isEmpty());

    std::ranges::stable_sort(neighbors, {}, [](const Neighbor &each) { return std::pair(each.anchor.top(), each.anchor.left()); });
    QList<int> tops;
    for (const Neighbor &neighbor : std::as_const(neighbors)) {
        tops.append(qRound(m_incoming ? (room - count * height) / 2.0 : view.fromSheet(neighbor.anchor.center()).y() - height / 2.0));
    }
    spread(tops, height, room);
    QList<Buoy *> buoys;
    for (const Neighbor &neighbor : std::as_const(neighbors)) {
        Buoy *buoy = takeBuoy(neighbor.spot.note);
        buoy->anchor = neighbor.anchor;
        buoy->setContent(neighbor.spot, shelf.find(neighbor.spot.note));
        buoy->setGeometry(left, tops[buoys.size()], width, height - buoyLayout.rim / 2);
        buoy->show();
        buoys.append(buoy);
    }
    for (Buoy *gone : std::exchange(m_buoys, buoys)) {
        gone->hide();
        gone->deleteLater(); // It may be the one that was clicked.
    }
}

const QList<Buoy *> &Margin::buoys() const
{
    return m_buoys;
}

void Margin::showOthers()
{
    constexpr int mostEntries = 1000;
    auto *menu = new QMenu(m_view);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setStyleSheet(u"QMenu { menu-scrollable: 1; }"_s);
    QList<Neighbor> others = m_others;
    std::ranges::sort(others, {}, [](const Neighbor &each) { return titleOfNote(each.spot.note).toCaseFolded(); });
    for (const Neighbor &neighbor : others.mid(0, mostEntries)) {
        menu->addAction(printable(titleOfNote(neighbor.spot.note)).replace(u'&', "&&"_L1), m_view,
                        [this, spot = neighbor.spot] { m_follow(spot, m_more->geometry()); });
    }
    if (others.size() > mostEntries) {
        menu->addAction(i18np("1 more is not listed", "%1 more are not listed", others.size() - mostEntries))->setEnabled(false);
    }
    menu->popup(m_more->mapToGlobal(m_more->rect().bottomLeft()));
}

void Margin::paintLines(QPainter &painter, const PageView &view) const
{
    constexpr double dotRadius = 2.5;
    constexpr float lineAlpha = 0.45F;
    constexpr float markAlpha = 0.25F;
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Buoy *buoy : m_buoys) {
        const QRectF fragment = buoy->fragmentRect();
        const QPointF end(m_incoming ? fragment.right() - Fragment::tearDepth : fragment.left() + Fragment::tearDepth,
                          fragment.center().y());
        // An incoming link is to the whole note.
        const QPointF start = view.fromSheet(m_incoming ? QPointF(0, std::clamp(view.toSheet(end).y(), 0.0, view.sheet->size().height()))
                                                        : QPointF(Note::pageWidth, buoy->anchor.center().y()));
        if (start.y() < 1 || start.y() > view.size.height() - 1) {
            continue;
        }
        QColor color = m_view->palette().color(buoy->isPointedAt() ? QPalette::Highlight : QPalette::WindowText);
        color.setAlphaF(buoy->isPointedAt() ? 1 : lineAlpha);
        QPainterPath line(start);
        const double middle = (start.x() + end.x()) / 2;
        line.cubicTo({middle, start.y()}, {middle, end.y()}, end);
        painter.strokePath(line, QPen(color, 1.2));
        painter.setPen(Qt::NoPen);
        painter.setBrush(color);
        painter.drawEllipse(start, dotRadius, dotRadius);
        if (buoy->isPointedAt() && !m_incoming) {
            color.setAlphaF(markAlpha);
            painter.fillRect(QRectF(view.fromSheet(buoy->anchor.topLeft()), view.fromSheet(buoy->anchor.bottomRight())), color);
        }
    }
}

}
