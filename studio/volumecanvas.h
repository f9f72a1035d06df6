// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/volumes/volumepicture.h"
#include "widgets/canvas.h"

#include <QTimer>

namespace Scenery
{

/// A volume to turn and zoom by mouse or keyboard. It is coarse while it moves, and is refined as soon as it rests.
class VolumeCanvas : public Canvas
{
public:
    VolumeCanvas();
    ~VolumeCanvas() override;

    /// How to steer it, in a sentence or two.
    static QString instructions();

    void setScene(std::shared_ptr<const VolumeScene> scene);
    /// Whether the full picture of the present view is shown.
    bool isRefined() const;

protected:
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    /// The scene moves as if it were dragged by so many degrees, and grows by so many steps.
    void moveBy(QPointF degrees, double zoomSteps);
    void draw(bool isCoarse);

    std::shared_ptr<const VolumeScene> m_scene;
    VolumeView m_view;
    QPointF m_grip;
    QTimer m_rest;
    /// Ends the full picture that is being drawn.
    std::stop_source m_refining;
};

}
