// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/foldermap.h"
#include "identity/random.h"
#include "support/error.h"
#include "tests/harness/harness.h"
#include "tests/maps/patchstats.h"

#include <QDir>
#include <QProcess>
#include <QTest>

#include <fcntl.h>
#include <sys/fsuid.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace Scenery;

namespace
{

/// Content that no file system can compress away.
QByteArray noise(int kibibytes)
{
    Random random(kibibytes);
    QByteArray bytes(kibibytes * 1024, 0);
    std::ranges::generate(bytes, [&] { return static_cast<char>(random.next()); });
    return bytes;
}

FolderTree scanned(const QString &path)
{
    return scanFolder(path).value_or(FolderTree());
}

void fillAtRandom(FolderTree &tree, size_t folder, int depth, Random &random)
{
    const size_t first = tree.entries.size();
    const int count = random.integer(2, 12);
    tree.entries.resize(first + count);
    for (int index = 0; index < count; ++index) {
        TreeEntry &entry = tree.entries[first + index];
        entry.name = &"abcdefghijkl"[index];
        entry.isFolder = depth > 0 && random.chance(0.4);
        if (entry.isFolder) {
            fillAtRandom(tree, first + index, depth - 1, random);
        } else {
            entry.bytes = std::llround(std::exp(random.uniform(8, 14)));
            entry.files = 1;
            entry.kind = FileKind(random.integer(0, fileKindCount - 1));
            entry.ageClass = random.integer(0, ageClassCount - 1);
        }
        tree.entries[folder].bytes += entry.bytes;
        tree.entries[folder].files += entry.files;
    }
    tree.entries[folder].firstChild = first;
    tree.entries[folder].childCount = count;
    std::ranges::sort(tree.entries.begin() + first, tree.entries.begin() + first + count, std::greater(), &TreeEntry::bytes);
}

FolderTree randomTree(Seed seed)
{
    FolderTree tree;
    tree.entries.push_back({.isFolder = true});
    Random random(seed);
    fillAtRandom(tree, 0, 4, random);
    return tree;
}

double areaOf(const QRectF &rect)
{
    return rect.width() * rect.height();
}

}

class FolderMapTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void kindsComeFromNames()
    {
        FileKinds kinds;
        QCOMPARE(kinds.of("Holiday.MKV", true), FileKind::Video);
        QCOMPARE(kinds.of("a.flac", false), FileKind::Audio);
        QCOMPARE(kinds.of("caf\xe9.jpg", false), FileKind::Image);
        QCOMPARE(kinds.of("thesis.pdf", false), FileKind::Document);
        QCOMPARE(kinds.of("main.cpp", false), FileKind::Text);
        QCOMPARE(kinds.of("backup.tar.gz", false), FileKind::Archive);
        QCOMPARE(kinds.of("disk.iso", false), FileKind::Archive);
        QCOMPARE(kinds.of("libz.so.1.3", false), FileKind::Program);
        QCOMPARE(kinds.of("python3.13", true), FileKind::Program);
        QCOMPARE(kinds.of(".pdf", false), FileKind::Other);
    }

    void scanAgreesWithDu()
    {
        const Testing::Profile profile;
        const QByteArray film = profile.write(u"tree/films/a.mkv"_s, noise(300)).toUtf8();
        profile.write(u"tree/notes.txt"_s, noise(20));
        profile.write(u"outside/huge.bin"_s, noise(900));
        const QByteArray top = profile.path(u"tree"_s).toUtf8();
        QCOMPARE(link(film.constData(), QByteArray(top + "/films/again.mkv").constData()), 0);
        QCOMPARE(symlink("../outside", QByteArray(top + "/link").constData()), 0);
        QCOMPARE(mkfifo(QByteArray(top + "/caf\xe9").constData(), 0600), 0);
        QVERIFY(QFile(profile.write(u"tree/sparse"_s, {})).resize(20LL << 30));
        const std::array<timespec, 2> longAgo = {{{1000, 0}, {1000, 0}}};
        QCOMPARE(utimensat(AT_FDCWD, film.constData(), longAgo.data(), 0), 0);

        const FolderTree tree = scanned(profile.path(u"tree"_s));
        QProcess du;
        du.start(u"du"_s, {u"-sx"_s, u"-B1"_s, profile.path(u"tree"_s)});
        QVERIFY(du.waitForFinished());
        QCOMPARE(unlink(QByteArray(top + "/caf\xe9").constData()), 0); // Qt could not clear it away.
        QCOMPARE(tree.root().bytes, du.readAllStandardOutput().split('\t').first().toLongLong());
        QCOMPARE(tree.root().files, 5U);
        QCOMPARE(tree.problemCount, 0);
        QCOMPARE(QByteArray(tree.children(tree.root()).front().name), "films");
        QCOMPARE_GE(usageOf(tree)[static_cast<int>(FileKind::Video)][ageClassCount - 1], 300 * 1024);
        QCOMPARE_GE(usageOf(tree)[static_cast<int>(FileKind::Text)][0], 20 * 1024);
    }

    void scanStaysOnOneFileSystem()
    {
        struct stat outer = {};
        struct stat inner = {};
        if (stat("/dev", &outer) != 0 || stat("/dev/pts", &inner) != 0 || outer.st_dev == inner.st_dev) {
            QSKIP("This machine lacks a mount at /dev/pts.");
        }
        const FolderTree tree = scanned(u"/dev"_s);
        QCOMPARE_GT(tree.otherFileSystems, 0);
        QCOMPARE(std::ranges::count(tree.children(tree.root()), std::string_view("pts"), &TreeEntry::name), 0);
    }

    void scanReportsWhatItCannotRead()
    {
        const Testing::Profile profile;
        profile.write(u"locked/secret"_s, noise(8));
        profile.write(u"d/"_s.repeated(450) + u"deep"_s, {});
        QCOMPARE(chmod(qPrintable(profile.path()), 0755), 0);
        QCOMPARE(chmod(qPrintable(profile.path(u"locked"_s)), 0), 0);
        // Root reads everything, unless it takes another user's part.
        const int folder = open(qPrintable(profile.path()), O_PATH);
        const auto user = static_cast<uid_t>(setfsuid(65534));
        const FolderTree tree = scanned(u"/proc/self/fd/%1"_s.arg(folder));
        setfsuid(user);
        close(folder);
        QCOMPARE(chmod(qPrintable(profile.path(u"locked"_s)), 0700), 0);

        QCOMPARE(tree.problemCount, 2);
        QCOMPARE(std::ranges::count_if(tree.problems, [](const auto &problem) { return problem.path.endsWith("/locked"_L1); }), 1);
        QVERIFY(folderSheet(tree, {}).subtitle.contains("2 items could not be read"_L1));
        QVERIFY(Testing::scenery({"map", profile.path().toUtf8(), "-o", profile.path(u"m.png"_s).toUtf8()}).err.contains("folders deep"));
        QVERIFY_THROWS_EXCEPTION(Error, scanFolder(profile.path(u"absent"_s)));
    }

    void scanReportsProgressAndStops()
    {
        const Testing::Profile profile;
        for (int file = 0; file < 2100; ++file) {
            profile.write(QString::number(file), {});
        }
        std::stop_source source;
        int reports = 0;
        const auto stopAtOnce = [&](qint64) {
            ++reports;
            source.request_stop();
        };
        QVERIFY(scanFolder(profile.path(), stopAtOnce));
        QCOMPARE(reports, 2);
        source = {};
        QVERIFY(!scanFolder(profile.path(), stopAtOnce, source.get_token()));
        QCOMPARE(reports, 3);
    }

    void areaIsSize()
    {
        for (Seed seed = 0; seed < 30; ++seed) {
            const FolderTree tree = randomTree(seed);
            const auto cells = layOutTreemap(tree, {{900, 600}});
            qint64 files = 0;
            for (const TreemapCell &cell : cells) {
                if (cell.depth == 0 && !cell.name.contains(u'/')) {
                    QCOMPARE_LT(std::abs(areaOf(cell.rect) - 900.0 * 600 * cell.bytes / tree.root().bytes), 0.01);
                }
                if (cell.type == TreemapCell::Type::OpenFolder) {
                    continue;
                }
                files += cell.files;
                QCOMPARE(cellAt(cells, cell.rect.center()), &cell);
                double patches = 0;
                for (const TreemapCell::Patch &patch : cell.patches) {
                    patches += areaOf(patch.rect & cell.rect);
                }
                QCOMPARE_LT(std::abs(patches - areaOf(cell.rect)), 0.01);
            }
            QCOMPARE_GE(files, 0.99 * tree.root().files);
            QCOMPARE_LE(files, tree.root().files);
        }
    }

    void zoomOpensFoldersAndMovesNothing()
    {
        Seed seed = 0;
        while (randomTree(seed).root().files < 500) {
            ++seed;
        }
        const FolderTree tree = randomTree(seed);
        const auto far = layOutTreemap(tree, {{900, 600}});
        const auto closed = std::ranges::find(far, TreemapCell::Type::ClosedFolder, &TreemapCell::type);
        QVERIFY(closed != far.end());
        const QPointF origin = 4 * closed->rect.center() - QPointF(450, 300);
        const auto near = layOutTreemap(tree, {{900, 600}, 4, origin});
        QVERIFY(std::ranges::any_of(near, [&](const TreemapCell &cell) { return cell.path.startsWith(closed->path + u'/'); }));
        int shared = 0;
        for (const TreemapCell &cell : near) {
            QVERIFY(cell.rect.intersects({0, 0, 900, 600}));
            if (const auto same = std::ranges::find(far, cell.path, &TreemapCell::path); same != far.end() && !cell.name.isEmpty()) {
                // It moves by no more than the title bars above it.
                QCOMPARE_LE(QLineF((cell.rect.center() + origin) / 4, same->rect.center()).length(),
                            0.01 + cell.depth * treemapTitleHeight);
                ++shared;
            }
        }
        QCOMPARE_GT(shared, 2);
        const Viewport deep{{300, 200}, 1e8, {1e10, 1e10}, 1.25};
        QCOMPARE(paintFolderMap(layOutTreemap(tree, deep), deep, {}).size(), QSize(375, 250));
    }

    void colorIsKindAndTextureIsAge()
    {
        std::vector<TreemapCell> cells;
        for (int age = 0; age < ageClassCount; ++age) {
            for (const FileKind kind : {FileKind::Video, FileKind::Program}) {
                const QRectF rect(150 * age, kind == FileKind::Video ? 0 : 150, 150, 150);
                cells.push_back({TreemapCell::Type::File, rect, {}, u"x"_s, 0, 1, 1, {{rect, kind, age}}});
            }
        }
        for (const auto method : {Shading::Method::Spectral, Shading::Method::Gabor}) {
            for (const bool monochrome : {false, true}) {
                const QImage picture = paintFolderMap(cells, {{750, 300}}, {.shading = {method}, .monochrome = monochrome});
                QCOMPARE(picture.allGray(), monochrome);
                const QImage distant = picture.scaledToWidth(125, Qt::SmoothTransformation);
                double roughness = -1;
                for (int age = 0; age < ageClassCount; ++age) {
                    const Testing::PatchStats video(picture, {150 * age + 5, 45, 140, 100});
                    const Testing::PatchStats program(picture, {150 * age + 5, 195, 140, 100});
                    // From afar, where a fine texture fades sooner than a coarse one.
                    const double coarse = Testing::PatchStats(distant, {25 * age + 1, 8, 23, 16}).roughness;
                    QCOMPARE_GT(coarse, roughness);
                    roughness = coarse;
                    QVERIFY(monochrome || (video.mean.red() > video.mean.blue() + 40 && program.mean.blue() > program.mean.red() + 40));
                }
            }
        }
    }

    void command()
    {
        const Testing::Profile profile;
        profile.write(u"tree/<b>&\n.png"_s, noise(64));
        const QByteArray folder = profile.path(u"tree"_s).toUtf8();
        const QString output = profile.path(u"map.png"_s);
        const auto map = [&](const QByteArrayList &words) {
            return Testing::scenery(QByteArrayList{"map", "-o", output.toUtf8()} + words);
        };

        QCOMPARE(map({folder + "/absent"}).status, 1);
        QCOMPARE(map({folder, "--size", "99999"}).status, 2);
        QVERIFY(map({folder, "--data", "x.csv"}).err.contains("--regions"));
        QVERIFY(!QFile::exists(output));
        QCOMPARE(map({folder, "--size", "640x480", "--method", "gabor", "--monochrome", "--dark"}).status, 0);
        QCOMPARE(QImage(output).size(), QSize(640, 480));
        QVERIFY(QImage(output).allGray());
        QVERIFY(QDir().mkdir(profile.path(u"empty"_s)));
        QCOMPARE(map({profile.path(u"empty"_s).toUtf8()}).status, 0);
    }
};

QTEST_MAIN(FolderMapTest)

#include "foldermaptest.moc"
