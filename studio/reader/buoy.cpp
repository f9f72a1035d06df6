// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/buoy.h"

#include "support/bytes.h"

#include <KLocalizedString>
#include <QKeyEvent>
#include <QPainter>
#include <QtMath>

using namespace Qt::StringLiterals;

namespace Scenery
{

Seed tearOf(const QString &note)
{
    return hash(toBytes(titleOfNote(note)).toStdString());
}

Buoy::Buoy(const QString &note, bool incoming, QWidget *parent)
    : QAbstractButton(parent)
    , m_spot{note}
{
    const QString title = printable(titleOfNote(note));
    setObjectName(incoming ? "incoming" : "outgoing");
    setAccessibleName(incoming ? i18n("Linked from %1", title) : i18n("Links to %1", title));
    setToolTip("<p style='white-space:pre'>"_L1 + printable(note).toHtmlEscaped());
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
}

void Buoy::setContent(const Spot &spot, const std::shared_ptr<const Sheet> &sheet)
{
    if (spot != m_spot || sheet != m_sheet) {
        m_spot = spot;
        m_sheet = sheet;
        m_picture = {};
        update();
    }
}

const Spot &Buoy::spot() const
{
    return m_spot;
}

bool Buoy::isPointedAt() const
{
    return underMouse() || hasFocus();
}

QRectF Buoy::fragmentRect() const
{
    return geometry().adjusted(0, 0, 0, -captionHeight);
}

void Buoy::setOpacity(double opacity)
{
    m_opacity = opacity;
    update();
}

bool Buoy::event(QEvent *event)
{
    constexpr std::array pointings = {QEvent::Enter, QEvent::Leave, QEvent::FocusIn, QEvent::FocusOut};
    if (std::ranges::count(pointings, event->type()) > 0) {
        parentWidget()->update(); // It marks the link.
    } else if (event->type() == QEvent::Resize || event->type() == QEvent::DevicePixelRatioChange) {
        m_picture = {};
    } else if (event->type() == QEvent::KeyPress) {
        if (const int key = static_cast<QKeyEvent *>(event)->key(); key == Qt::Key_Return || key == Qt::Key_Enter) {
            click();
            return true;
        }
    }
    return QAbstractButton::event(event);
}

void Buoy::paintEvent(QPaintEvent *)
{
    const QRectF place({}, fragmentRect().size());
    if (m_sheet && m_picture.isNull()) {
        const double pixels = scale * devicePixelRatio();
        const QRectF part = m_sheet->partAround(m_spot, place.size() / scale);
        QImage page = m_sheet->paint({(part.topLeft() * pixels).toPoint(), (part.size() * pixels).toSize()}, pixels);
        page.setDevicePixelRatio(devicePixelRatio());
        m_picture = QImage(size() * devicePixelRatio(), QImage::Format_ARGB32_Premultiplied);
        m_picture.setDevicePixelRatio(devicePixelRatio());
        m_picture.fill(Qt::transparent);
        QPainter painter(&m_picture);
        Fragment{page, place, tearOf(m_spot.note)}.paint(painter, place, palette());
    }
    QPainter painter(this);
    painter.setOpacity(m_opacity);
    painter.drawImage(0, 0, m_picture);
    const QRectF caption = QRectF(0, place.bottom() - 2, width(), captionHeight).adjusted(Fragment::tearDepth, 0, -Fragment::tearDepth, 0);
    const QString title = fontMetrics().elidedText(printable(titleOfNote(m_spot.note)), Qt::ElideMiddle, qFloor(caption.width()));
    QFont font = this->font();
    font.setUnderline(isPointedAt());
    painter.setFont(font);
    painter.setPen(palette().color(isPointedAt() ? QPalette::Link : QPalette::WindowText));
    painter.drawText(caption, Qt::AlignCenter, title);
}

}
