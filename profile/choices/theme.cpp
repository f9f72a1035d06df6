// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/choices/theme.h"

#include "color/contrast.h"
#include "support/files.h"
#include "textures/core/tone.h"

#include <KConfig>
#include <KConfigGroup>
#include <QColor>
#include <QStandardPaths>

#include <mutex>

using namespace Qt::StringLiterals;

namespace Scenery
{

QString themePath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/kdeglobals"_L1;
}

Theme currentTheme()
{
    static std::mutex mutex;
    static std::optional<FileStamp> loaded;
    static Theme theme;

    const FileStamp stamp = stampOf(themePath());
    const std::scoped_lock lock(mutex);
    if (stamp != loaded) {
        const KConfig globals(u"kdeglobals"_s, KConfig::NoGlobals);
        const auto color = [&](const char *key, Rgb fallback) {
            const QString text = globals.group(u"Colors:View"_s).readEntry(key, QString());
            const QStringList parts = text.split(u',');
            const QColor read = parts.size() < 3 ? QColor::fromString(text) : QColor(parts[0].toInt(), parts[1].toInt(), parts[2].toInt());
            return read.isValid() ? fromPixel(read.rgb()) : fallback;
        };
        theme = {isDarkScheme(color("ForegroundNormal", Tone().text), color("BackgroundNormal", Tone().background)),
                 globals.group(u"Icons"_s).readEntry("Theme", QString())};
        loaded = stamp;
    }
    return theme;
}

}
