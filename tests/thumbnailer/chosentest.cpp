// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/contrast.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/glob.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconrules.h"
#include "profile/pins/picturereader.h"
#include "tests/harness/hometest.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/colors/placecolors.h"
#include "thumbnailer/folders/foldersign.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QBuffer>
#include <QImageReader>
#include <QJsonDocument>

#include <fnmatch.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// What a choice looks like, and which names it is for.
class ChosenTest : public HomeTest
{
    Q_OBJECT

    static QImage iconOf(const QString &name, bool dark = false)
    {
        return fileIcon(name, *currentSettings(), {.size = 64, .dark = dark, .pin = currentIconPins().find(name)});
    }

    /// In degrees of Oklab, of the picture's opaque pixels together.
    static double hueApart(const QImage &picture, Rgb color)
    {
        Rgb mean;
        for (int index = 0, count = 0; index < picture.width() * picture.height(); ++index) {
            if (const QRgb pixel = picture.pixel(index % picture.width(), index / picture.width()); qAlpha(pixel) == 255) {
                mean = mix(mean, fromPixel(pixel), 1.0 / ++count);
            }
        }
        return std::abs(std::remainder(toOklch(mean).hue - toOklch(color).hue, 360));
    }

    static QByteArray encoded(const char *format)
    {
        QBuffer buffer;
        QImage(sourcePath(u"scripts/samples/photo-lake.jpg"_s)).save(&buffer, format);
        return buffer.data();
    }

    /// Empty if the picture is taken.
    QString refusalOf(const QByteArray &bytes) const
    {
        try {
            readOfferedPicture(m_profile->write(u"picture"_s, bytes), 256);
        } catch (const Error &error) {
            return error.message();
        }
        return {};
    }

    static void addLooks()
    {
        QTest::addColumn<QByteArray>("look");
        for (const Look &look : allLooks()) {
            QTest::addRow("look %d", look.number) << QByteArray::number(look.number);
        }
    }

private Q_SLOTS:
    void init()
    {
        newHome();
    }

    void aColorKeepsTheShapes_data()
    {
        addLooks();
    }

    void aColorKeepsTheShapes()
    {
        QFETCH(QByteArray, look);
        outputOf({"config", "set", "look", look});
        for (const char *color : {"green", "red", "blue", "violet"}) {
            for (int number = 0; number < 30; ++number) {
                const QString word = QString::number(hash(color, number), 36).remove(QRegularExpression(u"\\d"_s));
                // In look 3 a number's token keeps its own color, by which a series is told apart.
                const QString name = look == "3" ? u"%1.odt"_s.arg(word) : u"%1 %2.odt"_s.arg(word).arg(number);
                const IconRequest request{.size = 64, .dark = number % 2 == 0};
                IconRequest colored = request;
                colored.pin.color = parseColor(QLatin1StringView(color));
                const QImage icon = fileIcon(name, *currentSettings(), colored);
                QCOMPARE(icon.convertToFormat(QImage::Format_Alpha8),
                         fileIcon(name, *currentSettings(), request).convertToFormat(QImage::Format_Alpha8));
                QCOMPARE_LT(hueApart(icon, parseColor(QLatin1StringView(color))), 20);
            }
        }
    }

    void aBackdropsColorReachesItsIconSignAndTerminal_data()
    {
        addLooks();
    }

    void aBackdropsColorReachesItsIconSignAndTerminal()
    {
        QFETCH(QByteArray, look);
        outputOf({"config", "set", "look", look});
        for (int number = 0; number < 24; ++number) {
            const Rgb color = fromPixel(plainColors[number % 8].pixel);
            const QString path = u"folder %1"_s.arg(number);
            make(path);
            if (number < 16) {
                colorBackdrop({at(path)}, color);
            } else {
                m_profile->write(path + "/.directory"_L1, "[Desktop Entry]\nIcon=folder-"_ba.append(plainColors[number % 8].name));
            }
            Settings settings = *currentSettings();
            settings.style = static_cast<BackdropStyle>(number % 3);
            const FolderIdentity folder = identityOf(path);
            QCOMPARE(backdropRecipe(folder, settings, {}).design.seed, folder.seed);
            const QImage icon = thumbnailOf({at(path), ItemKind::Folder}, 20, {settings});
            QImage accent(1, 1, QImage::Format_RGB32);
            accent.fill(toPixel(placeColors(folder, settings, {}).accent));
            FolderIdentity nameless = folder;
            nameless.location = {};
            for (const QImage &picture : {icon, accent, folderSign(nameless, settings, {}, 16)}) {
                QVERIFY2(!picture.isNull() && hueApart(picture, color) < 25, qPrintable(path));
            }
            for (const bool dark : {false, true}) {
                const QImage tile = drawTile(backdropRecipe(folder, settings, Viewing::breeze(dark))).image;
                QCOMPARE_LT(hueApart(tile, color), 25);
                for (int index = 0; index < tile.width() * tile.height(); index += 37) {
                    QCOMPARE_GE(
                        contrastRatio(fromPixel(tile.pixel(index % tile.width(), index / tile.width())), Viewing::breeze(dark).text),
                        readableContrast);
                }
            }
        }
    }

    void aPictureFillsOrTiles()
    {
        make(u"a"_s);
        const auto covers = [&] { return drawTile(backdropRecipe(identityOf(u"a"_s), *currentSettings(), {})).covers; };
        QVERIFY(QImage(sourcePath(u"scripts/samples/photo-lake.jpg"_s)).scaled(100, 60).save(m_profile->path(u"small.png"_s)));
        outputOf({"pin", "backdrop", "~/a", "--picture", m_profile->path(u"small.png"_s).toUtf8()});
        QVERIFY(!covers());
        outputOf({"pin", "backdrop", "~/a", "--fit", "fill"});
        QVERIFY(covers());
        QVERIFY(QImage(m_profile->path(u"small.png"_s)).scaled(1000, 600).save(m_profile->path(u"large.png"_s)));
        outputOf({"pin", "backdrop", "~/a", "--fit", "tile", "--picture", m_profile->path(u"large.png"_s).toUtf8()});
        QVERIFY(!covers());
    }

    void eachKindOfIconIsDrawnAlikeByTheCommand_data()
    {
        QTest::addColumn<QByteArrayList>("options");
        QTest::newRow("picture") << QByteArrayList{"--picture", sourcePath(u"scripts/samples/photo-lake.jpg"_s).toUtf8()};
        QTest::newRow("drawing") << QByteArrayList{"--picture", sourcePath(u"metainfo/sc-apps-org.kde.scenery.svg"_s).toUtf8()};
        QTest::newRow("emoji") << QByteArrayList{"--symbol", "🦊"};
        QTest::newRow("letters") << QByteArrayList{"--symbol", "Qü", "--color", "blue"};
        QTest::newRow("theme") << QByteArrayList{"--symbol", "mail-send", "--color", "red"};
        QTest::newRow("like") << QByteArrayList{"--like", "some/other.pdf"};
    }

    void eachKindOfIconIsDrawnAlikeByTheCommand()
    {
        QFETCH(QByteArrayList, options);
        const QImage automatic = iconOf(u"one.txt"_s);
        outputOf(QByteArrayList{"pin", "icon", "one.txt", "two.txt"} + options);
        QCOMPARE_GT(meanDifference(iconOf(u"one.txt"_s), automatic), 10);
        QCOMPARE(iconOf(u"one.txt"_s), iconOf(u"two.txt"_s));
        QVERIFY(options.first() != "--like" || iconOf(u"one.txt"_s) == iconOf(u"other.pdf"_s));

        outputOf({"icon", "one.txt", "--size", "64", "-o", m_profile->path(u"icon.png"_s).toUtf8()});
        outputOf({"icon", "one.txt", "--size", "64", "-o", m_profile->path(u"icon.svg"_s).toUtf8()});
        QCOMPARE_LT(meanDifference(QImage(m_profile->path(u"icon.png"_s)), iconOf(u"one.txt"_s)), 0.5);
        QVERIFY(options.first() == "--like" || readFile(m_profile->path(u"icon.svg"_s), 1 << 24).contains("<image"));
        const auto folderWith = [&](const Choices &choices) { return thumbnailOf({make(u"one.txt"_s), ItemKind::Folder}, 64, choices); };
        QCOMPARE_GT(meanDifference(folderWith(currentChoices()), folderWith({*currentSettings()})), 1);
    }

    void aPinWinsOverARuleAndExplainSaysWhich()
    {
        const auto explained = [](const char *name) {
            const QJsonValue choice = QJsonDocument::fromJson(outputOf({"explain", name, "--json"}))["choice"_L1];
            return choice.isNull() ? u"none"_s : QString(choice["scope"_L1].toString() + u' ' + choice["text"_L1].toString());
        };
        outputOf({"pin", "icon", "--pattern", "ACME*", "--color", "green"});
        outputOf({"pin", "icon", "--versions", "ACME budget 2026.xlsx", "--variation", "2"});
        outputOf({"pin", "icon", "ACME budget final.pdf", "--symbol", "A"});
        QCOMPARE(explained("acme offer.odt"), u"pattern ACME*"_s);
        QCOMPARE(explained("ACME_Budget_2027 v2 (copy).ods"), u"versions ACME budget 2026.xlsx"_s);
        QCOMPARE(explained("ACME budget meeting.odt"), u"pattern ACME*"_s);
        QCOMPARE(explained("ACME budget final.pdf"), u"name ACME budget final.pdf"_s);
        QCOMPARE(explained("not ACME"), u"none"_s);
        QVERIFY(outputOf({"explain", "ACME.txt"}).contains("the rule for the pattern ACME*: variation=0 look=0 color=#36a450"));

        outputOf({"reroll", "icon", "ACME offer.odt"});
        QVERIFY(currentIconPins().find(u"ACME offer.odt"_s).color == parseColor(u"green"_s));
    }

    void rulesAgreeWithFnmatch()
    {
        Random random(5);
        const auto textOf = [&](const QByteArrayList &pieces, int most) {
            QByteArray text;
            for (int left = random.integer(1, most); left > 0; --left) {
                text += pieces.at(random.integer(0, static_cast<int>(pieces.size()) - 1));
            }
            return text;
        };
        int fits = 0;
        for (int round = 0; round < 20'000; ++round) {
            const QByteArray pattern = textOf({"a", "B", "c", ".", "*", "*", "?", "[a-b]", "[!c]", "[]a]", "\\*", "-"}, 5);
            const QByteArray name = textOf({"A", "b", "c", ".", "*", "]", "-"}, 6);
            const bool expected = ::fnmatch(pattern.constData(), name.constData(), FNM_CASEFOLD) == 0;
            const IconRules rules({{IconScope::Pattern, QString::fromLatin1(pattern)}});
            QVERIFY2((rules.firstFor(QString::fromLatin1(name)) != nullptr) == expected, QByteArray(pattern + ' ' + name).constData());
            fits += expected ? 1 : 0;
        }
        QCOMPARE_GT(fits, 1000);
        QVERIFY(Glob(u"CAFÉ ?*"_s).matches(Glob::fold(u"cafe\u0301 🦊"_s)));
        QVERIFY(!Glob(u"*a"_s.repeated(60) + u'b').matches(Glob::fold(QString(250, u'a'))));
    }

    void aPictureThatIsCutShortIsRefused()
    {
        for (const char *format : {"jpeg", "png", "bmp", "ppm"}) {
            const QByteArray whole = encoded(format);
            QCOMPARE(refusalOf(whole) + refusalOf(whole + "a motion photo's video"), QString());
            for (const double share : {0.3, 0.6, 0.95}) {
                QVERIFY2(!refusalOf(whole.first(qRound(whole.size() * share))).isEmpty(), format);
            }
        }
    }

    void aFormatWithoutAPluginIsNotCalledDamaged()
    {
        for (const auto &[format, start] :
             {std::pair("webp", "RIFF\x24\0\0\0WEBPVP8 \x18\0\0\0"_ba), {"djvu", "AT&TFORM\0\0\0\0DJVU"_ba}}) {
            if (!QImageReader::supportedImageFormats().contains(format)) {
                QVERIFY2(refusalOf(start + QByteArray(100, '\0')).contains("no plugin for its format"_L1), format);
            }
        }
    }

    void aDrawingLoadsNothingFromOutside()
    {
        const QByteArray photo = sourcePath(u"scripts/samples/photo-lake.jpg"_s).toUtf8();
        const auto drawing = [](const QByteArray &body, const QByteArray &head = {}) {
            return QByteArray(
                head + R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="9" height="9">)" + body
                + "</svg>");
        };
        const auto image = [](const QByteArray &target, const char *attribute = "xlink:href") {
            return QByteArray(R"(<image width="9" height="9" )" + QByteArray(attribute) + "=\"" + target + "\"/>");
        };
        QCOMPARE(refusalOf(drawing(image("data:image/png;base64," + encoded("png").toBase64()) + R"(<g id="a"/><use xlink:href="#a"/>)")),
                 QString());
        for (const QByteArray &bytes :
             {drawing(image(photo)), drawing(image(photo, "href")), drawing(image("&p;"), "<!DOCTYPE svg [<!ENTITY p \"" + photo + "\">]>"),
              drawing(image("data:image/png;base64," + drawing(image(photo)).toBase64())),
              drawing({}, R"(<?xml-stylesheet type="text/css" href="style.css"?>)")}) {
            QVERIFY2(refusalOf(bytes).contains("nothing from outside"_L1), bytes.left(300).constData());
        }
        m_profile->write(u"packed.svg"_s, drawing(image(photo)));
        shell(u"gzip packed.svg"_s);
        QVERIFY(refusalOf(readFile(m_profile->path(u"packed.svg.gz"_s), 1 << 20)).contains("nothing from outside"_L1));
    }
};

QTEST_MAIN(ChosenTest)

#include "chosentest.moc"
