// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/host.h"
#include "support/guard.h"
#include "support/pixmapiconengine.h"
#include "thumbnailer/icons/iconnames.h"

#include <QIconEnginePlugin>

namespace Scenery
{

/// Draws the icons and badges whose names come from iconnames.h.
class IconEnginePlugin : public QIconEnginePlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QIconEngineFactoryInterface_iid FILE "scenerybadge.json")

public:
    /// The icon tells its name, because Dolphin takes one that does not for missing from the theme.
    QIconEngine *create(const QString &name) override
    {
        const auto source = [name](const QSize &size, QIcon::Mode, QIcon::State, qreal scale) {
            QPixmap picture;
            const int side = qRound(std::min(size.width(), size.height()) * scale);
            const auto draw = [&](const Choices &choices, quint64) { return Drawing{namedIcon(name, side, choices)}; };
            logFailure([&] { picture = hostPictures().pixmapNow({name + QString::number(side), {}, draw}); });
            picture.setDevicePixelRatio(scale);
            return picture;
        };
        return isSceneryIconName(name) ? new PixmapIconEngine(source, name) : nullptr;
    }
};

}

#include "iconengine.moc"
