// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/iconfinder.h"

#include <QPaintEngine>
#include <QPainter>

namespace Scenery
{
namespace
{

class WatchingEngine : public QPaintEngine
{
public:
    WatchingEngine()
        : QPaintEngine(AllFeatures)
    {
    }

    QRect found() const
    {
        return m_found;
    }

    void drawPixmap(const QRectF &rect, const QPixmap &, const QRectF &) override
    {
        if (qRound(rect.width()) == qRound(rect.height())) {
            m_found = painter()->worldTransform().mapRect(rect).toRect();
        }
    }

    bool begin(QPaintDevice *) override
    {
        return true;
    }

    bool end() override
    {
        return true;
    }

    Type type() const override
    {
        return User;
    }

    // Qt would turn some of these into pixmaps, and warn about others.
    void updateState(const QPaintEngineState &) override
    {
    }
    void drawImage(const QRectF &, const QImage &, const QRectF &, Qt::ImageConversionFlags) override
    {
    }
    void drawTiledPixmap(const QRectF &, const QPixmap &, const QPointF &) override
    {
    }
    void drawPath(const QPainterPath &) override
    {
    }
    void drawPolygon(const QPointF *, int, PolygonDrawMode) override
    {
    }
    void drawPolygon(const QPoint *, int, PolygonDrawMode) override
    {
    }
    void drawTextItem(const QPointF &, const QTextItem &) override
    {
    }

private:
    QRect m_found;
};

/// A painter needs a device, though nothing is drawn into it.
struct WatchingImage : QImage {
    using QImage::QImage;

    QPaintEngine *paintEngine() const override
    {
        return &engine;
    }

    mutable WatchingEngine engine;
};

}

QRect findPaintedIcon(const std::function<void(QPainter &)> &paint)
{
    WatchingImage device(1, 1, QImage::Format_RGB32);
    QPainter painter(&device);
    paint(painter);
    painter.end();
    return device.engine.found();
}

}
