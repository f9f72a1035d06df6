// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/newcomer.h"
#include "support/bytes.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/names.h"
#include "tests/harness/previews.h"
#include "tests/harness/session.h"
#include "thumbnailer/icons/fileicon.h"

#include <KConfigGroup>
#include <KFileItem>
#include <KIO/PreviewJob>
#include <KSharedConfig>
#include <QDir>
#include <QMimeDatabase>
#include <QPainter>
#include <QPdfWriter>
#include <QProcess>
#include <QTemporaryFile>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Drives the real KIO::PreviewJob and its worker process, with KDE's own thumbnailers beside ours.
class FileThumbnailTest : public QObject
{
    Q_OBJECT

    Profile m_profile;
    /// Newer KIO asks for kio-fuse before it copies a remote file, and waits in vain where there is no bus.
    PrivateBus m_bus;
    QStringList m_withUs;
    QStringList m_withoutUs;

    QImage previewOf(const QString &path, qreal pixelRatio = 1) const
    {
        return previewsOf({path}, m_withUs, 128, pixelRatio).value(path);
    }

    bool isIconOf(const QImage &preview, const QString &name, const QByteArrayList &options = {"--type-mark"}) const
    {
        const QString path = m_profile.path(u"expected.png"_s);
        const Outcome outcome = scenery(QByteArrayList{"icon", "-o", toBytes(path)} + options + QByteArrayList{"--", toBytes(name)});
        return outcome.status == 0 && meanDifference(preview, QImage(path)) < 0.01;
    }

    QString makePhoto(const QString &name) const
    {
        QImage photo(320, 240, QImage::Format_RGB32);
        photo.fill(Qt::darkCyan);
        QPainter(&photo).fillRect(40, 40, 120, 90, Qt::yellow);
        const QString path = m_profile.write(name, {});
        return photo.save(path) ? path : QString();
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_withUs = KIO::PreviewJob::defaultPlugins();
        for (const QString &plugin : {u"sceneryfiles"_s, u"ffmpegthumbs"_s, u"gsthumbnail"_s, u"directorythumbnail"_s}) {
            QVERIFY2(m_withUs.contains(plugin), qPrintable(plugin + " is not installed"_L1));
        }
        m_withUs.removeAll(u"sceneryfolders"_s);
        m_withoutUs = m_withUs;
        m_withoutUs.removeAll(u"sceneryfiles"_s);
    }

    void cleanup()
    {
        QCOMPARE(scenery({"config", "reset"}).status, 0);
        QFile::remove(qEnvironmentVariable("XDG_CONFIG_HOME") + "/kdeglobals"_L1);
    }

    void aNewcomersFirstPreviewIsInTheNewestLook()
    {
        Settings newest = Settings::defaults();
        newest.look = lookForNewcomer().value_or(0);
        const QString path = m_profile.write(u"first.txt"_s, "text");
        const QImage preview = previewsOf({path}, m_withUs).value(path);
        QCOMPARE_LT(meanDifference(preview, fileIcon(u"first.txt"_s, newest, {.typeMark = true})), 0.01);
        QVERIFY(newest.look > 1 && currentSettings()->look == newest.look);
    }

    void filesWithoutAPreviewerGetOurIcon()
    {
        QStringList paths = {m_profile.write(u"blob"_s, "\x01\x02\xff\0\x03"_ba)};
        for (const QString &name : namesLikeUrls()
                 + u"main.cpp|notes.txt|data.json|table.csv|backup.tar.gz|x.unknown|plan.dwg|café.txt|cafe\u0301.md"_s.split(u'|')) {
            paths.append(m_profile.write(name, "some content"));
        }
        const auto previews = previewsOf(paths, m_withUs);
        for (const QString &path : std::as_const(paths)) {
            // The mark is that of the type which KIO has found, by the content where the name tells nothing.
            const IconRequest request{.typeMark = true, .type = QMimeDatabase().mimeTypeForFile(path).name()};
            QVERIFY2(meanDifference(previews.value(path), fileIcon(lastName(path), Settings::defaults(), request)) < 0.01,
                     qPrintable(path));
        }
        QVERIFY(isIconOf(previews.value(paths.last()), lastName(paths.last())));
        QVERIFY(!isIconOf(previews.value(m_profile.path(u"x.unknown"_s)), u"x.unknown"_s));
        QVERIFY(!isIconOf(previews.value(paths.last()), lastName(paths.last()), {}));
    }

    void contentPreviewsAreAsWithoutUs()
    {
        const QString video = m_profile.path(u"clip.mp4"_s);
        QCOMPARE(
            QProcess::execute(u"ffmpeg"_s, u"-v error -f lavfi -i testsrc=duration=1:size=160x120 -pix_fmt yuv420p"_s.split(u' ') << video),
            0);
        const QString document = m_profile.path(u"letter.pdf"_s);
        {
            QPdfWriter writer(document);
            QPainter(&writer).fillRect(500, 500, 4000, 4000, Qt::red);
        }
        const QStringList paths = {makePhoto(u"photo.jpg"_s), makePhoto(u"drawing.png"_s), video, document};
        const auto without = previewsOf(paths, m_withoutUs);
        const auto with = previewsOf(paths, m_withUs);
        for (const QString &path : paths) {
            QVERIFY2(meanDifference(with.value(path), without.value(path)) == 0, qPrintable(path));
        }
    }

    void folderPreviewsAreAsWithoutUs()
    {
        makePhoto(u"album/photo.jpg"_s);
        m_profile.write(u"album/notes.txt"_s, "text");
        m_profile.write(u"album/archive.zip"_s, "PK");
        m_profile.write(u"code/main.cpp"_s, "int main() {}");
        const QString album = m_profile.path(u"album"_s);
        const QStringList folders = {album, m_profile.path(u"code"_s)};
        const auto with = previewsOf(folders, m_withUs);
        const auto without = previewsOf(folders, m_withoutUs);
        QVERIFY(without.contains(album));
        QCOMPARE(with, without);
    }

    void kdesTextPreviewerComesFirstWhereItIsOn()
    {
        const QString path = m_profile.write(u"readme.txt"_s, "Some words");
        const QStringList text = {u"textthumbnail"_s};
        QCOMPARE(meanDifference(previewsOf({path}, m_withUs + text).value(path), previewsOf({path}, text).value(path)), 0);
    }

    void launchersAndDownloadedCopiesAreDeclined()
    {
        QVERIFY(previewOf(m_profile.write(u"app.desktop"_s, "[Desktop Entry]\nType=Application\nIcon=kate\n")).isNull());
        // Named as KIO names its copy of a remote file, and then as a user might.
        QTemporaryFile copy;
        copy.setFileTemplate(copy.fileTemplate() + ".txt"_L1);
        QTemporaryFile own(QDir::temp().filePath(u"notes.XXXXXX.txt"_s));
        for (QTemporaryFile *file : {&copy, &own}) {
            QVERIFY(file->open() && file->write("text") > 0 && file->flush());
        }
        QVERIFY(previewOf(copy.fileName()).isNull());
        QVERIFY(!previewOf(own.fileName()).isNull());
    }

    void aRealRemoteFileGetsNoIconFromItsCopy()
    {
        const QString local = m_profile.write(u"packed/letter.txt"_s, "text");
        const QString archive = m_profile.path(u"packed.tar"_s);
        makePhoto(u"packed/photo.png"_s);
        QCOMPARE(QProcess::execute(u"tar"_s, {u"-cf"_s, archive, u"-C"_s, QFileInfo(local).path(), u"letter.txt"_s, u"photo.png"_s}), 0);
        KSharedConfig::openConfig()->group(u"PreviewSettings"_s).writeEntry("MaximumRemoteSize", 1 << 20);
        const auto hasPreview = [&](const QString &name, const QString &type) {
            bool got = false;
            auto *job = new KIO::PreviewJob({KFileItem(QUrl("tar:"_L1 + archive + u'/' + name), type, S_IFREG)}, {128, 128}, &m_withUs);
            connect(job, &KIO::PreviewJob::gotPreview, job, [&] { got = true; });
            job->exec();
            return got;
        };
        QVERIFY(hasPreview(u"photo.png"_s, u"image/png"_s));
        QVERIFY(!hasPreview(u"letter.txt"_s, u"text/plain"_s));
    }

    void kioNeverSeesTheEntryForOtherFileManagers()
    {
        QVERIFY(!QDir(buildPath(u"share/thumbnailers"_s)).isEmpty(QDir::Files | QDir::Hidden));
        QStringList ours = KIO::PreviewJob::availablePlugins().filter(u"scenery"_s);
        ours.sort();
        QCOMPARE(ours, (QStringList{u"sceneryfiles"_s, u"sceneryfolders"_s}));
    }

    void anExcludedFolderIsLeftAloneHoweverItIsReached()
    {
        const QString real = m_profile.write(u"real/notes.txt"_s, "text");
        const QString linked = m_profile.path(u"link/notes.txt"_s);
        QVERIFY(QFile::link(u"real"_s, m_profile.path(u"link"_s)) && !previewOf(linked).isNull());
        for (const char *excluded : {"~/real", "~/link"}) {
            QCOMPARE(scenery({"config", "set", "excluded", excluded}).status, 0);
            QVERIFY(previewOf(real).isNull() && previewOf(linked).isNull());
            for (const QByteArray &path : {toBytes(real), toBytes(linked), "real/notes.txt"_ba, "./link/notes.txt"_ba}) {
                const Outcome outcome = scenery({"thumbnail", path, "-o", "out.png"}, {}, {"--chdir", toBytes(m_profile.path())});
                QVERIFY2(outcome.status == 1 && outcome.err.contains("turn icons off"), path.constData());
            }
        }
    }

    void sharpAtEveryPixelRatio()
    {
        const QString path = m_profile.write(u"parser.cpp"_s, "text");
        for (const qreal ratio : {1.0, 1.25, 1.5, 2.0}) {
            QVERIFY(isIconOf(previewOf(path, ratio), u"parser.cpp"_s, {"--type-mark", "--size", QByteArray::number(128 * ratio)}));
        }
    }

    void theIconFollowsTheNameAndNothingElse()
    {
        const QString one = m_profile.write(u"first.txt"_s, "one");
        const QString other = m_profile.write(u"second.txt"_s, "other");
        const auto before = previewsOf({one, other}, m_withUs);
        QCOMPARE(before.size(), 2);
        const QString spare = m_profile.path(u"renamed.txt"_s);
        QVERIFY(QFile::rename(one, spare));
        QVERIFY(isIconOf(previewOf(spare), u"renamed.txt"_s));
        QVERIFY(QFile::rename(other, one) && QFile::rename(spare, other));
        QCOMPARE(previewsOf({one, other}, m_withUs), before);
        writeFile(one, "#!/bin/sh\n");
        QCOMPARE(previewOf(one), before[one]);
    }

    void aHugeFileIsNoObstacle()
    {
        const QString path = m_profile.write(u"disk.tar"_s, "x");
        QVERIFY(QFile::resize(path, 20LL << 30));
        QVERIFY(isIconOf(previewOf(path), u"disk.tar"_s));
    }

    void theRunningWorkerPicksUpChanges()
    {
        const QString path = m_profile.write(u"kept/thesis.tex"_s, "text");
        const QImage before = previewOf(path);
        QCOMPARE(scenery({"config", "set", "depth", "1"}).status, 0);
        QCOMPARE_GT(meanDifference(previewOf(path), before), 0.5);
        QCOMPARE(scenery({"config", "set", "typeMark", "off"}).status, 0);
        QVERIFY(isIconOf(previewOf(path), u"thesis.tex"_s, {"--depth", "1"}));

        writeFile(qEnvironmentVariable("XDG_CONFIG_HOME") + "/kdeglobals"_L1, "[Colors:View]\nBackgroundNormal=20,22,24\n");
        QVERIFY(isIconOf(previewOf(path), u"thesis.tex"_s, {"--dark"}));

        QCOMPARE(scenery({"config", "set", "excluded", "~/kept"}).status, 0);
        QVERIFY(previewOf(path).isNull());
        const QString beside = m_profile.write(u"kept too/thesis.tex"_s, "text");
        QVERIFY(!previewOf(beside).isNull());
        QCOMPARE(scenery({"config", "set", "icons", "false"}).status, 0);
        QVERIFY(previewOf(beside).isNull());
    }
};

QTEST_MAIN(FileThumbnailTest)

#include "filethumbnailtest.moc"
