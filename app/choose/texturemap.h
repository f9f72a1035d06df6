// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/preview/backdroppreview.h"
#include "widgets/worker.h"

#include <QWidget>

class QProgressBar;

namespace Scenery
{

/// The map of a style's backdrops, to point at with the mouse or the arrow keys. It is made on another thread.
class TextureMap : public QWidget
{
public:
    struct Listener {
        /// Hears nothing when the mouse leaves.
        std::function<void(const std::optional<BackdropDesign> &)> pointed;
        std::function<void(const BackdropDesign &)> picked;
        std::function<void(const QString &)> failed;
    };

    explicit TextureMap(const Listener &listener);

    /// The spot of @p present is marked, if the map has it.
    void load(const BackdropPreviewRequest &request, const BackdropDesign &present);
    bool isReady() const;

protected:
    void paintEvent(QPaintEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void receive(const std::shared_ptr<const BackdropPreview> &map, const BackdropDesign &present);
    void pointAt(QPointF position);

    Listener m_listener;
    std::shared_ptr<const BackdropPreview> m_map;
    QImage m_picture;
    QPointF m_spot;
    /// Whether the spot has been pointed at, or is the folder's present one.
    bool m_marked = false;
    QProgressBar *m_progress;
    Worker m_worker;
};

}
