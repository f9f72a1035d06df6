// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/store.h"
#include "profile/folders/foldermemory.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/store/repair.h"
#include "profile/store/schema.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "textures/backdrop/styles.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

#include <filesystem>
#include <thread>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Folders' seeds, and the store that remembers them.
class StoreTest : public QObject
{
    Q_OBJECT

private:
    Location at(const QString &relative) const
    {
        return Location::fromText(m_profile->path(relative));
    }

    Seed seedAt(const QString &relative) const
    {
        return identifyFolder(at(relative)).seed;
    }

    static Seed seedOf(const QString &text)
    {
        return identifyFolder(Location::fromText(text)).seed;
    }

    void make(const QString &relative) const
    {
        std::filesystem::create_directories(toBytes(m_profile->path(relative)).toStdString());
    }

    Seed open(const QString &relative) const
    {
        make(relative);
        const FolderIdentity folder = identifyFolder(at(relative));
        rememberFolder(folder);
        return folder.seed;
    }

    void move(const QString &from, const QString &to) const
    {
        std::filesystem::rename(toBytes(m_profile->path(from)).toStdString(), toBytes(m_profile->path(to)).toStdString());
    }

    std::unique_ptr<Profile> m_profile;

private Q_SLOTS:
    void init()
    {
        m_profile = std::make_unique<Profile>();
    }

    void seedsAreFrozen()
    {
        QCOMPARE(seedText(seedAt({})), u"e815c3ace5703d70"_s);
        QCOMPARE(seedText(seedAt(u"Project/2023 Spring/A"_s)), u"180f75a3c3489e7e"_s);
        QCOMPARE(seedText(seedOf(u"/no/such/folder"_s)), u"d05d1e236f050e0e"_s);
        QCOMPARE(seedText(seedOf(u"sftp://server/srv"_s)), u"84f66e8744751d02"_s);
    }

    void placesDiffer()
    {
        const QStringList paths = {u"Project/2023 Spring/A"_s,
                                   u"Project/2023 Summer/A"_s,
                                   u"A"_s,
                                   u"a"_s,
                                   u"a/b"_s,
                                   u"ab"_s,
                                   u"b/a"_s,
                                   u"a#1"_s,
                                   u"a#2"_s,
                                   u"what?"_s,
                                   u"100%"_s,
                                   u"a%20b"_s,
                                   u"a b"_s,
                                   u"'; --"_s,
                                   u"new\nline"_s,
                                   u"-rf"_s,
                                   u"..."_s,
                                   QString(255, u'x'),
                                   fromBytes("caf\xe9"),
                                   fromBytes("caf\xe8"),
                                   u"İnanç"_s};
        QSet<Seed> seeds;
        for (const QString &path : paths) {
            const Seed unopened = seedAt(path);
            QCOMPARE(open(path), unopened);
            QCOMPARE(seedAt(path), unopened);
            QCOMPARE(Location::fromText(at(path).toUrl()), at(path));
            if (path.isValidUtf16()) {
                QCOMPARE(Location::fromUrl(QUrl::fromLocalFile(at(path).path)), at(path));
            }
            seeds.insert(unopened);
        }
        QCOMPARE(seeds.size(), paths.size());
        QVERIFY(seedOf(u"sftp://one/a"_s) != seedOf(u"sftp://two/a"_s));
        QVERIFY(seedOf(u"sftp://one/a"_s) != seedOf(u"smb://one/a"_s));
    }

    void spellingsOfOnePlaceAgree()
    {
        QCOMPARE(seedAt(u"caf\u00e9"_s), seedAt(u"cafe\u0301"_s));
        QCOMPARE(seedAt(u"a//b/./c/../"_s), seedAt(u"a/b"_s));
        QCOMPARE(seedOf(u"sftp://me:secret@SERVER:22/a%20b/"_s), seedOf(u"sftp://server/a b"_s));
        QCOMPARE(Location::fromText(u"sftp://me:secret@[::1]/a"_s).toUrl(), u"sftp://[::1]/a"_s);
        make(u"real"_s);
        QVERIFY(QFile::link(m_profile->path(u"real"_s), m_profile->path(u"link"_s)));
        QCOMPARE(seedAt(u"link/missing"_s), seedAt(u"real/missing"_s));
        QVERIFY(QFile::link(m_profile->path(u"loop"_s), m_profile->path(u"loop"_s)));
        QVERIFY(seedAt(u"loop/x"_s) != seedAt(u"loop"_s));
    }

    void movedFoldersKeepTheirSeeds()
    {
        const Seed own = open(u"a/plan"_s);
        make(u"a/plan/deep/deeper"_s);
        const Seed below = seedAt(u"a/plan/deep/deeper"_s);
        const Seed above = seedAt(u"a"_s);
        make(u"c"_s);
        const Seed unopened = seedAt(u"c"_s);
        move(u"c"_s, u"d"_s);
        move(u"a/plan"_s, u"scheme"_s);
        move(u"a"_s, u"b"_s);
        QCOMPARE(seedAt(u"scheme"_s), own);
        QCOMPARE(seedAt(u"scheme/deep/deeper"_s), below);
        QCOMPARE(seedAt(u"b"_s), above);
        QVERIFY(seedAt(u"d"_s) != unopened);
    }

    void twoFoldersThatSwapNamesKeepTheirSeeds()
    {
        const Seed one = open(u"one"_s);
        const Seed two = open(u"two"_s);
        move(u"one"_s, u"between"_s);
        move(u"two"_s, u"one"_s);
        move(u"between"_s, u"two"_s);
        QCOMPARE(seedAt(u"one"_s), two);
        QCOMPARE(seedAt(u"two"_s), one);
    }

    void aNewFolderDiffersFromTheOneThatHadItsName()
    {
        QSet<Seed> seeds;
        for (int number = 0; number < 5; ++number) {
            seeds.insert(open(u"New Folder"_s));
            move(u"New Folder"_s, QString::number(number));
        }
        QCOMPARE(seeds.size(), 5);
    }

    void aFolderThatIsMadeAgainKeepsItsSeed()
    {
        const Seed seed = open(u"build"_s);
        QVERIFY(QDir(m_profile->path(u"build"_s)).removeRecursively());
        QCOMPARE(open(u"build"_s), seed);
    }

    void theStoreIsPrivateAndNamesNoVisitedFolder()
    {
        identifyFolder(at(u"only looked at"_s));
        QVERIFY(!QFile::exists(dataFolder()));
        open(u"very secret"_s);
        QCOMPARE(std::filesystem::status(storePath().toStdString()).permissions(), std::filesystem::perms(0600));
        pinBackdrop({at(u"very secret"_s)}, {.seed = 1});
        QVERIFY(readFile(storePath(), 1 << 20).contains("secret"));
        unpinBackdrop({at(u"very secret"_s)});
        QVERIFY(!readFile(storePath(), 1 << 20).contains("secret"));
        QVERIFY(!readFile(backupPath(), 1 << 20).contains("secret"));
        QCOMPARE(listFolder(dataFolder()), (QStringList{u"backup.sqlite"_s, u"history.sqlite"_s, u"store.sqlite"_s}));
        for (const QString &name : listFolder(dataFolder())) {
            QCOMPARE(std::filesystem::status(QString(dataFolder() + u'/' + name).toStdString()).permissions(),
                     std::filesystem::perms(0600));
        }
    }

    void aDamagedStoreIsSetAside_data()
    {
        QTest::addColumn<int>("keptBytes");
        QTest::newRow("all overwritten") << 0;
        QTest::newRow("only the header is left") << 100;
        QTest::newRow("only the schema is left") << 4096;
    }

    void aDamagedStoreIsSetAside()
    {
        QFETCH(int, keptBytes);
        const Seed seed = open(u"a"_s);
        const QByteArray whole = readFile(storePath(), 1 << 20);
        const QByteArray damaged = whole.left(keptBytes).leftJustified(whole.size(), 'x');
        for (int round = 1; round <= 2; ++round) {
            writeFile(storePath(), damaged);
            QVERIFY(storeProblem().contains("damaged"_L1));
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression(u"damaged.*kept as"_s));
            QCOMPARE(seedAt(u"a"_s), seed);
            QCOMPARE(open(u"a"_s), seed);
            QVERIFY(identifyFolder(at(u"a"_s)).remembered);
            QCOMPARE(setAsideStores().size(), round);
            QCOMPARE(readFile(setAsideStores().last(), 1 << 20), damaged);
        }
    }

    void aNewerStoreIsLeftAlone()
    {
        const Seed seed = open(u"a"_s);
        writeStore([](const Database &store) { store.run("PRAGMA user_version = " + QByteArray::number(storeVersion + 1)); });
        const QByteArray before = readFile(storePath(), 1 << 20);
        QCOMPARE(seedAt(u"a"_s), seed);
        QVERIFY_THROWS_EXCEPTION(Error, open(u"b"_s));
        QVERIFY_THROWS_EXCEPTION(Error, pinIcon({u"x"_s}, 1));
        QVERIFY(storeProblem().contains("newer"_L1));
        QCOMPARE(readFile(storePath(), 1 << 20), before);
        QVERIFY(setAsideStores().isEmpty());
    }

    void aFailedChangeLeavesNothing()
    {
        pinIcon({u"kept"_s}, 1);
        QVERIFY_THROWS_EXCEPTION(UsageError, pinIcon({u"first"_s, u"not/a name"_s}, 2));
        QCOMPARE(scenery({"pin", "list"}).out, "icon\tkept\tvariation=1 look=1\n");
    }

    void writersAtOnceLoseNothing()
    {
        {
            std::vector<std::jthread> threads;
            threads.reserve(4);
            for (int thread = 0; thread < 4; ++thread) {
                threads.emplace_back([] {
                    for (int round = 0; round < 10; ++round) {
                        rerollIcon({u"shared"_s});
                        currentIconPins();
                    }
                });
            }
        }
        QCOMPARE(currentIconPins().find(u"shared"_s).variation, 40);
    }

    void opensAStoreOfVersion1()
    {
        QDir().mkpath(dataFolder());
        writeFile(storePath(), readFile(sourcePath(u"tests/fixtures/store-1.sqlite"_s), 1 << 20));
        QCOMPARE(storeProblem(), QString());
        open(u"new"_s);
        QCOMPARE(currentIconPins().find(u"report.tex"_s), (IconPin{3, 1}));
        const BackdropPin picked{
            .look = 1, .seed = 0xfedcba9876543210, .style = styleNamed("grain"), .parameters = {0.25, 1}, .subfolders = true};
        QVERIFY(identifyFolder(at(u"Work/below"_s)).pin == picked);
        QVERIFY(identifyFolder(at(u"Work/Plain"_s)).pin == (BackdropPin{.kind = BackdropPin::Kind::Automatic, .look = 1}));
        QVERIFY(identifyFolder(Location::fromText(u"sftp://server/srv"_s)).pin
                == (BackdropPin{.kind = BackdropPin::Kind::None, .look = 1}));
        std::optional<Seed> moved;
        readStore(
            [&](const Database &store) { moved = recordOf({-2, 12, 1'700'000'000'000'000'000}, store).value_or(FolderRecord()).seed; });
        QCOMPARE(moved, Seed(0x8000000000000001));
    }

    /// The sample is of a home folder in which Draft was pinned and renamed to Thesis, and Bank to Savings.
    void opensAStoreOfScenery02_data()
    {
        QTest::addColumn<bool>("migrated");
        QTest::newRow("only read") << false;
        QTest::newRow("migrated") << true;
    }

    void opensAStoreOfScenery02()
    {
        QFETCH(bool, migrated);
        const Seed bank = seedAt(u"Bank"_s);
        make(u"Thesis"_s);
        make(u"Savings"_s);
        const QByteArray sample = readFile(sourcePath(u"tests/fixtures/store-1-visits.sqlite"_s), 1 << 20);
        QDir().mkpath(dataFolder());
        writeFile(storePath(), sample);
        if (migrated) {
            open(u"new"_s);
        }
        QCOMPARE(identifyFolder(at(u"Thesis"_s)).pin.value_or(BackdropPin()).seed, Seed(0xabc));
        QCOMPARE(seedAt(u"Savings"_s), bank);
        QCOMPARE(currentIconPins().find(u"report.tex"_s), (IconPin{3, 2}));
        QCOMPARE(readFile(storePath(), 1 << 20) != sample, migrated);
        QCOMPARE(QFile::exists(backupPath()), migrated);
    }

    void opensAStoreOfVersion2()
    {
        QDir().mkpath(dataFolder());
        for (const QString &name : {u"store"_s, u"history"_s}) {
            writeFile(dataFolder() + u"/%1.sqlite"_s.arg(name), readFile(sourcePath(u"tests/fixtures/%1-2.sqlite"_s.arg(name)), 1 << 20));
        }
        QCOMPARE(scenery({"pin", "list"}).out, readFile(sourcePath(u"tests/fixtures/pins-2.list"_s), 1 << 20));
        QCOMPARE(identifyFolder(at(u"Thesis"_s)).pin.value_or(BackdropPin()).seed, Seed(0xabc));
        QCOMPARE(scenery({"undo"}).out, "Undone: New icon for “ACME*”\n");
        QVERIFY(!currentIconPins().choiceFor(u"ACME offer.odt"_s));
    }
};

QTEST_GUILESS_MAIN(StoreTest)

#include "storetest.moc"
