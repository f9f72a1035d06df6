// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/executor.h"
#include "hosting/picturecache.h"
#include "tests/harness/desktoptest.h"
#include "tests/harness/links.h"
#include "tests/harness/stalledmount.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/thumbnail/thumbnail.h"

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The real Dolphin beside a FUSE mount that hangs. It shows no folder of that mount, since it makes calls into those itself.
class DeadMountTest : public DesktopTest
{
    Q_OBJECT

public:
    DeadMountTest()
        : DesktopTest({2560, 1440})
    {
    }

private:
    /// Takes the mount away first, which lets a Dolphin that hangs in it die.
    template<typename Work>
    void withMount(Work work)
    {
        std::optional<Dolphin> dolphin;
        StalledMount mount(m_profile.path(u"server"_s), m_profile.path(u"mounts/dead"_s));
        if (!mount.isMounted()) {
            QSKIP(needsFuse);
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
        QTest::newRow("later") << false;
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
                QVERIFY(appears(dolphin, fileIcon(u"void.cpp"_s, settings, {.size = 64, .typeMark = true})));
            }
        });
    }

    void fiveHundredLinksIntoItCostOneThread_data()
    {
        QTest::addColumn<bool>("toFolders");
        QTest::newRow("files") << false;
        QTest::newRow("folders") << true;
    }

    void fiveHundredLinksIntoItCostOneThread()
    {
        QFETCH(bool, toFolders);
        withMount([&](std::optional<Dolphin> &started, StalledMount &mount) {
            const QString links = makeLinksInto(m_profile, u"server"_s, u"mounts/dead"_s, 500, toFolders);
            const QString other = makeFolder(u"other/Letters"_s);
            Dolphin &dolphin = started.emplace(m_screen, links, DolphinOptions{.geometry = {0, 0, 2560, 1440}});
            showAllAtOnce(dolphin, 500);
            // KIO itself looks at the links to folders when a view leaves their folder or closes. So the other folder opens in a tab.
            dolphin.probe(u"OpenTab"_s, {makeFolder(u"start"_s)});
            mount.stall();

            // Every picture is now drawn anew. With an exclusion, those of files need the mount too.
            QVERIFY(succeeds({"config", "set", "excluded", "~/private"}));
            QVERIFY(eventually([&] { return StalledMount::waitingThreads(dolphin.pid()) > 0; }));
            for (const char *depth : {"1", "2", "3"}) {
                QVERIFY(succeeds({"config", "set", "depth", depth}));
                QTest::qWait(PictureCache::patienceMs);
            }
            QCOMPARE(StalledMount::waitingThreads(dolphin.pid()), 1);
            QCOMPARE_LE(dolphin.threadCount("scenery"), Executor::mostThreads);

            dolphin.trigger(u"activate_next_tab"_s);
            dolphin.go(m_profile.path(u"other"_s));
            QVERIFY(appears(dolphin, thumbnailOf({Location::fromText(other), ItemKind::Folder}, 16, currentChoices())));
            QVERIFY(toFolders || dolphin.quit());
        });
    }
};

QTEST_MAIN(DeadMountTest)

#include "deadmounttest.moc"
