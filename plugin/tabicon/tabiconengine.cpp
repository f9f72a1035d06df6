// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include <QIconEngine>
#include <QIconEnginePlugin>
#include <QImageReader>
#include <QPainter>

namespace Scenery
{

/**
 * A PNG file as an icon that has a name, for the files that the service hands to Konsole.
 *
 * Konsole changes a tab's icon only when the icon's name differs, and Qt's own icons from files have none.
 */
class TabIconEngine : public QIconEngine
{
public:
    TabIconEngine(QString path, QImage picture)
        : m_path(std::move(path))
        , m_picture(std::move(picture))
    {
    }

    QIconEngine *clone() const override
    {
        return new TabIconEngine(m_path, m_picture);
    }

    QString iconName() override
    {
        return m_path;
    }

    bool isNull() override
    {
        return m_picture.isNull();
    }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, scaledPixmap(rect.size(), mode, state, painter->device()->devicePixelRatio()));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode, QIcon::State) override
    {
        return isNull() ? QPixmap() : QPixmap::fromImage(m_picture.scaled(size, Qt::KeepAspectRatio, Qt::SmoothTransformation));
    }

private:
    QString m_path;
    QImage m_picture;
};

class TabIconEnginePlugin : public QIconEnginePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QIconEngineFactoryInterface_iid FILE "scenerytab.json")

public:
    /// It reads the file at once, because the service deletes it when the tab gets another.
    QIconEngine *create(const QString &fileName) override
    {
        return new TabIconEngine(fileName, QImageReader(fileName, "png").read());
    }
};

}

#include "tabiconengine.moc"
