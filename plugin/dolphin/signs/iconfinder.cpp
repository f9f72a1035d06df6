// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/signs/iconfinder.h"

#include <QPaintEngine>
#include <QPainter>
#include <QWidget>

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

/// Has the measures of a widget, and no pixels.
class WatchingDevice : public QPaintDevice
{
public:
    WatchingDevice(const QWidget *widget, QPaintEngine *engine)
        : m_widget(widget)
        , m_engine(engine)
    {
    }

    QPaintEngine *paintEngine() const override
    {
        return m_engine;
    }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        switch (metric) {
        case PdmWidth:
            return m_widget->width();
        case PdmHeight:
            return m_widget->height();
        case PdmDepth:
            return m_widget->depth();
        case PdmDpiX:
        case PdmPhysicalDpiX:
            return m_widget->logicalDpiX();
        case PdmDpiY:
        case PdmPhysicalDpiY:
            return m_widget->logicalDpiY();
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return qRound(devicePixelRatioFScale());
        default:
            return 0;
        }
    }

private:
    const QWidget *m_widget;
    QPaintEngine *m_engine;
};

}

QRect findPaintedIcon(const QWidget *widget, const std::function<void(QPainter &)> &paint)
{
    WatchingEngine engine;
    WatchingDevice device(widget, &engine);
    QPainter painter(&device);
    paint(painter);
    painter.end();
    return engine.found();
}

}
