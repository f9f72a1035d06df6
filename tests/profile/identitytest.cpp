// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/foldermemory.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/pins/pictures.h"
#include "profile/store/store.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/storelock.h"

#include <QDir>
#include <QTest>

#include <linux/magic.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

using Kind = BackdropPin::Kind;

/// One folder has one identity however it is reached, and two folders never have the same, whatever happened to the store.
class IdentityTest : public QObject
{
    Q_OBJECT

    Location folder(const QString &relative) const
    {
        QDir().mkpath(m_profile->path(relative));
        return Location::fromText(m_profile->path(relative));
    }

    FolderIdentity at(const QString &relative) const
    {
        return identifyFolder(Location::fromText(m_profile->path(relative)));
    }

    static FolderIdentity atUrl(const char *url)
    {
        return identifyFolder(Location::fromText(QString::fromUtf8(url)));
    }

    Seed open(const QString &relative) const
    {
        return rememberFolder(identifyFolder(folder(relative)));
    }

    void move(const QString &from, const QString &to) const
    {
        QDir().mkpath(QFileInfo(m_profile->path(to)).path());
        QVERIFY(QDir().rename(m_profile->path(from), m_profile->path(to)));
    }

    /// As Scenery 0.1, or a later version, would have written it.
    static void storeRow(Seed place, const QByteArray &folder, const QString &choice)
    {
        writeStore([&](const Database &store) {
            store.run("INSERT INTO backdrop_pins VALUES (?, ?, ?)", {static_cast<qint64>(place), folder, choice});
        });
    }

    static int count(const char *table)
    {
        int rows = 0;
        readStore(
            [&](const Database &store) { rows = store.run(QByteArray(table).prepend("SELECT count(*) FROM ").constData())[0][0].toInt(); });
        return rows;
    }

    static QByteArray listing()
    {
        return scenery({"pin", "list"}).out;
    }

    std::unique_ptr<Profile> m_profile;

private Q_SLOTS:
    void init()
    {
        m_profile = std::make_unique<Profile>();
    }

    void aNewFolderLeavesThePinOfOneThatMovedAway_data()
    {
        QTest::addColumn<QString>("destination");
        QTest::addColumn<bool>("opened");
        QTest::addColumn<bool>("differsAtOnce");
        QTest::newRow("near") << u"Archive/Tax"_s << false << true;
        QTest::newRow("hidden, and opened there") << u".attic/Tax"_s << true << true;
        QTest::newRow("hidden") << u".attic/Tax"_s << false << false;
    }

    void aNewFolderLeavesThePinOfOneThatMovedAway()
    {
        QFETCH(QString, destination);
        QFETCH(bool, opened);
        QFETCH(bool, differsAtOnce);
        pinBackdrop({folder(u"Work/New Folder"_s), folder(u"Work/New Folder/sub"_s)}, {.kind = Kind::None});
        move(u"Work/New Folder"_s, destination);
        if (opened) {
            open(destination + "/sub"_L1);
        }
        open(u"Work/New Folder"_s);
        open(u"Work/New Folder/sub"_s);
        if (differsAtOnce) {
            QVERIFY(!at(u"Work/New Folder"_s).pin && !at(u"Work/New Folder/sub"_s).pin);
        }
        unpinBackdrop({folder(u"Work/New Folder/sub"_s), folder(u"Work/New Folder"_s)});
        QVERIFY(at(destination).pin && at(destination + "/sub"_L1).pin);
        QVERIFY(!at(u"Work/New Folder"_s).pin && !at(u"Work/New Folder/sub"_s).pin);
        QVERIFY2(listing().contains(destination.toUtf8()) && !listing().contains("New Folder"), listing().constData());
        QVERIFY(at(destination).seed != at(u"Work/New Folder"_s).seed);
    }

    void openingTheMovedFolderTakesItsSeedBack()
    {
        const Seed seed = open(u"plan"_s);
        move(u"plan"_s, u".attic/plan"_s);
        open(u"plan"_s);
        QCOMPARE(open(u".attic/plan"_s), seed);
        QVERIFY(at(u"plan"_s).seed != seed);
    }

    void aFolderThatIsRestoredKeepsItsPin()
    {
        pinBackdrop({folder(u"Work"_s)}, {.seed = 5});
        folder(u"copy"_s); // Made first, so that it has another inode.
        QVERIFY(QDir().rmdir(m_profile->path(u"Work"_s)));
        move(u"copy"_s, u"Work"_s);
        QVERIFY(at(u"Work"_s).pin);
        applyToSubfolders({folder(u"Work"_s)}, true);
        QCOMPARE(listing(), "backdrop\t~/Work\tseed=0000000000000005 subfolders look=1\n");
    }

    void exceptionsEndWithThePinOfAFolderThatMoved_data()
    {
        QTest::addColumn<QString>("then");
        for (const char *then : {"nothing", "opened", "exception renamed", "deleted"}) {
            QTest::newRow(then) << QString::fromLatin1(then);
        }
    }

    void exceptionsEndWithThePinOfAFolderThatMoved()
    {
        QFETCH(QString, then);
        applyToSubfolders({folder(u"A"_s)}, true);
        unpinBackdrop({folder(u"A/sub"_s)});
        move(u"A"_s, u"B"_s);
        if (then == "exception renamed"_L1) {
            move(u"B/sub"_s, u"B/other"_s);
        } else if (then != "nothing"_L1) {
            open(u"B"_s);
            QVERIFY(listing().contains("~/B/sub\tautomatic"));
        }
        if (then == "deleted"_L1) {
            QVERIFY(QDir(m_profile->path(u"B"_s)).removeRecursively());
        }
        QCOMPARE(scenery({"unpin", "backdrop", "~/B"}).status, 0);
        QCOMPARE(listing(), QByteArray());
    }

    void otherWaysToAFolderGiveItsIdentity()
    {
        const Location work = folder(u"Desktop/Work"_s);
        QCOMPARE(scenery({"pin", "backdrop", "desktop:/Work", "--none"}).status, 0);
        QCOMPARE(listing(), "backdrop\t~/Desktop/Work\tnone look=1\n");
        QVERIFY(atUrl("desktop:/Work").pin && identifyFolder({u"admin://"_s, work.path}).pin);
        QCOMPARE(scenery({"pin", "backdrop", "desktop:/Missing", "--none"}).status, 2);

        const auto throughFuse = [](const char *path) { return atUrl(qgetenv("XDG_RUNTIME_DIR").append(path).constData()).seed; };
        QCOMPARE(throughFuse("/kio-fuse-AbCdEf/sftp/me@server/srv/a b"), atUrl("sftp://server/srv/a%20b").seed);
        QCOMPARE(throughFuse("/kio-fuse-uvwxyz/sftp/server:2201/srv"), atUrl("sftp://server:2201/srv").seed);
        QCOMPARE(throughFuse("/kio-fuse-AbCdEf/tar/home/a.tar/b"), atUrl("tar:/home/a.tar/b").seed);
    }

    void aFolderWhoseNameEndsInAColonIsNoUrl()
    {
        const QByteArrayList atHome = {"--chdir", m_profile->path().toUtf8()};
        QCOMPARE(scenery({"pin", "backdrop", "c:/", "--none"}, {}, atHome).status, 2);
        folder(u"c:"_s);
        folder(u"notes:/2026"_s);
        QCOMPARE(scenery({"pin", "backdrop", "c:/", "notes:/2026", "trash:/", "--none"}, {}, atHome).status, 0);
        QVERIFY(at(u"c:"_s).pin && at(u"notes:/2026"_s).pin && atUrl("trash:/").pin);
    }

    void eachPortIsAPlace()
    {
        QCOMPARE(seedText(atUrl("sftp://server:22/srv").seed), u"84f66e8744751d02"_s);
        QCOMPARE(atUrl("webdavs://server:443/a").seed, atUrl("webdavs://server/a").seed);
        QVERIFY(atUrl("sftp://server:2201/srv").seed != atUrl("sftp://server:2202/srv").seed);
        QCOMPARE(scenery({"pin", "backdrop", "sftp://server/srv", "sftp://[::1]:2201/srv", "--none"}).status, 0);
        QVERIFY(atUrl("sftp://[::1]:2201/srv").pin && !atUrl("sftp://[::1]:2202/srv").pin && !atUrl("sftp://server:2201/srv").pin);
    }

    void pinsFromBeforePortsAndAliasesSurvive()
    {
        const QString choice = uR"({"kind":"none","look":1,"subfolders":true})"_s;
        storeRow(atUrl("sftp://server/srv").seed, "sftp://server/srv", choice);
        storeRow(childSeed(rootSeed(u"desktop://"_s), u"Work"_s), "desktop:///Work", choice);
        folder(u"Desktop/Work/below"_s);
        QVERIFY(atUrl("sftp://server:2201/srv").pin && atUrl("sftp://server:2202/srv/below").pin && !atUrl("sftp://server:2201/").pin);
        QVERIFY(atUrl("desktop:/Work").pin && at(u"Desktop/Work/below"_s).pin && !at(u"Desktop"_s).pin);

        QCOMPARE(scenery({"unpin", "backdrop", "sftp://server:2201/srv", "~/Desktop/Work"}).status, 0);
        QCOMPARE(listing(), "backdrop\tsftp://server/srv\tnone subfolders look=1\nbackdrop\tsftp://server:2201/srv\tautomatic look=1\n");
    }

    void pinsOfALaterVersionAreKeptAndSkipped()
    {
        QImage photo(4, 4, QImage::Format_RGB32);
        photo.fill(Qt::red);
        QVERIFY(photo.save(m_profile->path(u"photo.png"_s)));
        const QString picture = storePicture(m_profile->path(u"photo.png"_s));
        QFile copy(dataFolder() + "/pictures/"_L1 + picture);
        QVERIFY(copy.open(QIODevice::ReadOnly) && copy.setFileTime(QDateTime::currentDateTime().addDays(-2), QFile::FileModificationTime));
        storeRow(open(u"later"_s), "~/later", uR"({"kind":"picture","look":99,"picture":"%1","subfolders":true})"_s.arg(picture));
        storeRow(open(u"marble"_s), "~/marble", uR"({"kind":"texture","look":1,"seed":"1","style":"marble"})"_s);
        writeStore([](const Database &store) { store.run("INSERT INTO icon_pins VALUES (?, 3, 99, NULL)", {"later.txt"_ba}); });

        QCOMPARE(scenery({"pin", "backdrop", folder(u"later/below"_s).path.toUtf8(), "--none"}).status, 0);
        QCOMPARE(scenery({"pin", "icon", "a.txt", "--variation", "2"}).status, 0);
        const Outcome list = scenery({"pin", "list"});
        QCOMPARE(list.out, "icon\ta.txt\tvariation=2 look=1\nbackdrop\t~/later/below\tnone look=1\n");
        QVERIFY2(list.status == 0 && list.err.contains("3 pins need a newer version"), list.err.constData());
        QCOMPARE(scenery({"pin", "import", "-"}, scenery({"pin", "export", "-"}).out).out, "2 pins were imported.\n");

        QVERIFY(!at(u"later"_s).pin && at(u"later"_s).remembered && at(u"later/below"_s).pin);
        QCOMPARE(currentIconPins().find(u"later.txt"_s), IconPin());
        QVERIFY(count("backdrop_pins") == 3 && count("icon_pins") == 2 && copy.exists());
    }

    void aLockedStoreIsAnErrorAndNoAnswer()
    {
        open(u"before"_s);
        folder(u"before/below"_s);
        const Seed right = at(u"before/below"_s).seed;
        move(u"before"_s, u"after"_s);
        pinIcon({u"a.txt"_s}, 4);
        {
            const StoreLock lock;
            QVERIFY_THROWS_EXCEPTION(StoreBusy, at(u"after/below"_s));
            QVERIFY_THROWS_EXCEPTION(StoreBusy, currentIconPins());
            const Outcome icon = scenery({"icon", "a.txt", "-o", m_profile->path(u"a.png"_s).toUtf8()});
            QVERIFY2(icon.status == 1 && icon.err.contains("locked"), icon.err.constData());
        }
        QCOMPARE(currentIconPins().find(u"a.txt"_s).variation, 4);
        QCOMPARE(at(u"after/below"_s).seed, right);

        // An identity that is wrong or out of date is not written.
        QCOMPARE(rememberFolder(identifyFolder(folder(u"after/below"_s), [](const StoreWork &work) { work(Database()); })), right);
        QCOMPARE(at(u"after/below"_s).seed, right);
    }

    void onlyLastingInodeNumbersAreKeys()
    {
        QVERIFY(!keepsInodeNumbers(MSDOS_SUPER_MAGIC) && !keepsInodeNumbers(EXFAT_SUPER_MAGIC));
        QVERIFY(keepsInodeNumbers(EXT4_SUPER_MAGIC) && keepsInodeNumbers(BTRFS_SUPER_MAGIC));
    }

    void theTableOfFoldersIsBounded()
    {
        const Seed moved = open(u"old"_s);
        move(u"old"_s, u"moved"_s);
        open(u"moved"_s);
        pinBackdrop({folder(u"pinned"_s)}, {.kind = Kind::None});
        open(u"unused"_s);
        writeStore([](const Database &store) {
            store.run("UPDATE visits SET day = day - 1000");
            store.run(
                "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?) INSERT INTO folders SELECT 7, i, i, i FROM n",
                {mostRememberedFolders - 3});
            store.run("INSERT INTO visits SELECT 7, inode, birth, seed, julianday() - 100 FROM folders WHERE filesystem = 7");
        });
        const Seed recent = open(u"recent"_s);
        QCOMPARE(count("folders"), mostRememberedFolders + 1); // The pinned one comes on top.
        open(u"one too many"_s);
        QVERIFY(count("folders") < mostRememberedFolders && count("visits") == count("folders"));
        move(u"recent"_s, u"renamed"_s);
        QCOMPARE(at(u"renamed"_s).seed, recent);
        QCOMPARE(at(u"moved"_s).seed, moved);
        QVERIFY(at(u"pinned"_s).remembered && !at(u"unused"_s).remembered);
    }

    void forgettingLeavesPins()
    {
        for (const QString &name : {u"a"_s, u"a/b/c"_s, u"other"_s}) {
            open(name);
        }
        pinBackdrop({folder(u"a/pinned"_s)}, {.kind = Kind::None});
        QCOMPARE(scenery({"forget"}).status, 2);
        QCOMPARE(scenery({"forget", "~/missing"}).status, 2);
        QCOMPARE(scenery({"forget", "~/a"}).status, 0);
        QVERIFY(!at(u"a"_s).remembered && !at(u"a/b/c"_s).remembered && at(u"other"_s).remembered);
        QCOMPARE(scenery({"forget", "--all"}).status, 0);
        QVERIFY(count("folders") == 1 && count("visits") == 1);
        move(u"a/pinned"_s, u"elsewhere"_s);
        QVERIFY(at(u"elsewhere"_s).pin);
    }
};

QTEST_GUILESS_MAIN(IdentityTest)

#include "identitytest.moc"
