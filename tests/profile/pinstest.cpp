// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/foldermemory.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/pins/pictures.h"
#include "profile/pins/transfer.h"
#include "profile/store/history.h"
#include "profile/store/store.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "textures/backdrop/styles.h"

#include <QDir>
#include <QStringEncoder>
#include <QTest>

#include <filesystem>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

using Kind = BackdropPin::Kind;

class PinsTest : public QObject
{
    Q_OBJECT

private:
    Location folder(const QString &relative) const
    {
        std::filesystem::create_directories(toBytes(m_profile->path(relative)).toStdString());
        return Location::fromText(m_profile->path(relative));
    }

    std::optional<BackdropPin> pinAt(const QString &relative) const
    {
        return identifyFolder(Location::fromText(m_profile->path(relative))).pin;
    }

    QString picture(QSize size) const
    {
        QImage image(size, QImage::Format_RGB32);
        image.fill(Qt::darkCyan);
        image.save(m_profile->path(u"picture.png"_s));
        return m_profile->path(u"picture.png"_s);
    }

    static QByteArray fixture()
    {
        return readFile(sourcePath(u"tests/fixtures/pins-1.json"_s), 1 << 20);
    }

    static void wipe()
    {
        QVERIFY(QDir(dataFolder()).removeRecursively());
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

    void aPinLeavesSubfoldersAloneUntilItIsAppliedToThem()
    {
        const Seed below = identifyFolder(folder(u"a/b/c"_s)).seed;
        rerollBackdrop({folder(u"a"_s)});
        const BackdropPin first = pinAt(u"a"_s).value_or(BackdropPin());
        QCOMPARE(first.look, 1);
        rerollBackdrop({folder(u"a"_s)});
        QVERIFY(pinAt(u"a"_s) != first);
        QVERIFY(!pinAt(u"a/b"_s));

        applyToSubfolders({folder(u"a"_s)}, true);
        QVERIFY(pinAt(u"a/b/c"_s) == pinAt(u"a"_s));
        QCOMPARE(identifyFolder(folder(u"a/b/c"_s)).seed, below);
        QVERIFY(!pinAt(u"ab"_s));

        unpinBackdrop({folder(u"a/b"_s)});
        QCOMPARE(pinAt(u"a/b"_s).value_or(BackdropPin()).kind, Kind::Automatic);
        unpinBackdrop({folder(u"a"_s)});
        QCOMPARE(listing(), QByteArray());
    }

    void aPinFollowsItsFolder()
    {
        pinBackdrop({folder(u"old"_s)}, {.kind = Kind::None});
        QVERIFY(QDir(m_profile->path()).rename(u"old"_s, u"new"_s));
        QVERIFY(!identifyFolder(folder(u"old"_s)).pin);
        rememberFolder(identifyFolder(folder(u"new"_s)));
        QCOMPARE(listing(), "backdrop\t~/new\tnone look=1\n");
        QVERIFY(QDir(m_profile->path()).rmdir(u"new"_s));
        QCOMPARE(scenery({"unpin", "backdrop", "~/new"}).status, 0);
        QCOMPARE(listing(), QByteArray());
    }

    void theIconCommandHonoursPins()
    {
        const auto icon = [&] {
            scenery({"icon", "caf\xc3\xa9.txt", "-o", m_profile->path(u"icon.png"_s).toUtf8()});
            return QImage(m_profile->path(u"icon.png"_s));
        };
        const QImage automatic = icon();
        QCOMPARE(scenery({"reroll", "icon", "some/folder/cafe\xcc\x81.txt"}).status, 0);
        QCOMPARE(listing(), "icon\tcaf\xc3\xa9.txt\tvariation=1 look=1\n");
        QVERIFY(meanDifference(icon(), automatic) > 5);
        QCOMPARE(scenery({"unpin", "icon", "caf\xc3\xa9.txt"}).status, 0);
        QCOMPARE(meanDifference(icon(), automatic), 0);
    }

    void picturesAreCopiedAndBounded()
    {
        const QString original = picture({3200, 400});
        QCOMPARE(scenery({"pin", "backdrop", toBytes(folder(u"a"_s).path), "--picture", original.toUtf8()}).status, 0);
        QVERIFY(QFile::remove(original));
        const QString name = pinAt(u"a"_s).value_or(BackdropPin()).picture;
        QCOMPARE(loadPicture(name).size(), QSize(maxPictureSide, 200));

        QFile copy(dataFolder() + "/pictures/"_L1 + name);
        QVERIFY(copy.open(QIODevice::ReadOnly) && copy.setFileTime(QDateTime::currentDateTime().addDays(-2), QFile::FileModificationTime));
        pinIcon({u"x"_s}, 1);
        QVERIFY(copy.exists());
        unpinBackdrop({folder(u"a"_s)});
        QVERIFY(copy.exists());
        QCOMPARE(scenery({"undo"}).status, 0);
        QVERIFY(!loadPicture(pinAt(u"a"_s).value_or(BackdropPin()).picture).isNull());

        unpinBackdrop({folder(u"a"_s)});
        for (int step = 0; step < mostUndoSteps; ++step) {
            QVERIFY(copy.exists());
            rerollIcon({u"x"_s});
        }
        QVERIFY(!copy.exists());
    }

    void wrongCallsAreRefused_data()
    {
        QTest::addColumn<QByteArrayList>("words");
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("cause");
        const auto row = [](const char *call, int status, const char *cause) {
            QTest::newRow(call) << QByteArray(call).split(' ') << status << QByteArray(cause);
        };
        row("pin", 2, "icon, backdrop");
        row("pin icon a", 2, "variation");
        row("pin icon a --variation -1", 2, "variation");
        row("pin icon a --variation 1 --none", 2, "--none");
        row("pin backdrop . /no/such/folder --none", 2, "not a folder");
        row("pin backdrop . --seed xyz", 2, "hexadecimal");
        row("pin backdrop . --parameters 0.5,7", 2, "parameters");
        row("pin backdrop . --none --seed 1", 2, "--seed");
        row("pin backdrop . --picture text.png", 1, "not a picture");
        row("pin backdrop . --picture missing.png", 1, "No such file");
        row("pin backdrop . --picture huge.ppm", 1, "million pixels");
        row("pin backdrop . --picture long.png", 1, "limit");
        row("pin import text.png", 1, "nothing was imported");
        row("pin icon a --color grean", 2, "not a color");
        row("pin icon a --color #12345", 2, "not a color");
        row("pin icon a --color transparent", 2, "not a color");
        row("pin icon a --symbol no-such-icon", 2, "theme's icon");
        row("pin icon a --symbol ../../x", 2, "theme's icon");
        row("pin icon a --symbol \xf4\x8f\xbf\xbd", 2, "no installed font");
        row("pin icon a --symbol A --like b", 2, "--like");
        row("pin icon a --picture text.png", 1, "not a picture");
        row("pin icon --pattern a/* --color red", 2, "slash");
        row("pin icon --pattern a[b --color red", 2, "without a ]");
        row("pin icon --pattern --versions a --color red", 2, "--versions");
        row("pin backdrop . --pattern --none", 2, "--pattern");
        row("pin backdrop . --symbol A", 2, "--symbol");
        row("pin backdrop . --none --color red", 2, "--color");
        row("pin backdrop . --fit tile", 2, "has a picture");
        row("pin backdrop . --fit stretch --picture text.png", 2, "fit");
        row("exclude sftp://server/a", 2, "not a local folder");
        row("undo", 1, "nothing to undo");
        row("reroll backdrop", 2, "names or paths");
    }

    void wrongCallsAreRefused()
    {
        QFETCH(QByteArrayList, words);
        m_profile->write(u"text.png"_s, "not a picture");
        m_profile->write(u"huge.ppm"_s, "P6 30000 30000 255\n");
        QFile::resize(m_profile->write(u"long.png"_s, ""), maxPictureBytes + 1);
        const Outcome outcome = scenery(words, {}, {"--chdir", m_profile->path().toUtf8()});
        QTEST(outcome.status, "status");
        QFETCH(QByteArray, cause);
        QVERIFY2(outcome.err.contains(cause), outcome.err.constData());
        QVERIFY(!QFile::exists(storePath()) || listing().isEmpty());
    }

    void exportWipeAndImportRestoreEveryPin()
    {
        pinIcon({u"a b.txt"_s, u"<b>&\"x\".txt"_s, u"'; --"_s, u" new\nline "_s, fromBytes("caf\xe9"), fromBytes("caf\xe8")}, 5);
        pinBackdrop({folder(u"picked"_s)},
                    {.seed = ~0ULL, .style = styleNamed("flow"), .parameters = {0.1, 1.0 / 3, 0}, .subfolders = true});
        unpinBackdrop({folder(u"picked/except"_s)});
        pinBackdrop({folder(u"photo"_s)}, {.kind = Kind::Picture, .picture = storePicture(picture({800, 600}))});
        pinBackdrop({folder(fromBytes("caf\xe9")), Location::fromText(u"sftp://server/a%20b"_s)}, {.kind = Kind::None});
        rerollBackdrop({folder(u"seen"_s), folder(u"unseen"_s), folder(u"displaced"_s), folder({})});
        // Three moved folders: opened since, not opened since, and one whose name a newcomer took.
        for (const QString &name : {u"seen"_s, u"unseen"_s, u"displaced"_s}) {
            QVERIFY(QDir(m_profile->path()).rename(name, name + u'2'));
        }
        rememberFolder(identifyFolder(folder(u"seen2"_s)));
        folder(u"displaced"_s);

        const auto everything = [&] {
            QList<std::optional<BackdropPin>> pins = {identifyFolder(Location::fromText(u"sftp://server/a b"_s)).pin,
                                                      pinAt(fromBytes("caf\xe9"))};
            for (const QString &path : u",picked,picked/below,picked/except,photo,seen2,unseen2,displaced2,displaced"_s.split(u',')) {
                pins.append(pinAt(path));
            }
            return std::tuple(pins, currentIconPins().find(fromBytes("caf\xe9")), listing(),
                              loadPicture(pinAt(u"photo"_s).value_or(BackdropPin()).picture));
        };
        const auto before = everything();
        QCOMPARE(std::get<0>(before).count(std::nullopt), 1);
        const QByteArray file = m_profile->path(u"pins.json"_s).toUtf8();
        QCOMPARE(scenery({"pin", "export", file}).status, 0);
        wipe();
        QVERIFY(everything() != before);
        QCOMPARE(scenery({"pin", "import", file}).out, "15 pins were imported.\n");
        QVERIFY(everything() == before);
    }

    void pinsMoveToAnotherHome()
    {
        rerollBackdrop({folder(u"old"_s)});
        QVERIFY(QDir(m_profile->path()).rename(u"old"_s, u"new"_s));
        rememberFolder(identifyFolder(folder(u"new"_s)));
        const auto pin = pinAt(u"new"_s);
        const QByteArray content = exportPins();
        init();
        folder(u"new"_s);
        importChoices(content);
        QVERIFY(pin && pinAt(u"new"_s) == pin);
    }

    void readsAFileOfVersion1AsPeopleSaveIt_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("clean") << fixture();
        QTest::newRow("mark and CRLF") << fixture().replace("\n", "\r\n").prepend("\xEF\xBB\xBF");
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString::fromUtf8(fixture())));
        QTest::newRow("case and spaces") << fixture().replace("\"kind\"", "\"Kind \"").replace("\"grain\"", "\" GRAIN\"").append("\n\n");
    }

    void readsAFileOfVersion1AsPeopleSaveIt()
    {
        QFETCH(QByteArray, content);
        QCOMPARE(importChoices(content).pins, 6);
        QCOMPARE(listing(), readFile(sourcePath(u"tests/fixtures/pins-1.list"_s), 1 << 20));
        QCOMPARE(loadPicture(pinAt(u"Photos"_s).value_or(BackdropPin()).picture).pixelColor(1, 1), QColor(Qt::darkCyan));
    }

    void aDamagedFileChangesNothing_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *from, const char *to, const QString &cause) {
            QTest::newRow(to) << fixture().replace(from, to) << cause;
        };
        QTest::newRow("empty") << QByteArray() << u"empty"_s;
        QTest::newRow("cut short") << fixture().chopped(40) << u"not valid JSON"_s;
        QTest::newRow("other JSON") << "[1]"_ba << u"not a file of Scenery pins"_s;
        QTest::newRow("deep") << QByteArray(100'000, '[') << u"not valid JSON"_s;
        QTest::newRow("wide") << QByteArray(3'000'000, ',') << u"more than"_s;
        row("report.tex", "caf\xe9", u"not UTF-8"_s);
        row("\"version\": 1", "\"version\": 3", u"newer version"_s);
        row("\"look\": 1", "\"look\": 99", u"look 99"_s);
        row("\"variation\": 3", "\"variation\": 3.5", u"entry 2 of “icons”: “variation”"_s);
        row("\"subfolders\"", "\"subfolder\"", u"“subfolder” is unknown"_s);
        row("\"grain\"", "\"marble\"", u"“style” must be one of"_s);
        row("0.25", "1.25", u"“parameters”"_s);
        row("~/Photos", "Photos", u"absolute"_s);
        row("iVBOR", "iVBOS", u"damaged"_s);
        row("\"picture\": \"", "\"picture\": \"../", u"not the name"_s);
    }

    void aDamagedFileChangesNothing()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        pinIcon({u"report.tex"_s}, 9);
        const QByteArray before = readFile(storePath(), 1 << 20);
        QString message;
        try {
            importChoices(content);
        } catch (const UsageError &error) {
            message = error.message();
        }
        QVERIFY2(message.contains(cause), qPrintable(message));
        QCOMPARE(readFile(storePath(), 1 << 20), before);
        QVERIFY(!listFolder(dataFolder()).contains("pictures"_L1));
    }
};

QTEST_GUILESS_MAIN(PinsTest)

#include "pinstest.moc"
