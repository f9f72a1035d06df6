// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/look/look.h"
#include "grammar/look1/tables.h"
#include "identity/name/vocabulary.h"
#include "profile/settings/settingsfile.h"
#include "tests/harness/harness.h"
#include "tests/harness/names.h"
#include "textures/backdrop/styles.h"
#include "textures/gabor/flow.h"
#include "textures/paper/paper.h"
#include "textures/spectral/grain.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/look/foldertable.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

/// Look 1, and a look 2 that is a copy of it until a test alters its tables.
struct TwoLooks {
    Vocabulary vocabulary = allLooks().front().vocabulary;
    Grammar::Tables grammar = Grammar::lookOneTables;
    Grammar::DesignGrammar icons{grammar};
    TextureLook textures = allLooks().front().textures;
    FolderTable folder = allLooks().front().folder;
    std::array<Look, 2> rows = {allLooks().front(), Look{2, vocabulary, icons, textures, folder}};
};

using Alteration = void (*)(TwoLooks &);

Settings inLook(int number)
{
    Settings settings = Settings::defaults();
    settings.look = number;
    return settings;
}

FolderIdentity someFolder(const std::optional<BackdropPin> &pin = {})
{
    FolderIdentity folder;
    folder.location.path = u"/Projects"_s;
    folder.seed = 5;
    folder.pin = pin;
    return folder;
}

/// The kinds of picture that look 2 changes: "icons", the styles by name, and "folder" for one with neither texture nor glyph.
QStringList changedPictures(Looks looks)
{
    const auto differs = [](const auto &draw) { return draw(inLook(1)) != draw(inLook(2)); };
    QStringList changed;
    const auto icons = [&](const Settings &settings) {
        QList<QImage> all;
        for (int number = 0; number < 300; ++number) {
            all.append(fileIcon("my "_L1 + inventedName(number), settings, {.size = 32}, looks));
        }
        return all;
    };
    if (differs(icons)) {
        changed.append(u"icons"_s);
    }
    for (const QString &style : backdropStyleNames()) {
        const auto backdrop = [&](Settings settings) {
            settings.style = static_cast<BackdropStyle>(backdropStyleNames().indexOf(style));
            return drawBackdrop(backdropRecipe(someFolder(), settings, {}, looks), {64, 64});
        };
        if (differs(backdrop)) {
            changed.append(style);
        }
    }
    const FolderIdentity plain = someFolder(BackdropPin{.kind = BackdropPin::Kind::None});
    if (differs([&](const Settings &settings) { return folderIcon(plain, settings, {}, 22, looks); })) {
        changed.append(u"folder"_s);
    }
    return changed;
}

}

class LookTest : public QObject
{
    Q_OBJECT

    Profile m_profile;

private Q_SLOTS:
    void theSettingAllowsJustTheLooksInTheTable()
    {
        const auto config = defaultConfig();
        int number = config->lookItem()->minValue().toInt();
        for (const Look &look : allLooks()) {
            QCOMPARE(look.number, number++);
        }
        QCOMPARE(allLooks().back().number, config->lookItem()->maxValue().toInt());
    }

    void anUnknownNumberFallsBack()
    {
        const TwoLooks two;
        QCOMPARE(lookOf(inLook(2), 9, two.rows).number, 2);
        QCOMPARE(lookOf(inLook(9), 0, two.rows).number, 1);
    }

    void aTableChangesItsPicturesAndNoOthers_data()
    {
        QTest::addColumn<Alteration>("alter");
        QTest::addColumn<QStringList>("changed");
        const auto row = [](const char *name, const QStringList &changed, Alteration alter) { QTest::newRow(name) << alter << changed; };
        const QStringList icons = {u"icons"_s};
        row("none", {}, [](TwoLooks &) { });
        row("vocabulary", icons, [](TwoLooks &two) { two.vocabulary.versionMarks.add(u"my"); });
        row("generators", icons, [](TwoLooks &two) { two.grammar.generators.weights[0][0] = 0; });
        row("radial", icons, [](TwoLooks &two) { two.grammar.radial.corners.high = 4; });
        row("spiral", icons, [](TwoLooks &two) { two.grammar.spiral.mostTurns = 1.5; });
        row("shape", icons, [](TwoLooks &two) { two.grammar.shape.outerScale.low = 0.5; });
        row("path", icons, [](TwoLooks &two) { two.grammar.path.girth.low = 0.3; });
        row("scribble", icons, [](TwoLooks &two) { two.grammar.scribble.lastPressure = 1; });
        row("symmetry", icons, [](TwoLooks &two) { two.grammar.symmetry.folds.low = 5; });
        row("line", icons, [](TwoLooks &two) { two.grammar.line.sideCount.low = 9; });
        row("figure", icons, [](TwoLooks &two) { two.grammar.figure.neck.low = 0.5; });
        row("terminals", icons, [](TwoLooks &two) { two.grammar.terminals.coreScale.high = 0.9; });
        row("profile", icons, [](TwoLooks &two) { two.grammar.profile.waist.low = 0.6; });
        row("relaxation", icons, [](TwoLooks &two) { two.grammar.relaxation.rounds = 0; });
        row("growth", icons, [](TwoLooks &two) { two.grammar.growth.leastSizes.fill(0.3); });
        row("rejection", icons, [](TwoLooks &two) { two.grammar.rejection.clan.leastAspect = 0.9; });
        row("mutation", icons, [](TwoLooks &two) { two.grammar.mutation.hueShiftAtDefault = 40; });
        row("marking", icons, [](TwoLooks &two) { two.grammar.marking.markings[0].slope = {1, 0}; });
        row("palette", icons, [](TwoLooks &two) { two.grammar.palette.mostChroma = 0.13; });
        row("outline", icons, [](TwoLooks &two) { two.grammar.outline.rimShare = 0.05; });
        row("tones", backdropStyleNames(), [](TwoLooks &two) { two.textures.tones.lightBackdrop.far = 8; });
        row("texture palette", backdropStyleNames(), [](TwoLooks &two) { two.textures.palette.depthSpan = 0.5; });
        row("paper", {u"paper"_s}, [](TwoLooks &two) { two.textures.styleTables = {PaperTable{.unitSize = {60, 80}}}; });
        row("grain", {u"grain"_s}, [](TwoLooks &two) { two.textures.styleTables = {Spectral::GrainTable{.magnification = 3}}; });
        row("flow", {u"flow"_s}, [](TwoLooks &two) { two.textures.styleTables = {FlowTable{.wavelength = {30, 40}}}; });
        row("folder", {u"folder"_s}, [](TwoLooks &two) { two.folder.cornerRadius = 9; });
    }

    void aTableChangesItsPicturesAndNoOthers()
    {
        QFETCH(Alteration, alter);
        TwoLooks two;
        alter(two);
        QTEST(changedPictures(two.rows), "changed");
    }

    void retuningALookChangesTheDigestsOfItsTiles_data()
    {
        aTableChangesItsPicturesAndNoOthers_data();
    }

    /// Otherwise the cache would go on serving the old tiles.
    void retuningALookChangesTheDigestsOfItsTiles()
    {
        QFETCH(Alteration, alter);
        QFETCH(QStringList, changed);
        const TwoLooks before;
        TwoLooks after;
        alter(after);
        Settings settings = inLook(2);
        for (const BackdropStyle style : allBackdropStyles) {
            settings.style = style;
            const auto digest = [&](Looks looks) { return backdropRecipe(someFolder(), settings, {}, looks).digest(); };
            QCOMPARE(digest(before.rows) != digest(after.rows), changed.contains(QLatin1StringView(entryOf(style).name)));
        }
    }

    void aPinKeepsItsLook()
    {
        TwoLooks two;
        two.grammar.palette.mostChroma = 0.05;
        two.textures.palette.depthSpan = 0.5;
        two.folder.cornerRadius = 9;
        const auto check = [](const auto &draw) {
            QVERIFY(draw(inLook(1), 1) != draw(inLook(2), 2));
            for (const int look : {1, 2}) {
                QVERIFY(draw(inLook(3 - look), look) == draw(inLook(look), look));
                QVERIFY(draw(inLook(look), 0) == draw(inLook(look), look));
            }
        };
        const auto pinned = [](int look) { return someFolder(BackdropPin{.look = look, .seed = 7}); };
        check([&](const Settings &settings, int look) { return fileIcon(u"plan"_s, settings, {.pin = {1, look}}, two.rows); });
        // Cairo numbers nothing in these documents, so equal drawings are equal texts.
        check([&](const Settings &settings, int look) { return fileIconSvg(u"plan"_s, settings, {.pin = {1, look}}, two.rows); });
        check([&](const Settings &settings, int look) { return backdropRecipe(pinned(look), settings, {}, two.rows).digest(); });
        check([&](const Settings &settings, int look) {
            return drawBackdrop(backdropRecipe(pinned(look), settings, {}, two.rows), {32, 32});
        });
        check([&](const Settings &settings, int look) { return folderIcon(pinned(look), settings, {{1, 1}}, 64, two.rows); });
        check([&](const Settings &settings, int look) { return folderIcon(pinned(1), settings, {{1, look}}, 64, two.rows); });
    }
};

QTEST_MAIN(LookTest)

#include "looktest.moc"
