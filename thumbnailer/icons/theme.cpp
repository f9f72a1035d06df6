// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/theme.h"

#include "support/files.h"

#include <KConfig>
#include <KConfigGroup>
#include <QColor>
#include <QStandardPaths>

#include <mutex>

using namespace Qt::StringLiterals;

namespace Scenery
{

Theme currentTheme()
{
    static std::mutex mutex;
    static std::optional<FileStamp> loaded;
    static Theme theme;

    const FileStamp stamp = stampOf(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/kdeglobals"_L1);
    const std::scoped_lock lock(mutex);
    if (stamp != loaded) {
        const KConfig globals(u"kdeglobals"_s, KConfig::NoGlobals);
        const QString background = globals.group(u"Colors:View"_s).readEntry("BackgroundNormal", u"255,255,255"_s);
        const QStringList channels = background.split(u',');
        const QColor colour =
            channels.size() < 3 ? QColor::fromString(background) : QColor(channels[0].toInt(), channels[1].toInt(), channels[2].toInt());
        theme = {colour.isValid() && qGray(colour.rgb()) < 128, globals.group(u"Icons"_s).readEntry("Theme", QString())};
        loaded = stamp;
    }
    return theme;
}

}
