// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/golden.h"
#include "grammar/look1/tables.h"
#include "grammar/look2/emblem.h"
#include "grammar/look2/tables.h"
#include "identity/name/nameidentity.h"
#include "tests/harness/harness.h"
#include "tests/harness/names.h"
#include "textures/backdrop/styles.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/iconwords.h"
#include "thumbnailer/pages/page.h"

#include <QPainter>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

/// Another accent color in one icon is about 5 in its cell.
constexpr Tolerance iconTolerance = {.whole = 0.02, .cell = 0.25};
constexpr Tolerance textureTolerance = {.whole = 0.02, .cell = 0.1};
/// Qt scales and fills these, and rounds otherwise on another processor.
constexpr Tolerance scaledTolerance = {0.5};

struct WordGroup {
    const char *name;
    /// A name whose seeds depend on whether the word in it belongs to the group.
    QStringView pattern;
    QStringView words;
};

// Look 1's vocabulary, written out apart from its own lists.
constexpr std::array<WordGroup, 11> wordGroups = {{
    {"versionMarks", u"plan %1.txt",
     u"copy final old new draft backup bak orig edited revised latest "
     u"kopie copie copia cópia kopia kopya kopio másolat копия копія コピー 副本 复件 複本 복사본 사본 نسخة"},
    {"articles", u"%1 plan.txt", u"a an the my of der die das ein eine le la les un une el los las una il lo gli het een の"},
    {"deviceWords", u"%1 plan.txt",
     u"img image dsc dscn dscf dcim pxl vid mvi mov gopr dji pic photo screenshot screen shot screencast recording "
     u"scan scanned track untitled whats app whatsapp wa from at bildschirmfoto capture captura écran "
     u"pantalla снимок экрана スクリーンショット 屏幕截图 截屏"},
    {"developerWords", u"%1 plan.txt",
     u"lib test tests tst python py node golang github ruby perl php rust fonts org com net io kde gnome freedesktop"},
    {"marksBeforeNumber", u"plan %1 2.txt", u"v ver version rev rc alpha beta"},
    {"marksAfterNumber", u"plan 2 %1.txt", u"st nd rd th am pm"},
    {"months", u"3 %1 plan.txt",
     u"jan feb mar apr may jun jul aug sep sept oct nov dec january february march april june july august "
     u"september october november december 年 月 日"},
    {"linkWords", u"copy %1 plan.txt", u"of von de di van"},
    {"wrapperEndings", u"plan.txt.%1", u"gz bz2 xz zst lz lzma z bak old orig backup tmp part swp sig asc gpg in"},
    {"prefixes", u"%1plan.txt", u"lib"},
    {"unprefixedStarts", u"%1x.txt", u"librar libreoffice libert libera libro libya libell"},
}};

/// A name for each rule that splits or groups names, on both sides of each limit.
constexpr QStringView namesForRules =
    u"XMLParser.cpp|QString|.bashrc|İnanç|cafe\u0301.txt|旅行計画.txt|รายงานประจำปี.odt|ລາຍງານປະຈຳປີ|របាយការណ៍|အစီရင်ခံစာ|😀 plan|___|"
    u"may flowers.md|v plan|plan th|von plan|archive-1.2.3.tar.gz|libcairo.so.2.11600|report.odt~|plan.abcdefghij|plan.abcdefghijk|"
    u"main.c++|3fa85f.js|3fa85f6.js|facade01|2024-03-01.log|1999-12-31.log|2024-13-01.log|Screenshot 2024-03-01 at 10.15.00.png|"
    u"part9|part09|part009|take 2 part 10.mp3";

BackdropStyle styleCalled(const QString &name)
{
    return static_cast<BackdropStyle>(backdropStyleNames().indexOf(name));
}

/// Every value that decides a picture is named, so that no default can move these pictures.
Settings lookOne()
{
    Settings settings;
    settings.look = 1;
    settings.depth = 3;
    settings.generators = u"radial,spiral,shape,inside,path,scribble,symmetry,line,figure"_s.split(u',');
    settings.mutation = 100;
    settings.style = styleCalled(u"paper"_s);
    settings.strength = 50;
    settings.scale = 100;
    return settings;
}

Settings lookTwo()
{
    Settings settings = lookOne();
    settings.look = 2;
    settings.saturation = 100;
    settings.faces = true;
    return settings;
}

Settings lookThree(const QString &iconLook = {})
{
    Settings settings = lookTwo();
    settings.look = 3;
    settings.iconLook = iconLook;
    return settings;
}

QString seedsLine(const QString &name)
{
    const NameSeeds seeds = identify(name, lookOf(lookOne()).vocabulary).seeds;
    return QStringList{seedText(seeds.clan),
                       seedText(seeds.family),
                       seedText(seeds.variant),
                       seedText(seeds.series),
                       QString::number(seeds.serial),
                       QString::number(seeds.padding),
                       name}
        .join(u'\t');
}

FolderIdentity folderOf(const QString &name, Seed seed, const std::optional<BackdropPin> &pin = {})
{
    FolderIdentity folder;
    folder.location.path = u'/' + name;
    folder.seed = seed;
    folder.pin = pin;
    return folder;
}

Seed digestOf(const auto &nodes, Seed digest)
{
    for (const Grammar::Node &node : nodes) {
        digest = derive(hash(Grammar::nameOf(node.generator), digest ^ node.seed), node.instances.size() * 10 + node.depth);
        for (const Grammar::Parameter &parameter : node.parameters) {
            digest = derive(digest, std::llround(parameter.value * 1000));
        }
    }
    return digest;
}

}

/// People memorize these pictures, so look 1 never changes. None of them has a type mark or text, which depend on the system.
class GoldenTest : public QObject
{
    Q_OBJECT

    Profile m_profile;

    static void addStyleRows()
    {
        QTest::addColumn<QString>("style");
        for (const QString &style : backdropStyleNames()) {
            QTest::newRow(qPrintable(style)) << style;
        }
    }

private Q_SLOTS:
    void seedsOfNames()
    {
        QStringList lines;
        for (const WordGroup &group : wordGroups) {
            for (const QStringView word : group.words.split(u' ')) {
                lines.append(seedsLine(group.pattern.arg(word)));
            }
        }
        for (const QStringList &names : families() + QList{namesLikeUrls(), namesForRules.toString().split(u'|')}) {
            std::ranges::transform(names, std::back_inserter(lines), seedsLine);
        }
        COMPARE_GOLDEN(lines, u"names/look1-seeds"_s);
    }

    /// The seeds above would miss a word that is added.
    void theVocabularyHasNoOtherWords()
    {
        const Vocabulary &own = lookOf(lookOne()).vocabulary;
        const std::array<QList<QStringView>, wordGroups.size()> lists = {
            own.versionMarks.words().values(),
            own.articles.words().values(),
            own.deviceWords.words().values(),
            own.developerWords.words().values(),
            own.marksBeforeNumber.words().values(),
            own.marksAfterNumber.words().values(),
            own.months.words().values(),
            own.linkWords.words().values(),
            own.wrapperEndings.words().values(),
            own.prefixes,
            own.unprefixedStarts,
        };
        for (std::size_t index = 0; index < lists.size(); ++index) {
            QVERIFY2(std::ranges::is_permutation(lists[index], wordGroups[index].words.split(u' ')), wordGroups[index].name);
        }
    }

    void icons_data()
    {
        QTest::addColumn<int>("depth");
        QTest::addColumn<bool>("dark");
        QTest::addColumn<bool>("ink");
        QTest::newRow("light") << 3 << false << false;
        QTest::newRow("deep-dark") << 6 << true << false;
        QTest::newRow("ink") << 2 << false << true;
    }

    void icons()
    {
        QFETCH(int, depth);
        QFETCH(bool, dark);
        QFETCH(bool, ink);
        Settings settings = lookOne();
        settings.depth = depth;
        settings.ink = ink;
        QStringList names;
        for (const QStringList &group : families()) {
            names += group;
        }
        while (names.size() < 100) {
            names.append(inventedName(static_cast<int>(names.size())));
        }
        QList<QImage> icons;
        for (const QString &name : names) {
            icons.append(fileIcon(name, settings, {.size = 64, .dark = dark}));
        }
        COMPARE_GOLDEN(sheetOf(icons, 10), "icons/look1-"_L1 + QLatin1StringView(QTest::currentDataTag()), {64, 64}, iconTolerance);
    }

    /// A row for each.
    void generators()
    {
        constexpr int columns = 12;
        Settings settings = lookOne();
        QList<QImage> icons;
        for (const QString &generator : lookOne().generators) {
            settings.generators = {generator};
            for (int column = 0; column < columns; ++column) {
                icons.append(fileIcon(inventedName(200 + icons.size()), settings, {.size = 32}));
            }
        }
        COMPARE_GOLDEN(sheetOf(icons, columns), u"icons/look1-generators"_s, {32, 32}, iconTolerance);
    }

    /// A sheet has room for too few icons to meet every rare choice, so this holds the trees of many, in whole numbers.
    void trees()
    {
        QStringList lines;
        Settings settings = lookOne();
        settings.depth = 6;
        for (const QString &generators : lookOne().generators + QStringList{lookOne().generators.join(u',')}) {
            settings.generators = generators.split(u',');
            Seed digest = 0;
            for (int number = 0; number < 500; ++number) {
                const Grammar::Design design(Grammar::lookOneTables, identify(inventedName(number), lookOf(lookOne()).vocabulary).seeds,
                                             designOptions(settings));
                digest = digestOf(design.nodes(), digest);
            }
            lines.append(seedText(digest) + u'\t' + generators);
        }
        COMPARE_GOLDEN(lines, u"icons/look1-trees"_s);
    }

    void treesOfLookTwo()
    {
        QStringList lines;
        Settings settings = lookTwo();
        settings.depth = 6;
        const Look &look = lookOf(settings);
        // Each generator alone, then all, then none.
        for (const QString &generators : lookOne().generators + QStringList{lookOne().generators.join(u','), u"none"_s}) {
            settings.generators = generators.split(u',');
            Seed digest = 0;
            for (int number = 0; number < 500; ++number) {
                const Grammar::Emblem emblem(Grammar::lookTwoEmblems, identify(inventedName(number), look.vocabulary).seeds,
                                             designOptions(settings));
                digest = digestOf(emblem.nodes(), derive(digest, static_cast<int>(emblem.field().kind)));
                for (const Grammar::Piece &piece : emblem.pieces()) {
                    digest = derive(digest, (piece.nodeIndex * 10 + piece.depth) * 10 + static_cast<int>(piece.tint));
                }
            }
            lines.append(seedText(digest) + u'\t' + generators);
        }
        COMPARE_GOLDEN(lines, u"icons/look2-trees"_s);
    }

    /// A column for each, at a size that has the coarser antialiasing.
    void depths()
    {
        Settings settings = lookOne();
        QList<QImage> icons;
        for (const QString &name : {u"zilla.LOG"_s, u"paper1.tex"_s, u"Makefile"_s}) {
            for (settings.depth = 1; settings.depth <= 6; ++settings.depth) {
                icons.append(fileIcon(name, settings, {.size = 96}));
            }
        }
        COMPARE_GOLDEN(sheetOf(icons, 6), u"icons/look1-depths"_s, {96, 96}, iconTolerance);
    }

    /// A row for each strength, on both sides of where traits drop out. Eleven in a series have every marking and accent.
    void mutations()
    {
        Settings settings = lookOne();
        QList<QImage> icons;
        for (const int mutation : {0, 39, 40, 69, 70, 100, 200}) {
            settings.mutation = mutation;
            for (int number = 60; number < 71; ++number) {
                icons.append(fileIcon(u"chapter%1.tex"_s.arg(number), settings, {.size = 32}));
            }
        }
        COMPARE_GOLDEN(sheetOf(icons, 11), u"icons/look1-mutations"_s, {32, 32}, iconTolerance);
    }

    /// Rows of light and dark in color, then in ink.
    void schemesAndSmallSizes()
    {
        Settings settings = lookOne();
        QList<QImage> icons;
        for (int row = 0; row < 4; ++row) {
            settings.ink = row >= 2;
            for (int column = 0; column < 12; ++column) {
                icons.append(fileIcon(inventedName(400 + column), settings, {std::array{33, 22, 16}[column % 3], row % 2 == 1}));
            }
        }
        COMPARE_GOLDEN(sheetOf(icons, 12), u"icons/look1-schemes"_s, {33, 33}, iconTolerance);
    }

    void iconPins()
    {
        QList<QImage> icons;
        for (const QString &name : {u"report.odt"_s, u"IMG_0041.dng"_s}) {
            for (const int variation : {0, 1, 2, 3, 23, 1000, 1'000'000}) {
                icons.append(fileIcon(name, lookOne(), {.size = 32, .pin = {.variation = variation, .look = 1}}));
                QCOMPARE(fileIcon(name, lookOne(), {.size = 32, .pin = {.variation = variation}}), icons.last());
            }
        }
        COMPARE_GOLDEN(sheetOf(icons, 7), u"icons/look1-pins"_s, {32, 32}, iconTolerance);
    }

    /// A row for each generator, light and dark by turns.
    void emblems()
    {
        constexpr int columns = 12;
        Settings settings = lookTwo();
        QList<QImage> icons;
        for (const QString &generator : lookTwo().generators) {
            settings.generators = {generator};
            for (int column = 0; column < columns; ++column) {
                icons.append(fileIcon(inventedName(200 + icons.size()), settings, {.size = 48, .dark = column % 2 == 1}));
            }
        }
        COMPARE_GOLDEN(sheetOf(icons, columns), u"icons/look2-generators"_s, {48, 48}, iconTolerance);
    }

    void emblemFamilies()
    {
        QList<QImage> icons;
        for (const QStringList &group : families()) {
            for (const QString &name : group) {
                icons.append(fileIcon(name, lookTwo(), {.size = 64}));
            }
        }
        icons.append(fileIcon(u"IMG_0041.dng.crdownload"_s, lookTwo(), {.size = 64}));
        COMPARE_GOLDEN(sheetOf(icons, 10), u"icons/look2-families"_s, {64, 64}, iconTolerance);
    }

    /// A column for each depth. The last row has small sizes, ink and other saturations.
    void emblemSettings()
    {
        Settings settings = lookTwo();
        QList<QImage> icons;
        for (const QString &name : {u"zilla.LOG"_s, u"paper1.tex"_s, u"Makefile"_s}) {
            for (settings.depth = 1; settings.depth <= 6; ++settings.depth) {
                icons.append(fileIcon(name, settings, {.size = 96}));
            }
        }
        for (int column = 0; column < 6; ++column) {
            settings = lookTwo();
            settings.ink = column == 3;
            settings.saturation = std::array{100, 100, 100, 100, 50, 200}[column];
            icons.append(fileIcon(u"Makefile"_s, settings, {.size = std::array{16, 22, 33, 96, 96, 96}[column]}));
        }
        COMPARE_GOLDEN(sheetOf(icons, 6), u"icons/look2-settings"_s, {96, 96}, iconTolerance);
    }

    /// A light row and a dark one for each style.
    void lookTwoBackdrops()
    {
        Settings settings = lookTwo();
        QList<QImage> cells;
        for (const QString &style : {u"paper"_s, u"grain"_s, u"flow"_s}) {
            settings.style = styleCalled(style);
            for (int cell = 0; cell < 16; ++cell) {
                cells.append(
                    drawBackdrop(backdropRecipe(folderOf({}, derive(3, cell % 8)), settings, Viewing::breeze(cell >= 8)), {32, 32}));
            }
        }
        COMPARE_GOLDEN(sheetOf(cells, 8), u"textures/look2"_s, {32, 32}, textureTolerance);
    }

    /// Without glyphs. Two rows for each style and a row of special cases, at 48 px and at the two smallest sizes.
    void lookTwoFolders()
    {
        Settings settings = lookTwo();
        QList<QImage> icons;
        const auto add = [&](int size, const std::optional<BackdropPin> &pin = {}) {
            icons.append(folderIcon(folderOf({}, derive(4, icons.size()), pin), settings, {}, size));
        };
        for (const QString &style : {u"paper"_s, u"grain"_s, u"flow"_s}) {
            settings.style = styleCalled(style);
            for (int cell = 0; cell < 24; ++cell) {
                add(std::array{48, 22, 16}[cell % 3]);
            }
        }
        for (int cell = 0; cell < 12; ++cell) {
            settings.monochrome = cell >= 8;
            add(48, BackdropPin{.kind = cell < 4 ? BackdropPin::Kind::None : BackdropPin::Kind::Texture, .look = 2, .seed = 7});
        }
        COMPARE_GOLDEN(sheetOf(icons, 12), u"folders/look2"_s, {48, 48}, scaledTolerance);
    }

    void lookTwoFolderLabels()
    {
        QList<QImage> icons;
        // The least size with a glyph, and the largest without.
        for (const int size : {96, 64, 32, 31}) {
            icons.append(folderIcon(folderOf(u"Projects"_s, 1), lookTwo(), {}, size));
        }
        COMPARE_GOLDEN(sheetOf(icons, 4), u"folders/look2-labels"_s, {96, 96}, scaledTolerance);
    }

    /// Every subject alone, and then with a companion, a token and a mark, light and dark by turns.
    void rebuses()
    {
        QList<QImage> icons;
        for (const QStringView rest : {u"", u" %1 %2 copy"}) {
            for (const IconPin &pin : subjectPins({}, {}, lookThree())) {
                const QString name = rest.isEmpty() ? pin.subject.section(u' ', 0, 0)
                                                    : pin.subject + rest.arg(inventedName(icons.size()), QString::number(icons.size()));
                icons.append(fileIcon(name, lookThree(), {.size = 48, .dark = icons.size() % 2 == 1, .pin = pin}));
            }
        }
        COMPARE_GOLDEN(sheetOf(icons, 20), u"icons/look3-subjects"_s, {48, 48}, iconTolerance);
    }

    /// Rows of depths, then of small sizes, ink and other saturations, and then of doodles.
    void rebusSettings()
    {
        QList<QImage> icons;
        for (const QString &name : {u"zilla.LOG"_s, u"ACME invoice 2026-03 final.ods"_s}) {
            for (Settings settings = lookThree(); const int depth : {1, 2, 3, 4, 5, 6}) {
                settings.depth = depth;
                icons.append(fileIcon(name, settings, {.size = 96}));
            }
        }
        for (int column = 0; column < 6; ++column) {
            Settings settings = lookThree();
            settings.ink = column == 3;
            settings.saturation = std::array{100, 100, 100, 100, 50, 200}[column];
            icons.append(fileIcon(u"garden plan 2.odt"_s, settings, {.size = std::array{16, 22, 33, 96, 96, 96}[column]}));
        }
        for (const IconPin &pin : subjectPins({}, {}, lookThree(u"doodles"_s))) {
            icons.append(fileIcon(pin.subject, lookThree(u"doodles"_s), {.size = 96, .pin = pin}));
        }
        COMPARE_GOLDEN(sheetOf(icons, 6), u"icons/look3-settings"_s, {96, 96}, iconTolerance);
    }

    void treesOfLookThreeAndOfDoodles()
    {
        QStringList lines;
        for (const QString &iconLook : {QString(), u"doodles"_s}) {
            Settings settings = lookThree(iconLook);
            settings.depth = 6;
            for (const QString &generators : lookOne().generators + QStringList{lookOne().generators.join(u',')}) {
                settings.generators = generators.split(u',');
                Seed digest = 0;
                for (int number = 0; number < 500; ++number) {
                    const IconSource source(inventedName(number), settings, {});
                    digest = hash(descriptionOf(source.mentions()).toStdString(), digest);
                    for (const Grammar::TreeNode &node : source.grow()->tree()) {
                        digest = derive(hash(node.rule, hash(node.role, digest)), (node.parent * 10'000 + node.copies) * 10 + node.depth);
                        for (const Grammar::Parameter &parameter : node.parameters) {
                            digest = derive(digest, std::llround(parameter.value * 1000));
                        }
                    }
                }
                lines.append(seedText(digest) + u'\t' + iconLook + u'\t' + generators);
            }
        }
        for (const QStringList &names : families() << namesForRules.toString().split(u'|')) {
            for (const QString &name : names) {
                lines.append(descriptionOf(IconSource(name, lookThree(), {}).mentions()) + u'\t' + name);
            }
        }
        COMPARE_GOLDEN(lines, u"icons/look3-trees"_s);
    }

    /// A row for each style, of light and dark backdrops, and of folders.
    void lookThreeFolders()
    {
        Settings settings = lookThree();
        QList<QImage> backdrops;
        QList<QImage> icons;
        for (const QString &style : {u"paper"_s, u"grain"_s, u"flow"_s}) {
            settings.style = styleCalled(style);
            for (int cell = 0; cell < 12; ++cell) {
                const FolderIdentity folder = folderOf(inventedName(icons.size()), derive(5, icons.size()));
                backdrops.append(drawBackdrop(backdropRecipe(folder, settings, Viewing::breeze(cell >= 6)), {32, 32}));
                icons.append(folderIcon(folder, settings, {}, std::array{48, 48, 22, 16}[cell % 4]));
            }
        }
        COMPARE_GOLDEN(sheetOf(backdrops, 12), u"textures/look3"_s, {32, 32}, textureTolerance);
        COMPARE_GOLDEN(sheetOf(icons, 12), u"folders/look3"_s, {48, 48}, scaledTolerance);
    }

    void textures_data()
    {
        addStyleRows();
    }

    void textures()
    {
        QFETCH(QString, style);
        Settings settings = lookOne();
        settings.style = styleCalled(style);
        const std::array tones{Tone{}, Tone::breeze(true), Tone{.use = Tone::Use::Icon}, Tone{.strength = 90, .monochrome = true}};
        QList<QImage> cells;
        for (int i = 0; i < 6 * std::ssize(tones); ++i) {
            BackdropRecipe recipe = backdropRecipe(folderOf({}, derive(1, i)), settings, {});
            recipe.view = {1, i % 2 ? 1 : 0.4, 31 * i, 17 * i};
            recipe.tone = tones[i / 6];
            cells.append(drawBackdrop(recipe, {48, 48}));
        }
        COMPARE_GOLDEN(sheetOf(cells, 6), "textures/"_L1 + style, {48, 48}, textureTolerance);
    }

    void backdrops_data()
    {
        addStyleRows();
    }

    /// Rows of light and dark in color, then in monochrome, then in two other schemes. The columns differ in settings and pins.
    void backdrops()
    {
        QFETCH(QString, style);
        const std::vector point = {0.1, 0.9, 0.8, 0.3, 0.2, 0.7, 0.95, 0.6, 0.4, 0.05};
        const Viewing sepia = {.text = fromPixel(0x657B83), .background = fromPixel(0xFDF6E3)};
        const Viewing slate = {.text = fromPixel(0x93A1A1), .background = fromPixel(0x073642)};
        QList<QImage> cells;
        for (int row = 0; row < 6; ++row) {
            Settings settings = lookOne();
            settings.style = styleCalled(style);
            settings.monochrome = row / 2 == 1;
            Viewing viewing = row < 4 ? Viewing::breeze(row % 2 == 1) : (row == 4 ? sepia : slate);
            const auto add = [&](const std::optional<BackdropPin> &pin = {}) {
                cells.append(drawBackdrop(backdropRecipe(folderOf({}, derive(2, cells.size()), pin), settings, viewing), {32, 32}));
            };
            add();
            add(BackdropPin{.look = 1, .seed = 0xFEDCBA9876543210});
            const BackdropStyle pinned = std::exchange(settings.style, styleCalled(style == "paper"_L1 ? u"flow"_s : u"paper"_s));
            add(BackdropPin{.look = 1, .seed = 7, .style = pinned});
            add(BackdropPin{.look = 1, .seed = 7, .style = pinned, .parameters = {0.25, 1}});
            add(BackdropPin{.look = 1, .seed = 7, .style = pinned, .parameters = point});
            settings.style = pinned;
            settings.strength = 20;
            add(BackdropPin{.kind = BackdropPin::Kind::Automatic, .look = 1});
            settings.strength = 100;
            settings.scale = 25;
            add();
            viewing.pixelRatio = 2;
            add();
        }
        COMPARE_GOLDEN(sheetOf(cells, 8), "textures/look1-"_L1 + style, {32, 32}, textureTolerance);
    }

    /// A row for each look. The page has a block of print, behind which its paper is bleached.
    void papers()
    {
        QImage page(48, 64, QImage::Format_RGB32);
        page.fill(Qt::white);
        QPainter(&page).fillRect(8, 8, 32, 4, Qt::black);
        QList<QImage> pages;
        for (const Settings &settings : {lookOne(), lookTwo()}) {
            for (const QString &name : {u"checking 2025-01.pdf"_s, u"checking 2025-02.pdf"_s, u"lease.pdf"_s, u"thesis.odt"_s}) {
                pages.append(pageOnPaper(page, name, settings, {}));
            }
            pages.append(pageOnPaper(page, u"lease.pdf"_s, settings, {.variation = 3, .look = settings.look}));
        }
        COMPARE_GOLDEN(sheetOf(pages, 5), u"textures/pages"_s, {48, 64}, scaledTolerance);
    }

    void theFoldersShape()
    {
        const FolderIdentity root = folderOf({}, 0, BackdropPin{.kind = BackdropPin::Kind::None, .look = 1});
        COMPARE_GOLDEN(folderIcon(root, lookOne(), {}, 96), u"folders/plain"_s, {96, 96}, scaledTolerance);
    }

    void folders_data()
    {
        addStyleRows();
    }

    void folders()
    {
        QFETCH(QString, style);
        Settings settings = lookOne();
        settings.style = styleCalled(style);
        const BackdropPin texture = {.look = 1, .seed = 7, .style = settings.style, .parameters = {0.25, 1}};
        QList<QImage> icons = {
            folderIcon(folderOf(u"Projects"_s, 1), settings, {}, 64),
            folderIcon(folderOf(u"Projects"_s, 1), settings, {{.variation = 3, .look = 1}}, 64),
            folderIcon(folderOf(u"Music"_s, 2, texture), lookOne(), {}, 64),
            folderIcon(folderOf(u"Music"_s, 2, BackdropPin{.kind = BackdropPin::Kind::None, .look = 1}), settings, {}, 64),
            // The least size with a glyph, and the largest without.
            folderIcon(folderOf(u"Photos"_s, 3), settings, {}, 24),
            folderIcon(folderOf(u"Photos"_s, 3), settings, {}, 23),
            folderIcon(folderOf({}, 4), settings, {}, 48),
        };
        settings.monochrome = settings.ink = true;
        icons.append(folderIcon(folderOf(u"2023 Spring"_s, 5), settings, {}, 64));
        COMPARE_GOLDEN(sheetOf(icons, 4), "folders/look1-"_L1 + style, {64, 64}, scaledTolerance);
    }
};

QTEST_MAIN(GoldenTest)

#include "goldentest.moc"
