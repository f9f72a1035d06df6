// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/rebus.h"
#include "grammar/rules/pinwheel.h"
#include "identity/name/nameidentity.h"
#include "support/error.h"
#include "tests/harness/harness.h"
#include "tests/harness/names.h"
#include "tests/harness/pictures.h"
#include "textures/backdrop/styles.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/folders/foldersign.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/iconwords.h"
#include "thumbnailer/icons/typemark.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Grammar;
using namespace Scenery::Testing;

namespace
{

Settings inLook(int look = 3)
{
    Settings settings = Settings::defaults();
    settings.look = look;
    return settings;
}

std::vector<Mention> mentionsOf(const QString &name)
{
    return IconSource(name, inLook(), {}).mentions();
}

/// Null for an element that the icon lacks.
std::pair<const Term *, const Term *> wordsFor(const QString &name, Element element)
{
    const std::vector<Mention> mentions = mentionsOf(name);
    const auto found = std::ranges::find(mentions, element, &Mention::element);
    return found == mentions.end() ? std::pair<const Term *, const Term *>() : std::pair(found->thing, found->color);
}

QList<IconPin> everySubject()
{
    return subjectPins(u"name"_s, {}, inLook());
}

/// Of the picture's mean color in Oklab, weighted by opacity.
Oklch meanOf(const QImage &picture)
{
    const QImage plain = picture.convertedTo(QImage::Format_ARGB32);
    Rgb mean;
    double weight = 1e-9;
    for (int at = 0; at < plain.width() * plain.height(); ++at) {
        const QRgb pixel = plain.pixel(at % plain.width(), at / plain.width());
        weight += qAlpha(pixel);
        mean = mix(mean, fromPixel(pixel), qAlpha(pixel) / weight);
    }
    return toOklch(mean);
}

double hueDistance(const Oklch &one, const Oklch &other)
{
    return std::abs(std::remainder(one.hue - other.hue, 360));
}

/// In the plane of Oklab, where the main colors of two neighboring hues lie 0.06 apart.
constexpr double noticeableTint = 0.02;

Point tintOf(const Oklch &color)
{
    return heading(color.hue * pi / 180) * color.chroma;
}

FolderIdentity folderOf(Seed seed, const QString &name = u"Projects"_s)
{
    FolderIdentity folder;
    folder.location.path = u'/' + name;
    folder.seed = derive(8, seed);
    return folder;
}

}

/// The properties of look 3.
class RebusTest : public QObject
{
    Q_OBJECT

    Profile m_profile;

private Q_SLOTS:
    void eachPartOfANameHasItsElement()
    {
        const QString name = u"ACME invoice 2026-03 final.ods"_s;
        QCOMPARE(mentionsOf(name).size(), 4);
        QCOMPARE(mentionsOf(u"acme.txt"_s).size(), 1);
        QCOMPARE(wordsFor(name, Element::Subject), wordsFor(u"acme.txt"_s, Element::Subject));
        QCOMPARE(wordsFor(name, Element::Companion), wordsFor(u"Invoice.pdf"_s, Element::Subject));
        QCOMPARE(wordsFor(name, Element::Companion), wordsFor(u"globex_invoice.pdf"_s, Element::Companion));
        QCOMPARE(wordsFor(name, Element::Token), wordsFor(u"March 2026 report.pdf"_s, Element::Token));
        QCOMPARE(wordsFor(name, Element::Mark), wordsFor(u"thesis-FINAL.tex"_s, Element::Mark));
        QCOMPARE_NE(wordsFor(name, Element::Mark), wordsFor(u"thesis draft.tex"_s, Element::Mark));
    }

    void neighborsDifferInTheShapeAndTheColorOfTheirTokens()
    {
        const auto differ = [](const QString &one, const QString &other) {
            const auto [shape, color] = wordsFor(one, Element::Token);
            return shape && shape != wordsFor(other, Element::Token).first && color != wordsFor(other, Element::Token).second;
        };
        for (int step = 0; step < 60; ++step) {
            QVERIFY(differ(u"IMG_%1.dng"_s.arg(980 + step), u"IMG_%1.dng"_s.arg(981 + step)));
            const QDate month = QDate(2022, 1, 1).addMonths(step);
            for (const QStringView format : {u"yyyy-MM", u"MMMM yyyy", u"dd.MM.yyyy", u"yyyyMMdd"}) {
                const auto name = [&](QDate date) { return u"bank %1.pdf"_s.arg(date.toString(format)); };
                QVERIFY2(differ(name(month), name(month.addYears(1))), qPrintable(name(month)));
                QVERIFY2(differ(name(month), name(month.addMonths(1))), qPrintable(name(month)));
            }
        }
    }

    void formerTwinsDiffer()
    {
        for (const QStringList &names :
             {QStringList{u"Thesis draft.odt"_s, u"Thesis final.odt"_s, u"Thesis.odt"_s}, {u"Readme"_s, u"README"_s, u"readme"_s}}) {
            QList<QImage> icons;
            std::ranges::transform(names, std::back_inserter(icons), [](const QString &name) { return fileIcon(name, inLook(), {48}); });
            QCOMPARE_GE(closestPair(icons).visibleChange, 0.05);
        }
    }

    void everySubjectKeepsItsColorAndSilhouette()
    {
        QCOMPARE_GE(everySubject().size(), 109);
        for (const IconPin &pin : everySubject()) {
            const QImage large = fileIcon(u"name"_s, inLook(), {.size = 256, .pin = pin});
            const QRect bounds = paintedBounds(large);
            QVERIFY2(cover(large) > 0.15 && std::max(bounds.width(), bounds.height()) > 240, qPrintable(pin.subject));
            for (const int size : {16, 22, 48}) {
                const QImage small = fileIcon(u"name"_s, inLook(), {.size = size, .dark = size == 22, .pin = pin});
                const QImage shrunk = large.scaled(size, size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
                QVERIFY2(silhouetteOverlap(small, shrunk) > 0.65, qPrintable(pin.subject));
                QVERIFY2(length(tintOf(meanOf(small)) - tintOf(meanOf(large))) < noticeableTint, qPrintable(pin.subject));
            }
        }
    }

    void theTypeMarkCoversNoCompanionOrToken()
    {
        const Rules::RuleSet look(Rules::LookFiles::builtIn(u"look3"_s));
        const NameSeeds seeds = identify(u"acme invoice 3 final"_s, lookTwoVocabulary()).seeds;
        for (const IconPin &pin : everySubject()) {
            const Rules::Rebus icon(look, seeds, {.subject = pin.subject.toStdString()});
            for (const int size : {16, 22, 32, 48, 128}) {
                const std::vector<Box> seats = icon.seatsAt({size});
                QCOMPARE(seats.size(), 3);
                for (const Box &seat : seats) {
                    QVERIFY2(std::min(seat.high.x, seat.high.y) <= size - typeMarkSide(size), qPrintable(pin.subject));
                }
                QVERIFY2(size != 32 || seats.front().longerSide() >= 14, qPrintable(pin.subject));
            }
        }
    }

    void noIconIsAPinwheel()
    {
        for (int number = 0; number < 600; ++number) {
            const Drawing drawing = IconSource(inventedName(number), inLook(), {}).grow()->drawing({Rules::inspectedSize}, {});
            QVERIFY2(!Rules::isPinwheel(drawing), qPrintable(inventedName(number)));
        }
    }

    void moreDepthAddsToTheSameTree()
    {
        Settings settings = inLook();
        for (int number = 0; number < 100; ++number) {
            std::vector<std::string_view> before;
            for (settings.depth = leastDepth; settings.depth <= mostDepth; ++settings.depth) {
                std::vector<std::string_view> earlier;
                std::vector<std::string_view> all;
                for (const TreeNode &node : IconSource(inventedName(number), settings, {}).grow()->tree()) {
                    all.push_back(node.rule);
                    node.depth < settings.depth ? earlier.push_back(node.rule) : void();
                }
                QCOMPARE(earlier, std::exchange(before, all));
            }
        }
    }

    void onlyTheChosenGeneratorsAreUsed()
    {
        Settings settings = inLook();
        for (const QString &generator : Settings::defaults().generators) {
            settings.generators = {generator};
            bool isUsed = false;
            for (int number = 0; number < 600; ++number) {
                for (const TreeNode &node : IconSource(inventedName(number), settings, {}).grow()->tree()) {
                    QVERIFY(node.generator == "part" || generator == QLatin1StringView(node.generator));
                    isUsed = isUsed || node.generator != "part";
                }
            }
            QVERIFY2(isUsed, qPrintable(generator));
        }
    }

    void fewerGeneratorsLeaveNoHoleInABody()
    {
        Settings settings = inLook();
        settings.depth = 1;
        for (const QString &generator : Settings::defaults().generators) {
            settings.generators = {generator};
            for (int number = 0; number < 100; ++number) {
                const IconSource source(u"%1.txt"_s.arg(inventedName(number).left(4)), settings, {});
                const DesignOptions whole = {.depth = 1, .subject = source.mentions().front().thing->name};
                NameSeeds seeds = source.seeds();
                seeds.companion.reset();
                QCOMPARE(source.grammar().grow(seeds, designOptions(settings))->shapeCount(),
                         source.grammar().grow(seeds, whole)->shapeCount());
            }
            Settings doodles = settings;
            doodles.iconLook = u"doodles"_s;
            QCOMPARE_GT(IconSource(generator, doodles, {}).grow()->shapeCount(), 0);
        }
    }

    void theOtherSettingsWork()
    {
        const auto iconWith = [](const QString &name, auto member, auto value) {
            Settings settings = inLook();
            settings.*member = value;
            return fileIcon(name, settings, {48});
        };
        QCOMPARE(iconWith(u"plan 1"_s, &Settings::mutation, 0), iconWith(u"Plan 2 final"_s, &Settings::mutation, 0));
        QCOMPARE_NE(iconWith(u"plan"_s, &Settings::mutation, 100), iconWith(u"plan"_s, &Settings::mutation, 200));
        QVERIFY(iconWith(u"plan garden 2"_s, &Settings::ink, true).allGray());
        const auto chromaAt = [&](int saturation) { return meanOf(iconWith(u"plan"_s, &Settings::saturation, saturation)).chroma; };
        QVERIFY(chromaAt(50) < chromaAt(100) && chromaAt(100) < chromaAt(150));
        Settings faceless = inLook();
        faceless.faces = false;
        int owls = 0;
        for (int number = 0; number < 2000; ++number) {
            owls += mentionsOf(inventedName(number)).front().thing->name == "owl" ? 1 : 0;
            QCOMPARE_NE(IconSource(inventedName(number), faceless, {}).mentions().front().thing->name, "owl");
        }
        QCOMPARE_GT(owls, 0);
    }

    void anIconIsFoundByItsDescription()
    {
        const IconGrammar &grammar = lookOf(inLook()).grammar;
        for (int number = 0; number < 300; ++number) {
            const auto mentions = mentionsOf(inventedName(number) + u" %1 copy"_s.arg(number));
            const IconQuery query(descriptionOf(mentions), grammar);
            QVERIFY2(query.matches(mentions), qPrintable(descriptionOf(mentions)));
            QVERIFY(!query.matches(mentionsOf(inventedName(number) + u" %1 copy"_s.arg(number + 1))));
        }
        const QList<IconPin> pins = subjectPins(u"ACME invoice.ods"_s, u"Green heron with a bell"_s, inLook());
        for (const IconPin &pin : pins) {
            QVERIFY(descriptionOf(IconSource(u"ACME invoice.ods"_s, inLook(), pin).mentions()).contains(" heron with a"_L1));
        }
        QCOMPARE(pins.size(), 1);
        QCOMPARE_GT(subjectPins(u"a"_s, u"red birds"_s, inLook()).size(), 5);
        QCOMPARE(subjectPins(u"a"_s, u"watering c"_s, inLook()).value(0).subject, u"watering can"_s);
        QVERIFY_THROWS_EXCEPTION(UsageError, IconQuery(u"green gryphon"_s, grammar));
    }

    void aFolderHasOneHueAndFoldersHaveAll()
    {
        std::set<int> sectors;
        Settings settings = inLook();
        for (int number = 0; number < 90; ++number) {
            settings.style = allBackdropStyles[number % allBackdropStyles.size()];
            const FolderIdentity folder = folderOf(number, inventedName(number).section(u' ', 0, 0).left(5));
            const Oklch icon = meanOf(folderIcon(folder, settings, {}, 48));
            sectors.insert(static_cast<int>(std::fmod(icon.hue + 360, 360) / 30));
            QCOMPARE_LT(hueDistance(icon, meanOf(folderSign(folder, settings, {}, 22))), 25);
            for (const bool dark : {false, true}) {
                const QImage backdrop = drawBackdrop(backdropRecipe(folder, settings, Viewing::breeze(dark)), {128, 128});
                QCOMPARE_LT(hueDistance(icon, meanOf(backdrop)), 30);
            }
        }
        QCOMPARE(sectors.size(), 12);
    }

    void backdropsAreCalmerThanThoseOfLookTwo()
    {
        for (const BackdropStyle style : allBackdropStyles) {
            for (const bool dark : {false, true}) {
                const auto departure = [&](Settings settings) {
                    settings.style = style;
                    double sum = 0;
                    for (int number = 0; number < 12; ++number) {
                        BackdropRecipe recipe = backdropRecipe(folderOf(number), settings, Viewing::breeze(dark));
                        const QImage backdrop = drawBackdrop(recipe, {64, 64});
                        recipe.kind = BackdropRecipe::Kind::Plain;
                        sum += meanDifference(backdrop, drawBackdrop(recipe, {64, 64}));
                    }
                    return sum;
                };
                QCOMPARE_LT(departure(inLook(3)), 0.85 * departure(inLook(2)));
            }
        }
    }

    void aFolderKeepsItsEmblemAt22Pixels()
    {
        const QList icons = {folderIcon(folderOf(1, u"Taxes"_s), inLook(), {}, 22), folderIcon(folderOf(1, u"Garden"_s), inLook(), {}, 22)};
        QCOMPARE_GT(closestPair(icons).visibleChange, toldApart);
    }
};

QTEST_MAIN(RebusTest)

#include "rebustest.moc"
