// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/name/nameidentity.h"
#include "studio/experiments/memorypage.h"
#include "studio/experiments/searchtask.h"
#include "studio/iconpage.h"
#include "studio/studiowindow.h"
#include "studio/texturedocument.h"
#include "support/files.h"
#include "tests/harness/driver.h"
#include "textures/backdrop/styles.h"
#include "textures/core/texturelook.h"
#include "thumbnailer/icons/fileicon.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QLabel>
#include <QPainter>
#include <QTimer>
#include <QToolButton>
#include <QWheelEvent>

#include <ranges>

using namespace Qt::StringLiterals;
using namespace std::chrono_literals;
using namespace Scenery;
using namespace Scenery::Testing;

class StudioTest : public QObject
{
    Q_OBJECT

    enum Tab { Icons, Textures, Map, Regions, Field, Volume, MemoryTest, SearchTest, TabCount };

    void goTo(int tab)
    {
        press(*m_window, "tabs", QList<Qt::Key>(TabCount, Qt::Key_Left) + QList<Qt::Key>(tab, Qt::Key_Right));
    }

    void chooseFile(const char *button, const QString &path)
    {
        press(*m_window, button, {Qt::Key_Space});
        answerFileDialog(*m_window, path);
    }

    QImage exported()
    {
        QFile::remove(m_profile.path(u"out.png"_s));
        QTest::keyClick(m_window.get(), Qt::Key_E, Qt::ControlModifier);
        answerFileDialog(*m_window, m_profile.path(u"out"_s));
        return QImage(m_profile.path(u"out.png"_s));
    }

    /// The legend comes first, as its height decides the canvas's.
    QImage settled(const char *canvas, const char *legend)
    {
        pictureOf(*m_window, legend);
        QCoreApplication::processEvents();
        return pictureOf(*m_window, canvas);
    }

    void openSampleMap()
    {
        m_profile.write(u"tree/a.zip"_s, QByteArray(90'000, 'a'));
        m_profile.write(u"tree/sub/b.txt"_s, QByteArray(50'000, 'b'));
        goTo(Map);
        chooseFile("openFolder", m_profile.path(u"tree"_s));
    }

    static QByteArray fixture()
    {
        return readFile(sourcePath(u"tests/fixtures/textures-1.json"_s), 1000);
    }

    Profile m_profile;
    std::unique_ptr<StudioWindow> m_window;

private Q_SLOTS:
    void anOwnLookIsReloadedAsItIsEdited()
    {
        const auto edit = [this](const QByteArray &color) {
            m_profile.write(u"look/look.yaml"_s,
                            "format: 1\ntitle: Mine\nroles: {main: {inlay: main}}\nsubjects: {blob: {generator: shape, fill: 1}}\n"
                            "colors: {one: {main: '"
                                + color + "'}}\n");
        };
        const auto shows = [this](QRgb color) {
            const QImage picture = pictureOf(*m_window, "family").convertedTo(QImage::Format_RGB32);
            return std::ranges::count(std::span(reinterpret_cast<const QRgb *>(picture.constBits()), picture.sizeInBytes() / 4), color)
                > 1000;
        };
        edit("#0000ff");
        m_window->showLook(m_profile.path(u"look"_s));
        QVERIFY(eventually([&] { return shows(0xFF0000FF); }));
        edit("red");
        QVERIFY(eventually([&] { return noticeOf(*m_window).contains("look.yaml:5"_L1); }));
        QVERIFY(shows(0xFF0000FF));
        edit("#ff0000");
        QVERIFY(eventually([&] { return shows(0xFFFF0000) && noticeOf(*m_window).isEmpty(); }));
    }

    void init()
    {
        m_window = std::make_unique<StudioWindow>();
        showAndActivate(*m_window);
    }

    void cleanup()
    {
        m_window.reset();
    }

    void relativesGrowEverMoreDistant()
    {
        const QStringList names = relativesOf(u"garden.odt"_s);
        const NameSeeds own = identify(names[0], lookOneVocabulary()).seeds;
        for (int index = 1; index < names.size(); ++index) {
            const NameSeeds seeds = identify(names[index], lookOneVocabulary()).seeds;
            QVERIFY(seeds.variant != own.variant);
            QCOMPARE(seeds.family == own.family, index <= 3);
            QCOMPARE(seeds.clan == own.clan, index <= 4);
        }
    }

    void aTypedNameIsShownAndExported()
    {
        const QImage before = pictureOf(*m_window, "family");
        type(*m_window, "name", u"zebra.txt"_s);
        const QImage shown = pictureOf(*m_window, "family");
        QVERIFY(shown != before);
        QCOMPARE(meanDifference(exported(), shown), 0);

        chooseFile("exportIcon", m_profile.path(u"zebra.png"_s));
        QCOMPARE_LT(meanDifference(QImage(m_profile.path(u"zebra.png"_s)), fileIcon(u"zebra.txt"_s, *currentSettings(), {1024})), 0.1);
        chooseFile("exportIcon", m_profile.path(u"zebra.svg"_s));
        QVERIFY(readFile(m_profile.path(u"zebra.svg"_s), 1 << 24).contains("<title>zebra.txt"));
        chooseFile("exportIcon", m_profile.path(u"zebra.gif"_s));
        QVERIFY(noticeOf(*m_window).contains("svg"_L1));
    }

    void texturesAreSavedAndLoaded()
    {
        goTo(Textures);
        const QImage range = pictureOf(*m_window, "textures");
        QVERIFY(!range.allGray());
        chooseFile("saveTextures", m_profile.path(u"range"_s));

        press(*m_window, "mode", {Qt::Key_Up});
        press(*m_window, "colored", {Qt::Key_Space});
        press(*m_window, "fromContrast", {Qt::Key_End});
        const QImage single = pictureOf(*m_window, "textures");
        QVERIFY(single.allGray());
        QCOMPARE(single.copy(0, 0, 256, 256), single.copy(256, 0, 256, 256));
        QVERIFY(single.copy(0, 0, 16, 16) != single.copy(16, 0, 16, 16));

        chooseFile("openTextures", m_profile.path(u"range.json"_s));
        QCOMPARE(pictureOf(*m_window, "textures"), range);
    }

    void theFirstFormatStillOpens()
    {
        const TextureDocument document = TextureDocument::fromJson(fixture());
        QVERIFY(document.textures.middle == (Spectral::Uvc{0.4, 0.5, 0.6}));
        QCOMPARE(TextureDocument::fromJson("\xEF\xBB\xBF"_ba.append(fixture().replace("steps", "Steps").replace("\n", "\r\n"))).toJson(),
                 document.toJson());

        goTo(Textures);
        chooseFile("openTextures", sourcePath(u"tests/fixtures/textures-1.json"_s));
        chooseFile("saveTextures", m_profile.path(u"again.json"_s));
        QCOMPARE(QJsonDocument::fromJson(readFile(m_profile.path(u"again.json"_s), 1000)), QJsonDocument::fromJson(fixture()));
    }

    void aPaletteIsEditedEntryByEntry()
    {
        goTo(Textures);
        const QString path = sourcePath(u"tests/fixtures/textures-2.json"_s);
        chooseFile("openTextures", path);
        press(*m_window, "steps", {Qt::Key_Left, Qt::Key_Right});
        press(*m_window, "entry", {Qt::Key_Right});
        press(*m_window, "entryContrast", {Qt::Key_Home});
        press(*m_window, "entry", {Qt::Key_Right, Qt::Key_Home});
        const QImage picture = pictureOf(*m_window, "textures");
        QCOMPARE_LT(std::abs(qGreen(picture.pixel(picture.rect().center())) - 0xA0), 2);
        chooseFile("saveTextures", m_profile.path(u"palette.json"_s));
        TextureDocument expected = TextureDocument::read(path);
        expected.palette.at(1).texture.c = 0;
        QCOMPARE(readFile(m_profile.path(u"palette.json"_s), 2000), expected.toJson());
    }

    void regionsAreShadedAndTellTheirValues()
    {
        QImage halves(200, 200, QImage::Format_RGB32);
        halves.fill(Qt::red);
        QPainter(&halves).fillRect(100, 0, 100, 200, Qt::blue);
        QVERIFY(halves.save(m_profile.path(u"halves.png"_s)));
        goTo(Regions);
        chooseFile("openRegions", m_profile.path(u"halves.png"_s));
        chooseFile("openTable",
                   m_profile.write(u"halves.csv"_s, "name,color,rain,heat\n<b>West,red,1,20\nEast,blue,2.5,30\nSea,lime,2,25\n"));
        settled("regionMap", "regionLegend");
        QVERIFY(noticeOf(*m_window).contains("#00ff00"_L1));
        QCOMPARE(inaccessibleControls(*m_window).join(u'\n'), QString());

        QWidget &canvas = widget(*m_window, "regionMap");
        const auto &readout = find<QLabel>(*m_window, "readout");
        const auto west = [&] { return canvas.rect().center() - QPoint(60, 90); };
        QTest::mouseMove(m_window->windowHandle(), canvas.mapTo(m_window.get(), west()));
        QCOMPARE(readout.text(), u"<b>West\nrain: 1\nheat: 20"_s);
        QCOMPARE(readout.textFormat(), Qt::PlainText);

        press(*m_window, "textureColumn", {Qt::Key_Home});
        press(*m_window, "colorScale", {Qt::Key_Down});
        QCOMPARE(settled("regionMap", "regionLegend").pixel(west()), toPixel(TextureDocument().colors.from));
        press(*m_window, "colorScale", {Qt::Key_Down});
        answerFileDialog(*m_window, sourcePath(u"tests/fixtures/textures-2.json"_s));
        QCOMPARE(settled("regionMap", "regionLegend").pixel(west()), 0xFFC04040);
        press(*m_window, "colorClasses", {Qt::Key_End});
        QVERIFY(noticeOf(*m_window).contains("only 3 entries"_L1));

        chooseFile("openRegions", m_profile.write(u"bad.geojson"_s, "{"));
        QVERIFY(eventually([&] { return noticeOf(*m_window).contains("not JSON"_L1); }));
    }

    void aBadTextureFileChangesNothing()
    {
        goTo(Textures);
        const QList<std::array<const char *, 3>> faults = {{"\"steps\": 9", "\"steps\": 99", "“steps” must be"},
                                                           {"\"version\": 1", "\"version\": 3, \"new\": 0", "newer version"},
                                                           {"\"contrast\": 90", "\"contrast\": 0.9", "in “to”"},
                                                           {"#204060", "bluish", "“color” must be"},
                                                           {"true,", "true", "not JSON"}};
        for (const auto &[good, bad, message] : faults) {
            chooseFile("openTextures", m_profile.write(u"bad.json"_s, fixture().replace(good, bad)));
            QVERIFY2(noticeOf(*m_window).contains(QString::fromUtf8(message)), qPrintable(noticeOf(*m_window)));
        }
        chooseFile("saveTextures", m_profile.path(u"unchanged.json"_s));
        QCOMPARE(readFile(m_profile.path(u"unchanged.json"_s), 1000), TextureDocument().toJson());
    }

    void theMapPansAndZooms()
    {
        openSampleMap();
        const QImage whole = settled("folderMap", "mapLegend");
        QCOMPARE(exported().height(), whole.height() + pictureOf(*m_window, "mapLegend").height());
        auto &canvas = find<Canvas>(*m_window, "folderMap");

        press(*m_window, "folderMap", {Qt::Key_Minus, Qt::Key_Left});
        QCOMPARE(pictureOf(*m_window, "folderMap"), whole);
        press(*m_window, "folderMap", {Qt::Key_Plus, Qt::Key_Plus});
        const QImage zoomed = pictureOf(*m_window, "folderMap");
        QVERIFY(zoomed != whole);
        press(*m_window, "folderMap", {Qt::Key_Right});
        QVERIFY(pictureOf(*m_window, "folderMap") != zoomed);
        press(*m_window, "folderMap", {Qt::Key_Home});
        QCOMPARE(pictureOf(*m_window, "folderMap"), whole);

        // The point under the mouse stays there, in a zoom and in a drag.
        const QPoint point(200, 100);
        QWheelEvent wheel(point, canvas.mapToGlobal(point), {}, {0, 240}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&canvas, &wheel);
        QCOMPARE_GT(canvas.frame().zoom, 1.5);
        QTest::mousePress(&canvas, Qt::LeftButton, {}, point);
        QTest::mouseMove(&canvas, point / 2);
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, point / 2);
        QCOMPARE((canvas.frame().origin + point / 2) / canvas.frame().zoom, QPointF(point));
    }

    void theMapTakesTheUsersRange()
    {
        openSampleMap();
        press(*m_window, "mapTextures", {Qt::Key_End});
        const QImage before = settled("folderMap", "mapLegend");
        goTo(Textures);
        press(*m_window, "fromContrast", {Qt::Key_End});
        goTo(Map);
        QVERIFY(settled("folderMap", "mapLegend") != before);
    }

    void aMissingFolderIsReported()
    {
        m_window->showMap(m_profile.path(u"nowhere"_s));
        QVERIFY(eventually([&] { return noticeOf(*m_window).contains("nowhere"_L1); }));
    }

    void aFoldersNameStaysText()
    {
        m_window->showMap(QFileInfo(m_profile.write(u"<b>x/file"_s, "text")).path());
        const QLabel *summary = nullptr;
        QVERIFY(eventually([&] {
            for (const QLabel *label : m_window->findChildren<QLabel *>()) {
                summary = label->text().contains("<b>x"_L1) ? label : summary;
            }
            return summary != nullptr;
        }));
        QCOMPARE(summary->textFormat(), Qt::PlainText);
    }

    void fullScreenLeavesOnlyThePicture()
    {
        goTo(Field);
        QTest::keyClick(m_window.get(), Qt::Key_F11);
        QVERIFY(eventually([&] { return m_window->isFullScreen() && widget(*m_window, "field").width() == m_window->width(); }));
        press(*m_window, "field", {Qt::Key_Escape});
        QVERIFY(eventually([&] { return !m_window->isFullScreen() && widget(*m_window, "example").isVisible(); }));
    }

    void fieldsAreLoadedAndZoomed()
    {
        goTo(Field);
        const QImage example = settled("field", "fieldLegend");
        chooseFile("openColor", m_profile.write(u"heat.csv"_s, "0,0,9,9\n0,0,9,9\n0,0,9,9\n"));
        QVERIFY(eventually([&] { return find<Canvas>(*m_window, "field").picture() != example; }));
        const auto redness = [&](double across) {
            const QImage picture = settled("field", "fieldLegend");
            const QRgb pixel = picture.pixel(qRound(picture.width() * across), picture.height() / 2);
            return qRed(pixel) - qBlue(pixel);
        };
        QVERIFY(redness(0.25) < -100 && redness(0.75) > 100);
        press(*m_window, "field", QList<Qt::Key>(7, Qt::Key_Plus) + QList<Qt::Key>(40, Qt::Key_Right));
        QCOMPARE_GT(redness(0.25), 100);

        chooseFile("openFrequency", m_profile.write(u"small.csv"_s, "1,2\n3,4\n"));
        QVERIFY(eventually([&] { return noticeOf(*m_window).contains("differ in size"_L1); }));
        press(*m_window, "example", {Qt::Key_Space});
        widget(*m_window, "notice").hide();
        QCOMPARE(settled("field", "fieldLegend"), example);
    }

    /// The test plays a person with a perfect memory who slips once.
    void theExperimentRunsAndIsSaved()
    {
        goTo(MemoryTest);
        auto *exposure = m_window->findChild<QTimer *>("exposure");
        QCOMPARE(exposure->interval(), 5000);
        auto &canvas = find<Canvas>(*m_window, "stimulus");
        // A target stays until the test has seen it.
        exposure->setInterval(1h);
        connect(exposure, &QTimer::timeout, this, [exposure] { exposure->setInterval(1h); });
        press(*m_window, "start", {Qt::Key_Space});
        for (int half = 1; half <= 2; ++half) {
            QList<QImage> targets;
            while (!widget(*m_window, "seen").isEnabled()) {
                targets.append(pictureOf(*m_window, "stimulus"));
                QVERIFY(exposure->isActive());
                exposure->setInterval(0);
                QVERIFY(eventually([&] { return exposure->interval() > 0; }));
            }
            QCOMPARE(targets.size(), 15);

            for (int trial = 0; trial < 30; ++trial) {
                const bool seen = targets.removeOne(pictureOf(*m_window, "stimulus"));
                press(*m_window, seen != (trial == 0) ? "seen" : "notSeen", {Qt::Key_Space});
            }
            QVERIFY(targets.isEmpty());
            if (half == 1) {
                press(*m_window, "continue", {Qt::Key_Space});
            }
        }
        QVERIFY(canvas.accessibleDescription().contains("Paper backdrops: 29 of your 30"_L1));
        QVERIFY(canvas.accessibleDescription().contains("Solid colors (control): "_L1));
        auto *page = dynamic_cast<MemoryPage *>(canvas.parentWidget());
        QVERIFY(page->hasUnsavedAnswers());

        chooseFile("saveAnswers", m_profile.path(u"answers"_s));
        QVERIFY(!page->hasUnsavedAnswers());
        const QByteArrayList rows = readFile(m_profile.path(u"answers.csv"_s), 10'000).trimmed().split('\n');
        QCOMPARE(rows.size(), 61);
        QCOMPARE(rows[0], "run,material,look,trial,picture,was_shown,answered_seen,correct,milliseconds,part,session");
        QCOMPARE((QSet{rows[1].split(',').at(1), rows[31].split(',').at(1)}), (QSet{"paper"_ba, "colors"_ba}));
        for (int row = 1; row <= 60; ++row) {
            const QByteArrayList cells = rows[row].split(',');
            // Two colors can be the same, and no memory tells those apart.
            QVERIFY(cells.at(1) == "colors" || cells.at(7) == (row % 30 == 1 ? "0" : "1"));
            QCOMPARE(cells.at(9), row <= 30 ? "1" : "2");
        }
    }

    void eitherConditionComesFirst()
    {
        int papers = 0;
        int icons = 0;
        for (Seed session = 0; session < 400; ++session) {
            papers += MemoryRun::published(session).front().material.name() == "paper" ? 1 : 0;
            const std::vector<SearchRun> runs = SearchRun::both(session);
            icons += runs[0].hasIcons ? 1 : 0;
            QVERIFY(runs[0].hasIcons != runs[1].hasIcons);
            for (int trial = 1; trial < SearchRun::trialCount; ++trial) {
                QVERIFY(runs[0].targetOf(trial) != runs[0].targetOf(trial - 1));
            }
        }
        QVERIFY(std::abs(papers - 200) < 35 && std::abs(icons - 200) < 35);
    }

    /// The control's colors are as light as the papers' own, less the lightest, and differ more than a pixel of each paper would.
    void theControlIsFair()
    {
        std::vector<Lab> controls;
        std::vector<Lab> pixels;
        for (Seed seed = 0; seed < 200; ++seed) {
            controls.push_back(toLab(controlColor(seed, lookOneTextures(), {})));
            QCOMPARE_GE(controls.back().l, 80);
            QImage paper(1, 1, QImage::Format_RGB32);
            renderBackdrop({.style = styleNamed("paper"), .seed = seed}, {}, {}, rasterOf(paper));
            pixels.push_back(toLab(fromPixel(paper.pixel(0, 0))));
        }
        const auto spread = [](const std::vector<Lab> &colors) {
            double sum = 0;
            for (const Lab &one : colors) {
                for (const Lab &other : colors) {
                    sum += std::hypot(one.l - other.l, one.a - other.a, one.b - other.b);
                }
            }
            return sum / std::pow(colors.size(), 2);
        };
        const auto palest = [](const std::vector<Lab> &colors) {
            return std::ranges::count_if(colors, [](Lab each) { return each.l > 95; });
        };
        qInfo("spread %.1f against %.1f, palest %d against %d", spread(controls), spread(pixels), int(palest(controls)),
              int(palest(pixels)));
        QCOMPARE_GT(spread(controls), spread(pixels));
        QCOMPARE_LT(palest(controls), palest(pixels));
    }

    /// The test finds each file by its name, after one wrong click in the first search.
    void theSearchTaskRunsAndIsSaved()
    {
        goTo(SearchTest);
        press(*m_window, "start", {Qt::Key_Space});
        const QList<QToolButton *> files = m_window->findChildren<QToolButton *>("file");
        QCOMPARE(files.size(), 24);
        QByteArrayList expected;
        for (int search = 0; search < 36; ++search) {
            QVERIFY(!files.first()->isVisible());
            const QString name = find<QLabel>(*m_window, "briefing").text().section(u' ', -1);
            press(*m_window, "showFiles", {Qt::Key_Space});
            const qsizetype place = std::ranges::find(files, name, &QToolButton::text) - files.begin();
            QCOMPARE_LT(place, 24);
            const bool differ = files[0]->icon().pixmap(64).toImage() != files[1]->icon().pixmap(64).toImage();
            expected.append(
                u"%1,%2,%3,%4"_s.arg(differ ? u"icons"_s : u"generic"_s, name).arg(place + 1).arg(search == 0 ? 1 : 0).toUtf8());
            if (search == 0) {
                QTest::mouseClick(files[(place + 1) % 24], Qt::LeftButton);
            }
            QTest::mouseClick(files[place], Qt::LeftButton);
        }
        chooseFile("saveAnswers", m_profile.path(u"search"_s));
        const QByteArrayList rows = readFile(m_profile.path(u"search.csv"_s), 10'000).trimmed().split('\n');
        QCOMPARE(rows.size(), 37);
        QCOMPARE(rows[0], "session,condition,file,part,look,trial,repetition,place,wrong_clicks,milliseconds");
        QHash<QByteArray, int> times;
        for (int search = 0; search < 36; ++search) {
            const QByteArrayList cells = rows[search + 1].split(',');
            QCOMPARE((QByteArrayList{cells[1], cells[2], cells[7], cells[8]}).join(','), expected[search]);
            QCOMPARE(cells[6].toInt(), ++times[cells[2]]);
        }
        QCOMPARE(times.size(), 12);
    }

    void onlyTheControlIsSolid()
    {
        const Frame frame{{400, 400}, 1, {}, {}};
        using Kind = MemoryRun::Material::Kind;
        for (const MemoryRun::Material material : MemoryRun::materials() | std::views::drop(1)) {
            const MemoryRun run(material, 1);
            const QImage picture = run.painterOf(0)(frame);
            QCOMPARE(picture.copy(50, 50, 200, 200) == picture.copy(57, 61, 200, 200), material.kind == Kind::Colors);
            QVERIFY(picture != run.painterOf(1)(frame));
        }
        QVERIFY(MemoryRun({Kind::Backdrops}, 1).order != MemoryRun({Kind::Backdrops}, 2).order);
    }

    void isAccessibleAndTranslatable()
    {
        for (int tab = 0; tab < TabCount; ++tab) {
            goTo(tab);
            QCOMPARE(inaccessibleControls(*m_window).join(u'\n'), QString());
        }
        QCOMPARE(untranslatableTexts(*m_window, {u"studio"_s, u"widgets"_s}).join(u'\n'), QString());
    }
};

QTEST_MAIN(StudioTest)

#include "studiotest.moc"
