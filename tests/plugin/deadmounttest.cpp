// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/desktoptest.h"
#include "tests/harness/stalledmount.h"
#include "thumbnailer/icons/fileicon.h"

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The real Dolphin beside a FUSE mount that hangs. It shows no folder of that mount, since it makes calls into those itself.
class DeadMountTest : public DesktopTest
{
    Q_OBJECT

    /// Takes the mount away first, which lets a Dolphin that hangs in it die.
    template<typename Work>
    void withMount(Work work)
    {
        std::optional<Dolphin> dolphin;
        StalledMount mount(m_profile.path(u"server"_s), m_profile.path(u"mounts/dead"_s));
        if (!mount.isMounted()) {
            QSKIP("This user cannot mount FUSE file systems.");
        }
        work(dolphin, mount);
        QVERIFY(mount.isStalled());
    }

private Q_SLOTS:
    void init()
    {
        resetDesktop();
    }

    void theGuiThreadReadsNoSettings_data()
    {
        QTest::addColumn<bool>("fromTheStart");
        QTest::newRow("at the start") << true;
        QTest::newRow("for a badge") << false;
    }

    void theGuiThreadReadsNoSettings()
    {
        QFETCH(bool, fromTheStart);
        withMount([&](std::optional<Dolphin> &started, StalledMount &mount) {
            m_profile.write(u"server/sceneryrc"_s, "depth=2\n");
            QVERIFY(QFile::link(m_profile.path(u"mounts/dead/sceneryrc"_s), settingsPath()));
            const Settings settings = *currentSettings();
            m_profile.write(u"first/empty.txt"_s, "");
            m_profile.write(u"second/blank.txt"_s, "");
            m_profile.write(u"second/void.cpp"_s, "");
            if (fromTheStart) {
                mount.stall();
            }
            const Dolphin &dolphin = started.emplace(m_screen, m_profile.path(u"first"_s));
            if (!fromTheStart) {
                QVERIFY(appears(dolphin, fileIcon(u"empty.txt"_s, settings, {.size = 64, .typeMark = true})));
                mount.stall();
                dolphin.go(m_profile.path(u"second"_s));
                QVERIFY(appears(dolphin, fileIcon(u"blank.txt"_s, settings, {.size = 64, .typeMark = true})));
                // The first icon of a type is drawn on a thread, which hangs with the settings. So it is the theme's, with a badge.
                QVERIFY(appears(dolphin, fileIcon(u"void.cpp"_s, settings, {.size = 22})));
            }
        });
    }
};

QTEST_MAIN(DeadMountTest)

#include "deadmounttest.moc"
