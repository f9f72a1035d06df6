// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/pixmapiconengine.h"

#include <QIconEnginePlugin>
#include <QImageReader>

namespace Scenery
{

/**
 * A PNG file as an icon that has a name, for the files that the service hands to Konsole.
 *
 * Konsole changes a tab's icon only when the icon's name differs, and Qt's own icons from files have none.
 */
class TabIconEnginePlugin : public QIconEnginePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QIconEngineFactoryInterface_iid FILE "scenerytab.json")

public:
    /// It reads the file at once, because the service deletes it when the tab gets another.
    QIconEngine *create(const QString &fileName) override
    {
        const QImage picture = QImageReader(fileName, "png").read();
        const auto source = [picture](const QSize &size, QIcon::Mode, QIcon::State, qreal scale) {
            return QPixmap::fromImage(picture.scaled(size * scale, Qt::KeepAspectRatio, Qt::SmoothTransformation));
        };
        return new PixmapIconEngine(picture.isNull() ? PixmapIconEngine::Source() : source, fileName);
    }
};

}

#include "tabiconengine.moc"
