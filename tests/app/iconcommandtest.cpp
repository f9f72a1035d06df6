// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/folderpins.h"
#include "support/bytes.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "thumbnailer/colors/placecolors.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>
#include <QXmlStreamReader>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

class IconCommandTest : public QObject
{
    Q_OBJECT

    Profile m_profile;

    static bool showsIconOf(const QString &path, const QString &name)
    {
        return meanDifference(QImage::fromData(readFile(path, 1 << 24)), fileIcon(name, Settings::defaults(), {})) < 0.01;
    }

private Q_SLOTS:
    void init()
    {
        const QString folder = m_profile.path(QString::number(QDir(m_profile.path()).count()));
        QVERIFY(QDir().mkpath(folder) && QDir::setCurrent(folder));
    }

    void anotherProcessInAnyLocaleDrawsTheSame()
    {
        const QByteArrayList names = {
            "İnanç",  "INANÇ",   "🎉 party", "שלום.txt", QByteArray(255, 'x'), "two\nlines",  "-rf",
            "-style", ".bashrc", "...",      "___",      "caf\xe9.txt",        "caf\xe8.txt", QByteArray(4096, 'y')};
        for (const char *locale : {"LC_ALL=C", "LC_ALL=tr_TR.UTF-8", "LC_ALL=tr_TR.ISO-8859-9"}) {
            const Outcome outcome = scenery(QByteArrayList{"icon", "-o", "{n}.png", "--"} + names, {}, {locale});
            QCOMPARE(outcome.status, 0);
            for (int index = 0; index < names.size(); ++index) {
                QVERIFY2(showsIconOf(u"%1.png"_s.arg(index + 1), fromBytes(names[index])), names[index].constData());
            }
        }
        QCOMPARE_GT(meanDifference(QImage(u"12.png"_s), QImage(u"13.png"_s)), 5);
    }

    void listsAsPeopleSaveThem_data()
    {
        QTest::addColumn<QByteArray>("list");
        const QString text = u"één.txt\r\n\r\n  two words \r\n"_s;
        QTest::newRow("plain") << QByteArray("één.txt\ntwo words");
        QTest::newRow("marked UTF-8") << QByteArray("\xEF\xBB\xBF" + text.toUtf8());
        QTest::newRow("marked UTF-16") << QByteArray(QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom)(text));
        QTest::newRow("bare UTF-16") << QByteArray(QStringEncoder(QStringEncoder::Utf16LE)(text));
    }

    void listsAsPeopleSaveThem()
    {
        QFETCH(QByteArray, list);
        QCOMPARE(scenery({"icon", "--names-from", "-", "-o", "{name}.png"}, list).status, 0);
        QCOMPARE(listFolder(u"."_s), (QStringList{u"two words.png"_s, u"één.txt.png"_s}));
        QVERIFY(showsIconOf(u"two words.png"_s, u"two words"_s));
    }

    void drawsAFoldersIconAsDolphinShowsIt()
    {
        QVERIFY(QDir().mkdir(u"Letters"_s));
        const Location letters = Location::fromText(u"Letters"_s);
        pinBackdrop({letters}, {.seed = 3});
        QCOMPARE(scenery({"icon", "--folder", "Letters/", ".", "--size", "64", "-o", "{n}.png"}).status, 0);
        QCOMPARE_LT(meanDifference(QImage(u"1.png"_s), thumbnailOf({letters, ItemKind::Folder}, 64, currentChoices(false))), 0.1);
        QCOMPARE_LT(
            meanDifference(QImage(u"2.png"_s), thumbnailOf({Location::fromText(u"."_s), ItemKind::Folder}, 64, currentChoices(false))),
            0.1);
        QCOMPARE(scenery({"icon", "--folder", "Letters", "-o", "out.svg"}).status, 2);
    }

    void printsAPlacesColors()
    {
        const Location here = Location::fromText(u"."_s);
        const PlaceColors colors = colorsOf(here, *currentSettings(), {.text = {1, 1, 0}, .background = {0, 0, 1}}).value_or(PlaceColors());
        writeFile(u"notes.txt"_s, "text");
        for (const char *path : {".", "notes.txt"}) {
            QCOMPARE(QString::fromUtf8(scenery({"color", path, "--text", "#FFFF00", "--background", "blue"}).out),
                     u"accent %1\ntint %2\n"_s.arg(colorName(colors.accent), colorName(colors.tint)));
        }
        QVERIFY(scenery({"color", ".", "--text", "#12"}).err.contains("--text must be a color"));
        QCOMPARE(scenery({"color", ""}).status, 2);
        pinBackdrop({here}, {.kind = BackdropPin::Kind::None});
        const Outcome none = scenery({"color", "."});
        QVERIFY(none.status == 1 && none.out.isEmpty() && none.err.contains("has no colors"));
    }

    void namesStayInTheOutputFolder()
    {
        QVERIFY(QDir().mkdir(u"out"_s));
        QCOMPARE(scenery({"icon", "--names-from", "-", "-0", "-o", "out/{name}.png"}, "../x\0/etc/y\0 {n}\xe9\0"_ba).status, 0);
        QCOMPARE(listFolder(u"."_s), QStringList{u"out"_s});
        QCOMPARE(listFolder(u"out"_s), (QStringList{fromBytes(" {n}\xe9.png"), u".._x.png"_s, u"_etc_y.png"_s}));
    }

    void svgIsTheSamePictureAndNamesStayText()
    {
        for (const QByteArray &name : {"<b>&\"x\".txt"_ba, "%s%n"_ba, "'; --"_ba, "=1+1"_ba}) {
            QCOMPARE(scenery({"icon", name, "-o", "a.svg"}).status, 0);
            QXmlStreamReader reader(readFile(u"a.svg"_s, 1 << 24));
            QVERIFY(reader.readNextStartElement() && reader.readNextStartElement());
            QCOMPARE(reader.readElementText().toUtf8(), name);
            QCOMPARE_LT(meanDifference(QImage(u"a.svg"_s), fileIcon(fromBytes(name), Settings::defaults(), {})), 2);
        }
    }

    void badCallsNameTheCauseAndLeaveNothing_data()
    {
        QTest::addColumn<QByteArrayList>("arguments");
        QTest::addColumn<int>("status");
        const auto row = [](const char *cause, int status, const QByteArrayList &arguments) {
            QTest::newRow(cause) << arguments << status;
        };
        row("name 2 is empty", 2, {"icon", "a", "", "-o", "{n}.png"});
        row("no name", 2, {"icon", "-o", "a.png"});
        row("4096 bytes", 2, {"icon", QByteArray(4097, 'x'), "-o", "a.png"});
        row("from 8 to 4096, not “7”", 2, {"icon", "a", "--size", "7", "-o", "a.png"});
        row("from 8 to 4096, not “4097”", 2, {"icon", "a", "--size", "4097", "-o", "a.png"});
        row("from 1 to 6, not “0”", 2, {"icon", "a", "--depth", "0", "-o", "a.png"});
        row("from 1 to 6, not “7”", 2, {"sheet", "/", "--depth", "7", "-o", "a.png"});
        row("--output is missing", 2, {"icon", "a"});
        row(".png or .svg", 2, {"icon", "a", "-o", "a.gif"});
        row("would both be written", 2, {"icon", "a", "b", "-o", "a.png"});
        row("sideways", 2, {"icon", "a", "--sideways"});
        row("unknown command", 2, {"paint"});
        row("name 1 is empty", 2, {"explain", ""});
        row("cannot write “missing/a.png”", 1, {"icon", "a", "-o", "missing/a.png"});
        row("cannot read “missing”", 1, {"icon", "--names-from", "missing", "-o", "a.png"});
        row("larger than the limit", 1, {"icon", "--names-from", "/dev/zero", "-o", "a.png"});
        row("cannot list “missing”", 1, {"sheet", "missing", "-o", "a.png"});
        row("smaller --size", 2, {"sheet", "/usr/bin", "--size", "4096", "-o", "a.png"});
    }

    void badCallsNameTheCauseAndLeaveNothing()
    {
        QFETCH(QByteArrayList, arguments);
        const Outcome outcome = scenery(arguments);
        QTEST(outcome.status, "status");
        QVERIFY2(outcome.err.contains(QTest::currentDataTag()), outcome.err.constData());
        QCOMPARE(outcome.out, QByteArray());
        QCOMPARE(listFolder(u"."_s), QStringList());
    }

    void aSheetHasEveryEntryOfAFolderWithLatin1Names()
    {
        QVERIFY(QDir().mkdir(u"in"_s));
        for (const char *name : {"a", "caf\xe8.txt", "caf\xe9.txt", "z"}) {
            writeFile("in/"_L1 + fromBytes(name), {});
        }
        QCOMPARE(scenery({"sheet", "in", "--columns", "1", "-o", "folder.png"}).status, 0);
        QCOMPARE(
            scenery({"sheet", "--names-from", "-", "-0", "--columns", "1", "-o", "list.png"}, "a\0caf\xe8.txt\0caf\xe9.txt\0z"_ba).status,
            0);
        QCOMPARE(meanDifference(QImage(u"folder.png"_s), QImage(u"list.png"_s)), 0);
        QCOMPARE_GT(QImage(u"folder.png"_s).height(), 4 * 64);
    }

    void everyCommandFollowsAPin()
    {
        const auto results = [] {
            scenery({"icon", "pinned.txt", "-o", "icon.png"});
            scenery({"thumbnail", "pinned.txt", "-o", "thumbnail.png"});
            scenery({"sheet", "--names-from", "-", "-o", "sheet.png"}, "pinned.txt");
            return QByteArrayList{readFile(u"icon.png"_s, 1 << 20), readFile(u"thumbnail.png"_s, 1 << 20),
                                  readFile(u"sheet.png"_s, 1 << 20), scenery({"explain", "pinned.txt"}).out.split('\n').last(2).first()};
        };
        const QByteArrayList automatic = results();
        QCOMPARE(scenery({"pin", "icon", "pinned.txt", "--variation", "7"}).status, 0);
        const QByteArrayList pinned = results();
        for (qsizetype index = 0; index < pinned.size(); ++index) {
            QCOMPARE_NE(pinned[index], automatic[index]);
        }
        QCOMPARE(QJsonDocument::fromJson(scenery({"explain", "pinned.txt", "--json"}).out)["variation"_L1].toInt(), 7);
    }

    void explainShowsWordsSeedsAndTree()
    {
        const auto explain = [](const char *name) { return QJsonDocument::fromJson(scenery({"explain", name, "--json"}).out); };
        const QJsonDocument one = explain("some/folder/paper1.tex");
        const QJsonDocument other = explain("paper2.pdf");
        QCOMPARE(one["words"_L1][0]["text"_L1].toString(), "paper"_L1);
        QCOMPARE(one["seeds"_L1]["family"_L1], other["seeds"_L1]["family"_L1]);
        QCOMPARE_NE(one["seeds"_L1]["variant"_L1].toString(), other["seeds"_L1]["variant"_L1].toString());
        QVERIFY(!one["tree"_L1]["children"_L1].toArray().isEmpty());
        QVERIFY(one["folder"_L1].isNull());
        QCOMPARE(explain(".")["folder"_L1]["seed"_L1].toString().size(), 16);
        QVERIFY(scenery({"explain", "paper1.tex"}).out.contains(one["tree"_L1]["generator"_L1].toString().toUtf8().prepend("root: ")));
    }

    void helpAndVersion()
    {
        QVERIFY(scenery({"--version"}).out.startsWith("scenery 0."));
        QVERIFY(scenery({"--help"}).out.contains("sheet"));
        QVERIFY(scenery({"icon", "--help"}).out.contains("--type-mark"));
    }
};

QTEST_GUILESS_MAIN(IconCommandTest)

#include "iconcommandtest.moc"
