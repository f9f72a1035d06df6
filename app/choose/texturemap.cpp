// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/choose/texturemap.h"

#include "widgets/canvas.h"

#include <KLocalizedString>
#include <QKeyEvent>
#include <QPainter>
#include <QProgressBar>
#include <QVBoxLayout>

namespace Scenery
{

TextureMap::TextureMap(const Listener &listener)
    : m_listener(listener)
    , m_progress(new QProgressBar)
    , m_worker([this](const QString &message) {
        m_progress->hide();
        m_listener.failed(message);
    })
{
    setObjectName("map");
    setAccessibleName(i18n("Map of backdrops"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setCursor(Qt::PointingHandCursor);
    m_progress->setAccessibleName(i18n("Drawing the map"));
    (new QVBoxLayout(this))->addWidget(m_progress, 0, Qt::AlignCenter);
    m_progress->hide();
}

void TextureMap::load(const BackdropPreviewRequest &request, const BackdropDesign &present)
{
    setFixedSize(request.size);
    m_progress->setFixedWidth(request.size.width() / 2);
    m_map.reset();
    update();
    m_worker.start([=, this](const std::stop_token &stop) {
        // A map from the cache reports nothing, so the bar does not flash.
        const auto report = [&](double done) {
            m_worker.post(stop, [this, done] {
                m_progress->setValue(qRound(done * m_progress->maximum()));
                m_progress->show();
            });
        };
        if (auto made = makeBackdropPreview(request, {report, stop})) {
            m_worker.post(stop, [=, this, map = std::make_shared<const BackdropPreview>(std::move(*made))] { receive(map, present); });
        }
        return Worker::Delivery();
    });
}

bool TextureMap::isReady() const
{
    return m_map != nullptr;
}

void TextureMap::receive(const std::shared_ptr<const BackdropPreview> &map, const BackdropDesign &present)
{
    m_map = map;
    m_picture = map->image();
    const std::optional<QPointF> spot = map->spotOf(present);
    m_spot = spot.value_or(map->centerOf({map->request.grid().width / 2, map->request.grid().height / 2}));
    m_marked = spot.has_value();
    m_progress->hide();
    update();
}

void TextureMap::pointAt(QPointF position)
{
    m_spot = m_map->spotAt(position);
    m_marked = true;
    const PixelSize grid = m_map->request.grid();
    const QPoint cell = m_map->cellAt(m_spot);
    setAccessibleDescription(i18n("Column %1 of %2, row %3 of %4", cell.x() + 1, grid.width, cell.y() + 1, grid.height));
    update();
    m_listener.pointed(m_map->designAt(m_spot));
}

void TextureMap::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_map) {
        painter.drawImage(0, 0, m_picture);
    }
    if (m_map && m_marked) {
        // White within black shows on any texture.
        const double radius = m_map->request.patch / 2.0 - 2;
        painter.setRenderHint(QPainter::Antialiasing);
        for (const QPen &pen : {QPen(Qt::black, 4), QPen(Qt::white, 2)}) {
            painter.setPen(pen);
            painter.drawEllipse(m_spot, radius, radius);
        }
    }
    paintOutline(painter, *this);
}

void TextureMap::mouseMoveEvent(QMouseEvent *event)
{
    if (m_map && (!m_marked || m_map->spotAt(event->position()) != m_spot)) {
        pointAt(event->position());
    }
}

void TextureMap::mouseReleaseEvent(QMouseEvent *event)
{
    if (m_map && event->button() == Qt::LeftButton && rect().contains(event->pos())) {
        m_listener.picked(m_map->designAt(event->position()));
    }
}

void TextureMap::leaveEvent(QEvent *)
{
    m_marked = false;
    update();
    m_listener.pointed(std::nullopt);
}

void TextureMap::keyPressEvent(QKeyEvent *event)
{
    const int far = width() + height();
    const QHash<int, QPoint> moves = {{Qt::Key_Left, {-1, 0}},     {Qt::Key_Right, {1, 0}},     {Qt::Key_Up, {0, -1}},
                                      {Qt::Key_Down, {0, 1}},      {Qt::Key_Home, {-far, 0}},   {Qt::Key_End, {far, 0}},
                                      {Qt::Key_PageUp, {0, -far}}, {Qt::Key_PageDown, {0, far}}};
    const bool picks = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space;
    if (!m_map || !(picks || moves.contains(event->key()))) {
        QWidget::keyPressEvent(event);
    } else if (picks && m_marked) {
        m_listener.picked(m_map->designAt(m_spot));
    } else {
        // Nothing is picked that has not been shown.
        const PixelSize grid = m_map->request.grid();
        const QPoint cell = m_map->cellAt(m_spot) + moves.value(event->key());
        pointAt(picks ? m_spot : m_map->centerOf({std::clamp(cell.x(), 0, grid.width - 1), std::clamp(cell.y(), 0, grid.height - 1)}));
    }
}

}
