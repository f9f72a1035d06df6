// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/settings/settings.h"
#include "profile/store/store.h"
#include "support/files.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"

#include <QDir>
#include <QTest>

namespace Scenery::Testing
{

/// What tests of the real Dolphin share. With SCENERY_SCREENSHOTS naming a folder, they leave pictures there to look at.
class DesktopTest : public QObject
{
protected:
    explicit DesktopTest(QSize screen = {1600, 1000})
        : m_screen(screen)
    {
    }

    /// Back to the light scheme, and to no settings or pins.
    void resetDesktop()
    {
        PrivateBus::killService();
        QFile::remove(settingsPath());
        discardData();
        resetDolphinSettings();
        applyColorScheme(false);
    }

    QString makeFolder(const QString &relative) const
    {
        QDir().mkpath(m_profile.path(relative));
        return m_profile.path(relative);
    }

    /// Puts one of the real files in scripts/samples/, or its first bytes, below the home folder, and returns its path.
    QString copySample(const QString &sample, const QString &relative, qsizetype length = -1) const
    {
        return m_profile.write(relative, readFile(sourcePath(u"scripts/samples/" + sample), 1 << 20).mid(0, length));
    }

    static bool succeeds(const QByteArrayList &arguments)
    {
        const Outcome outcome = scenery(arguments);
        if (outcome.status != 0) {
            qWarning() << outcome.err;
        }
        return outcome.status == 0;
    }

    void keepScreenshot(const char *name) const
    {
        if (const QString folder = qEnvironmentVariable("SCENERY_SCREENSHOTS"); !folder.isEmpty()) {
            m_screen.grab().save(folder + u'/' + QLatin1StringView(name) + u".png");
        }
    }

    /// Dolphin asks for 128 px, and shows 64.
    static QImage halved(const QImage &icon)
    {
        return icon.scaled(64, 64, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }

    static bool isShown(const Dolphin &dolphin, const QImage &icon)
    {
        return !findIcon(dolphin.grabPane(), icon, 6).isEmpty();
    }

    bool comesToBe(bool shown, const Dolphin &dolphin, const QImage &icon) const
    {
        const bool done = eventually([&] { return isShown(dolphin, icon) == shown; });
        if (!done) {
            keepScreenshot("failure");
        }
        return done;
    }

    bool appears(const Dolphin &dolphin, const QImage &icon) const
    {
        return comesToBe(true, dolphin, icon);
    }

    bool vanishes(const Dolphin &dolphin, const QImage &icon) const
    {
        return comesToBe(false, dolphin, icon);
    }

    Profile m_profile;
    PrivateBus m_bus;
    Screen m_screen;
};

}
