// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QIconEngine>
#include <QPainter>

namespace Scenery
{

/// An icon that gives a pixmap for each size. Only when it is painted does an icon learn its size in device pixels.
class PixmapIconEngine : public QIconEngine
{
public:
    using Source = std::function<QPixmap(const QSize &size, QIcon::Mode mode, QIcon::State state, qreal scale)>;

    /// Without a source it is a null icon.
    explicit PixmapIconEngine(Source source, QString name = {})
        : m_source(std::move(source))
        , m_name(std::move(name))
    {
    }

    QIconEngine *clone() const override
    {
        return new PixmapIconEngine(m_source, m_name);
    }

    QString iconName() override
    {
        return m_name;
    }

    bool isNull() override
    {
        return !m_source;
    }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, scaledPixmap(rect.size(), mode, state, painter->device()->devicePixelRatio()));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        return scaledPixmap(size, mode, state, 1);
    }

    QPixmap scaledPixmap(const QSize &size, QIcon::Mode mode, QIcon::State state, qreal scale) override
    {
        return m_source ? m_source(size, mode, state, scale) : QPixmap();
    }

private:
    Source m_source;
    QString m_name;
};

}
