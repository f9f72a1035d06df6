// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/forgetting.h"
#include "profile/pins/colortext.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/pictures.h"
#include "profile/pins/transfer.h"
#include "profile/pins/undo.h"
#include "tests/harness/hometest.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QScopeGuard>

#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

/// Counts this process's looks at folders, which SQLite itself never takes.
struct FolderLooks {
    int store = -1;
    int listings = 0;
    int all = 0;
    int inTransactions = 0;

    void count()
    {
        // This kind of lock conflicts with those of the same process too.
        struct flock probe = {};
        probe.l_type = F_WRLCK;
        ++all;
        inTransactions += store >= 0 && ::fcntl(store, F_OFD_GETLK, &probe) == 0 && probe.l_type != F_UNLCK ? 1 : 0;
    }
} looks;

template<auto function>
auto original(const char *name)
{
    return reinterpret_cast<decltype(function)>(::dlsym(RTLD_NEXT, name));
}

}

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" int statx(int folder, const char *path, int flags, unsigned mask, struct statx *status) noexcept
{
    looks.count();
    return original<&statx>("statx")(folder, path, flags, mask, status);
}

extern "C" char *realpath(const char *path, char *resolved) noexcept
{
    looks.count();
    return original<&realpath>("realpath")(path, resolved);
}

extern "C" DIR *opendir(const char *path)
{
    looks.count();
    ++looks.listings;
    return original<&opendir>("opendir")(path);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

/// What a user has chosen outlasts renames, restores, another machine and the user's own mistakes.
class KeepingTest : public HomeTest
{
    Q_OBJECT

    static QImage iconOf(const QString &name)
    {
        return thumbnailOf({{{}, u'/' + name}}, 48, currentChoices(false));
    }

    void renameFile(const QString &from, const QString &to) const
    {
        followRenames({{at(from), at(to)}});
    }

    Seed pinnedSeed(const QString &path) const
    {
        return identityOf(path).pin.value_or(BackdropPin()).seed;
    }

    static QByteArray allStoredBytes()
    {
        QByteArray bytes;
        for (const QFileInfo &file : QDir(dataFolder()).entryInfoList(QDir::Files)) {
            bytes += readFile(file.filePath(), 1 << 24);
        }
        return bytes;
    }

    static QString storePhoto()
    {
        return storePicture(sourcePath(u"scripts/samples/photo-lake.jpg"_s));
    }

private Q_SLOTS:
    void init()
    {
        newHome();
    }

    void aChosenIconFollowsARename()
    {
        const QImage automatic = iconOf(u"Budget v2.xlsx"_s);
        pinIcon({u"Budget.xlsx"_s}, 7);
        pinIcon({u"Taken.xlsx"_s}, 3);
        const QImage chosen = iconOf(u"Budget.xlsx"_s);
        const QImage taken = iconOf(u"Taken.xlsx"_s);
        QVERIFY(chosen != automatic);

        renameFile(u"Budget.xlsx"_s, u"Budget v2.xlsx"_s);
        renameFile(u"Budget v2.xlsx"_s, u"Other.xlsx"_s);
        renameFile(u"Other.xlsx"_s, u"Taken.xlsx"_s);
        renameFile(u"Plain.xlsx"_s, u"Still plain.xlsx"_s);
        for (const QString &name : {u"Budget.xlsx"_s, u"Budget v2.xlsx"_s, u"Other.xlsx"_s}) {
            QCOMPARE(iconOf(name), chosen);
        }
        QCOMPARE(iconOf(u"Taken.xlsx"_s), taken);
        QVERIFY(!currentIconPins().choiceFor(u"Still plain.xlsx"_s));
    }

    void undoReachesTheRenamedFile()
    {
        pinIcon({u"a.txt"_s}, 7);
        const QImage careful = iconOf(u"a.txt"_s);
        rerollIcon({u"a.txt"_s});
        renameFile(u"a.txt"_s, u"b.txt"_s);
        undoLastChange();
        QCOMPARE(iconOf(u"b.txt"_s), careful);
        undoLastChange();
        QCOMPARE(listing(), QByteArray());
    }

    void aRestoredFolderKeepsItsPinAndItsSeed()
    {
        pinBackdrop({make(u"Draft"_s), make(u"Draft/figures"_s)}, {.seed = 0xabc});
        const Seed below = open(u"Draft/notes"_s);
        move(u"Draft"_s, u"Thesis"_s);
        open(u"Thesis"_s);
        const Seed newcomer = open(u"Draft"_s);
        restore(u"Thesis"_s);
        restore(u"Draft"_s);
        QCOMPARE(pinnedSeed(u"Thesis"_s) + pinnedSeed(u"Thesis/figures"_s), Seed(2 * 0xabc));
        QCOMPARE(identityOf(u"Thesis/notes"_s).seed, below);
        QVERIFY(identityOf(u"Draft"_s).seed == newcomer && !identityOf(u"Draft"_s).pin);
        QVERIFY(!allStoredBytes().contains("notes"));
        outputOf({"unpin", "backdrop", "~/Thesis", "~/Thesis/figures"});
        QCOMPARE(listing(), QByteArray());
    }

    void aHomeOnANewDiskKeepsAllAlsoBesideTheOldOne()
    {
        pinBackdrop({make(u"Draft"_s), make(u"Work/2025"_s)}, {.seed = 0xabc});
        const Seed bank = open(u"Bank"_s);
        moveThroughKio(u"Draft"_s, u"Thesis"_s);
        moveThroughKio(u"Bank"_s, u"Savings"_s);
        const QByteArray before = listing();

        const QTemporaryDir disk(u"/dev/shm/scenery-XXXXXX"_s);
        shell(u"cp -a . '%1/home'"_s.arg(disk.path()));
        qputenv("HOME", QString(disk.path() + "/home"_L1).toUtf8());
        const auto there = [&](const char *path) {
            return identifyFolder(Location::fromText(disk.path() + "/home/"_L1 + QLatin1StringView(path)));
        };
        for (const QString &old : {u"Thesis"_s, u"Work/2025"_s, u"Savings"_s}) {
            open(old);
        }
        QVERIFY(there("Thesis").pin && there("Work/2025").pin);
        QCOMPARE(there("Savings").seed, bank);
        QCOMPARE(listing(), before);
    }

    void aFolderAboveAnOpenedOneKeepsItsSeed()
    {
        pinBackdrop({make(u"Bank/2025/Q1"_s)}, {.seed = 1});
        const Seed seed = identityOf(u"Bank"_s).seed;
        move(u"Bank"_s, u"Savings"_s);
        QCOMPARE(identityOf(u"Savings"_s).seed, seed);
        QVERIFY(exportPins().contains("~/Savings/2025/Q1"));
        move(u"Savings"_s, u"Money"_s);
        QVERIFY(listing().contains("~/Money/2025/Q1"));
    }

    void aFolderThatKioRenamesKeepsItsSeedThoughNeverOpened()
    {
        make(u"Bank/2025"_s);
        const Seed below = identityOf(u"Bank/2025"_s).seed;
        moveThroughKio(u"Bank"_s, u"Savings"_s);
        QCOMPARE(identityOf(u"Savings/2025"_s).seed, below);
        QVERIFY(open(u"Bank/2025"_s) != below);

        // Without keys.
        const auto remote = [](const char *path) { return Location::fromText("sftp://server/"_L1 + QLatin1StringView(path)); };
        pinBackdrop({remote("old/below")}, {.seed = 5});
        followRenames({{remote("old"), remote("new")}});
        QVERIFY(identifyFolder(remote("new/below")).pin && !identifyFolder(remote("old/below")).pin);
        QVERIFY(listing().contains("sftp://server/new/below"));
    }

    void aPinWhoseFolderIsGoneIsReportedAndCanBeRemoved()
    {
        pinBackdrop({make(u"Thesis"_s)}, {.seed = 1});
        open(u"other"_s);
        shell(u"rmdir Thesis; mv other Thesis"_s);
        QVERIFY(scenery({"doctor"}).out.contains("“~/Thesis” was not found"));
        outputOf({"unpin", "backdrop", "~/Thesis"});
        QCOMPARE(listing(), QByteArray());
    }

    void aRestoredFolderIsSearchedForOnlyOnce()
    {
        open(u"album"_s);
        shell(u"mkdir copy; rmdir album; mv copy album"_s);
        const auto listingsForIcon = [&] {
            const int before = looks.listings;
            thumbnailOf({at(u"album"_s), ItemKind::Folder}, 32, currentChoices(false));
            return looks.listings - before;
        };
        QCOMPARE_GT(listingsForIcon(), 0);
        QCOMPARE(listingsForIcon(), 0);
    }

    void noTransactionLooksAtTheFileSystem()
    {
        const QList<Location> folders = {make(u"a/one"_s), make(u"a/two"_s)};
        const QString photo = storePhoto();
        pinBackdrop(folders, {.seed = 1});
        looks = {::open(QFile::encodeName(storePath()).constData(), O_RDWR | O_CLOEXEC)};
        const auto closer = qScopeGuard([] { ::close(std::exchange(looks.store, -1)); });

        shell(u"mv a b; mkdir -p a/one a/two"_s);
        open(u"a/one"_s);
        pinBackdrop(folders, {.kind = BackdropPin::Kind::Picture, .picture = photo, .subfolders = true});
        const QByteArray all = exportChoices();
        moveThroughKio(u"b"_s, u"c"_s);
        unpinBackdrop(folders + QList{at(u"gone"_s)});
        importChoices(all);
        importChoices(exportPins());
        undoLastChange();
        excludeFolders({m_profile->path(u"a"_s)}, true);
        forgetFolders({at(u"c"_s)});
        QCOMPARE_GT(looks.all, 100);
        QCOMPARE(looks.inTransactions, 0);

        readStore([&](const Database &) { folderKey(m_profile->path()); });
        QCOMPARE(looks.inTransactions, 1);
    }

    void oneFileGivesASecondMachineTheSame_data()
    {
        QTest::addColumn<bool>("wasUsed");
        QTest::newRow("new") << false;
        QTest::newRow("in use") << true;
    }

    void oneFileGivesASecondMachineTheSame()
    {
        QFETCH(bool, wasUsed);
        outputOf({"config", "set", "look", "2"});
        outputOf({"config", "set", "generators", "radial,line"});
        excludeFolders({make(u"Private, too"_s).path}, true);
        open(u"Bank/2025"_s);
        pinBackdrop({make(u"Draft/figures"_s)},
                    {.kind = BackdropPin::Kind::Picture, .picture = storePhoto(), .fit = BackdropPin::Fit::Tile});
        moveThroughKio(u"Draft"_s, u"Thesis"_s);
        moveThroughKio(u"Bank"_s, u"Savings"_s);
        colorIcon({u"ACME*"_s, u"*.odt"_s}, parseColor(u"green"_s), IconScope::Pattern);
        pinIcon({u"Trip.odt"_s}, {.picture = storePhoto()});
        const auto screen = [&] {
            QList<QImage> pictures = {iconOf(u"plain.txt"_s), iconOf(u"ACME.pdf"_s), iconOf(u"Trip.odt"_s)};
            for (const QString &path : {u"Savings"_s, u"Savings/2025"_s, u"Thesis"_s, u"Thesis/figures"_s, u"Private, too"_s}) {
                pictures.append(thumbnailOf({make(path), ItemKind::Folder}, 48, currentChoices(false)));
            }
            return pictures;
        };
        const QList<QImage> first = screen();
        const QByteArray file = outputOf({"export", "-"});
        QVERIFY(!file.contains("Savings") && !file.contains(m_profile->path().toUtf8()));

        newHome();
        if (wasUsed) {
            open(u"Savings/2025"_s);
            pinBackdrop({make(u"Thesis/mine"_s)}, {.seed = 9});
        }
        const QList<QImage> before = screen();
        outputOf({"import", "-"}, file);
        QCOMPARE(screen(), first);
        QCOMPARE(wasUsed ? pinnedSeed(u"Thesis/mine"_s) : 9, Seed(9));
        QVERIFY(wasUsed || outputOf({"export", "-"}) == file);

        undoLastChange();
        QCOMPARE(screen(), before);
        QCOMPARE(wasUsed ? pinnedSeed(u"Thesis/mine"_s) : 9, Seed(9));
    }

    void readsAFileOfVersion2()
    {
        const QByteArray sample = readFile(sourcePath(u"tests/fixtures/pins-2.json"_s), 1 << 20);
        const Seed draft = identityOf(u"Draft"_s).seed;
        importChoices(sample);
        QCOMPARE(listing(), readFile(sourcePath(u"tests/fixtures/pins-2.list"_s), 1 << 20));
        QCOMPARE(open(u"Thesis"_s), draft);
        QVERIFY(currentSettings()->look == 2 && currentSettings()->excluded == QStringList{m_profile->path(u"Private"_s)});

        newHome();
        for (const auto &[from, to, cause] : {std::tuple("\"look\": \"2\"", "\"look\": \"99\"", "in “settings”: look"),
                                              {"~/Private", "Private", "of “excluded”"},
                                              {"ACME*", "ACME[", "of “rules”"},
                                              {"#36a450", "greenish", "not a color"}}) {
            const Outcome outcome = scenery({"import", "-"}, QByteArray(sample).replace(from, to));
            QVERIFY2(outcome.status == 1 && outcome.err.contains(cause), outcome.err.constData());
            QVERIFY(!QFile::exists(dataFolder()) && !QFile::exists(settingsPath()));
        }
    }

    void aPinExportStaysInVersion1WhileItCan()
    {
        pinIcon({u"a"_s}, 1);
        pinBackdrop({make(u"b"_s)}, {.seed = 1});
        QVERIFY(exportPins().contains("\"version\": 1") && !exportPins().contains("rules"));
        colorIcon({u"a"_s}, Rgb{1, 0, 0});
        QVERIFY(exportPins().contains("\"version\": 2"));
    }

    void everyChangeIsUndoneInTurn()
    {
        make(u"a/b"_s);
        const QByteArray photo = sourcePath(u"scripts/samples/photo-lake.jpg"_s).toUtf8();
        const QList<QByteArrayList> changes = {
            {"pin", "backdrop", "~/a", "--picture", photo, "--subfolders"},
            {"unpin", "backdrop", "~/a/b"},
            {"pin", "backdrop", "~/a", "--fit", "tile"},
            {"reroll", "backdrop", "~/a", "sftp://server/x"},
            {"unpin", "backdrop", "~/a"},
            {"pin", "icon", "x", "y", "--symbol", "XY"},
            {"pin", "icon", "--versions", "x 2", "--color", "red"},
            {"unpin", "icon", "--versions", "x 3.txt"},
            {"reroll", "icon", "x"},
            {"exclude", "~/a"},
            {"exclude", "~/a", "--remove"},
        };
        QByteArrayList states;
        for (const QByteArrayList &change : changes) {
            states.append(exportChoices());
            outputOf(change);
            QVERIFY(exportChoices() != states.last());
        }
        outputOf({"unpin", "icon", "never pinned"});
        QCOMPARE(outputOf({"undo", "--list"}).count('\n'), changes.size());
        QVERIFY(scenery({"undo", "--change", "1"}).err.contains("no longer the last"));
        while (!states.isEmpty()) {
            outputOf({"undo"});
            QCOMPARE(exportChoices(), states.takeLast());
        }
    }

    void forgettingReachesTheHistoryTheBackupAndThePictures_data()
    {
        QTest::addColumn<QByteArray>("what");
        QTest::addColumn<bool>("isDeleted");
        QTest::newRow("the folder") << "~/a"_ba << false;
        QTest::newRow("a deleted folder") << "~/a"_ba << true;
        QTest::newRow("all") << "--all"_ba << false;
    }

    void forgettingReachesTheHistoryTheBackupAndThePictures()
    {
        QFETCH(QByteArray, what);
        QFETCH(bool, isDeleted);
        pinBackdrop({make(u"kept"_s)}, {.seed = 1});
        pinBackdrop({make(u"a/secret"_s)}, {.kind = BackdropPin::Kind::Picture, .picture = storePhoto()});
        unpinBackdrop({at(u"a/secret"_s)});
        QVERIFY(allStoredBytes().contains("secret") && !storedPictures(true).isEmpty());
        if (isDeleted) {
            shell(u"rm -r a"_s);
        }
        outputOf({"forget", what});
        QVERIFY(!allStoredBytes().contains("secret") && storedPictures(true).isEmpty());
        QCOMPARE(pinnedSeed(u"kept"_s), Seed(1));
        QCOMPARE(recordedChanges().size(), what == "--all" ? 0 : 1);
    }
};

QTEST_MAIN(KeepingTest)

#include "keepingtest.moc"
