// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/volumecanvas.h"

#include "maps/volumes/volumelegend.h"
#include "studio/gridwork.h"

#include <KLocalizedString>
#include <QMouseEvent>

#include <cmath>
#include <map>

using namespace Qt::StringLiterals;

namespace Scenery
{

VolumeCanvas::VolumeCanvas()
    : Canvas(u"volume"_s, i18n("Picture of the volume"))
{
    constexpr int restMilliseconds = 120;
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::OpenHandCursor);
    m_rest.setSingleShot(true);
    m_rest.setInterval(restMilliseconds);
    // The coarse picture is always shown first.
    connect(&m_rest, &QTimer::timeout, this, [this] { draw(false); });
    whenShown([this] {
        if (m_view.isCoarse) {
            m_rest.start();
        }
    });
}

VolumeCanvas::~VolumeCanvas()
{
    m_refining.request_stop();
}

QString VolumeCanvas::instructions()
{
    return i18n("Drag or use the arrow keys to turn the volume. Scroll, or press + and −, to zoom. Home goes back to the first view.");
}

void VolumeCanvas::setScene(std::shared_ptr<const VolumeScene> scene)
{
    m_scene = std::move(scene);
    draw(true);
}

bool VolumeCanvas::isRefined() const
{
    return !m_view.isCoarse && isCurrent();
}

void VolumeCanvas::draw(bool isCoarse)
{
    m_rest.stop();
    std::exchange(m_refining, {}).request_stop();
    m_view.isCoarse = isCoarse;
    if (!m_scene) {
        return;
    }
    setPainter([scene = m_scene, wanted = m_view, stop = m_refining.get_token()](const Frame &frame) {
        VolumeView view = wanted;
        view.medium = mediumOf(frame);
        const QSize size = frame.size * frame.pixelRatio;
        QImage picture;
        try {
            picture = drawVolume(*scene, view, size, threadRenderer(), [&](qint64, qint64) {
                if (!view.isCoarse && stop.stop_requested()) {
                    throw WorkStopped();
                }
            });
        } catch (const WorkStopped &) {
            view.isCoarse = true;
            picture = drawVolume(*scene, view, size, threadRenderer());
        }
        paintVolumeMarks(picture, *scene, view);
        return picture;
    });
}

void VolumeCanvas::moveBy(QPointF degrees, double zoomSteps)
{
    m_view.turn = std::remainder(m_view.turn - degrees.x(), 360);
    m_view.tilt = std::clamp(m_view.tilt + degrees.y(), -90.0, 90.0);
    m_view.zoom = std::clamp(m_view.zoom * std::pow(1.25, zoomSteps), 0.5, VolumeView::mostZoom);
    draw(true);
}

void VolumeCanvas::resizeEvent(QResizeEvent *)
{
    draw(true);
}

void VolumeCanvas::wheelEvent(QWheelEvent *event)
{
    moveBy({}, 1.0 * event->angleDelta().y() / static_cast<int>(QWheelEvent::DefaultDeltasPerStep));
}

void VolumeCanvas::mousePressEvent(QMouseEvent *event)
{
    m_grip = event->position();
}

void VolumeCanvas::mouseMoveEvent(QMouseEvent *event)
{
    // The volume's near side about keeps up with the pointer.
    const double degreesPerPixel = 150 / (m_view.zoom * std::min(width(), height()));
    moveBy((event->position() - std::exchange(m_grip, event->position())) * degreesPerPixel, 0);
}

void VolumeCanvas::keyPressEvent(QKeyEvent *event)
{
    constexpr double degrees = 10;
    const std::map<int, QPointF> turns{
        {Qt::Key_Left, {-degrees, 0}}, {Qt::Key_Right, {degrees, 0}}, {Qt::Key_Up, {0, -degrees}}, {Qt::Key_Down, {0, degrees}}};
    const int key = event->key();
    if (turns.contains(key)) {
        moveBy(turns.at(key), 0);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        moveBy({}, key == Qt::Key_Minus ? -1 : 1);
    } else if (key == Qt::Key_Home) {
        m_view = {};
        draw(true);
    } else {
        Canvas::keyPressEvent(event);
    }
}

}
