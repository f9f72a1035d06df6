// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/executor.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "support/files.h"
#include "tests/harness/desktoptest.h"
#include "tests/harness/storelock.h"
#include "thumbnailer/icons/typemark.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QMimeDatabase>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// What could make the real Dolphin show a wrong picture, or draw one in vain.
class IdentityFaultsTest : public DesktopTest
{
    Q_OBJECT

    static QImage iconOf(const QString &path)
    {
        const QFileInfo file(path);
        const ItemKind kind = file.isDir() ? ItemKind::Folder : ItemKind::File;
        return thumbnailOf({Location::fromText(path), kind, {}, QMimeDatabase().mimeTypeForFile(file).name()}, 64, currentChoices());
    }

    /// Whether a KIO worker of this profile has loaded the plugin.
    static bool isInAWorker(const QByteArray &plugin)
    {
        return std::ranges::any_of(listFolder(u"/proc"_s), [&](const QString &process) {
            const auto holds = [&](const QString &name, const QByteArray &text) {
                QFile file(u"/proc/%1/%2"_s.arg(process, name));
                return file.open(QIODevice::ReadOnly) && file.readAll().contains(text);
            };
            return process.toInt() > 0 && holds(u"cmdline"_s, qgetenv("XDG_RUNTIME_DIR")) && holds(u"maps"_s, plugin);
        });
    }

private Q_SLOTS:
    void init()
    {
        resetDesktop();
    }

    /// First, since a worker can outlive its Dolphin for a moment.
    void thePreviewersDrawNothingThatTheViewDrawsItself()
    {
        const QString file = m_profile.write(u"once/notes.txt"_s, "text");
        const QString folder = makeFolder(u"once/Letters"_s);
        QImage photo(200, 200, QImage::Format_RGB32);
        photo.fill(Qt::darkGreen);
        const Dolphin dolphin(m_screen, makeFolder(u"empty"_s));
        QVERIFY(eventually([&] { return identifyFolder(Location::fromText(m_profile.path(u"empty"_s))).remembered; }));
        QVERIFY(photo.save(m_profile.path(u"once/zoo.png"_s))); // Its preview is the last to be made.
        dolphin.go(m_profile.path(u"once"_s));
        QVERIFY(appears(dolphin, iconOf(file)) && appears(dolphin, iconOf(folder)) && appears(dolphin, photo.copy(0, 0, 30, 30)));
        QVERIFY(!isInAWorker("sceneryfiles") && !isInAWorker("sceneryfolders"));

        QVERIFY(succeeds({"config", "set", "fullIcons", "false"}));
        QVERIFY(eventually([] { return isInAWorker("sceneryfiles"); }));
        QVERIFY(readFile(m_profile.path(u"../config/dolphinrc"_s), 1 << 20).contains("sceneryfiles,sceneryfolders"));
    }

    void pinsOutlastALockedStore()
    {
        const QString file = m_profile.write(u"locked/notes.txt"_s, "text");
        const QString folder = makeFolder(u"locked/Letters"_s);
        const QImage unpinnedFile = iconOf(file);
        const QImage unpinnedFolder = iconOf(folder);
        pinIcon({u"notes.txt"_s}, 5);
        pinBackdrop({Location::fromText(folder)}, {.seed = 5});
        const QImage pinnedFile = iconOf(file);
        const QImage pinnedFolder = iconOf(folder);
        const QImage themesFolder = typeMark(QMimeDatabase().mimeTypeForFile(folder), 64, {}).copy(16, 30, 32, 16);
        const Dolphin dolphin(m_screen, QFileInfo(m_profile.write(u"first/notes.txt"_s, "text")).path());
        QVERIFY(appears(dolphin, pinnedFile));

        std::optional<StoreLock> lock(std::in_place);
        dolphin.go(m_profile.path(u"locked"_s));
        QVERIFY(appears(dolphin, pinnedFile) && appears(dolphin, themesFolder));
        for (int reload = 0; reload < 12; ++reload) {
            dolphin.trigger(u"view_redisplay"_s);
            QTest::qWait(400);
            QVERIFY(!isShown(dolphin, unpinnedFile) && !isShown(dolphin, unpinnedFolder));
        }
        QCOMPARE_LE(dolphin.threadCount("scenery"), Executor::mostThreads);

        // One that starts now knows no pins, and so shows the theme's icons.
        const Dolphin late(m_screen, m_profile.path(u"locked"_s), {.geometry = {1000, 0, 600, 600}});
        QVERIFY(appears(late, themesFolder) && !isShown(late, unpinnedFile));

        lock.reset();
        for (const Dolphin *each : {&dolphin, &late}) {
            QVERIFY(appears(*each, pinnedFile) && appears(*each, pinnedFolder));
        }
    }

    void aNewFolderAtAnOldPathHasItsOwnIcon()
    {
        const QString plan = makeFolder(u"work/plan"_s);
        const Dolphin dolphin(m_screen, plan);
        QVERIFY(eventually([&] { return identifyFolder(Location::fromText(plan)).remembered; }));
        dolphin.go(m_profile.path(u"work"_s));
        const QImage before = iconOf(plan);
        QVERIFY(appears(dolphin, before));

        QVERIFY(QDir().rename(plan, plan + ".old"_L1) && QDir().mkdir(plan));
        QCOMPARE_GT(meanDifference(iconOf(plan), before), 2);
        QVERIFY(appears(dolphin, iconOf(plan)) && appears(dolphin, iconOf(plan + ".old"_L1)));
    }

    void theMarkIsOfTheTypeThatDolphinHasFound_data()
    {
        QTest::addColumn<QStringList>("variables");
        QTest::newRow("private route") << QStringList();
        QTest::newRow("public route") << QStringList{u"SCENERY_PUBLIC_ONLY=1"_s};
    }

    void theMarkIsOfTheTypeThatDolphinHasFound()
    {
        QFETCH(QStringList, variables);
        QByteArray stream(188 * 6, '\0');
        for (qsizetype packet = 0; packet < stream.size(); packet += 188) {
            stream[packet] = 'G';
        }
        const QStringList files = {m_profile.write(u"typed/backup"_s, "#!/bin/sh\necho\n"), m_profile.write(u"typed/news.ts"_s, stream),
                                   m_profile.write(u"typed/main.ts"_s, "<?xml version=\"1.0\"?>\n<TS version=\"2.1\"></TS>\n"),
                                   m_profile.write(u"typed/mine.key"_s, "-----BEGIN PGP PUBLIC KEY BLOCK-----\n")};
        // Dolphin 26.08 itself takes the key for a presentation, so the types are those that a stock Dolphin finds.
        QHash<QString, QString> types;
        {
            const Dolphin stock(m_screen, m_profile.path(u"typed"_s), {.stock = true});
            stock.trigger(u"show_preview"_s);
            for (const QString &file : files) {
                eventually([&] { return !(types[file] = stock.probe(u"TypeOf"_s, {file}).toString()).isEmpty(); });
                QVERIFY2(!types[file].isEmpty(), qPrintable(file));
            }
            stock.trigger(u"show_preview"_s);
        }
        QCOMPARE_GE(std::ranges::count_if(files, [&](const QString &file) { return types[file] != typeOfName(file).name(); }), 2);
        const Dolphin dolphin(m_screen, m_profile.path(u"typed"_s), {.variables = variables});
        dolphin.trigger(u"show_preview"_s);
        dolphin.trigger(u"view_zoom_in"_s);
        dolphin.trigger(u"view_zoom_in"_s);
        for (const QString &file : files) {
            const QImage icon = thumbnailOf({Location::fromText(file), ItemKind::File, {}, types[file]}, 64, currentChoices());
            QVERIFY2(appears(dolphin, icon), qPrintable(file));
        }
    }
};

QTEST_MAIN(IdentityFaultsTest)

#include "identityfaultstest.moc"
