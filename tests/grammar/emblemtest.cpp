// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/emblem.h"
#include "grammar/drawing/backend.h"
#include "grammar/look2/tables.h"
#include "identity/name/nameidentity.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/names.h"
#include "tests/harness/pictures.h"
#include "textures/core/texturelook.h"
#include "thumbnailer/icons/fileicon.h"

#include <QTest>

#include <ranges>
#include <set>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Grammar;
using namespace Scenery::Testing;

namespace
{

Settings inLook(int look, int depth = 3)
{
    Settings settings = Settings::defaults();
    settings.look = look;
    settings.depth = depth;
    return settings;
}

Emblem emblemOf(const QString &name, const DesignOptions &options = {})
{
    return {lookTwoEmblems, identify(name, lookTwoVocabulary()).seeds, options};
}

double changeBetween(const QImage &one, const QImage &other)
{
    return closestPair({one, other}).visibleChange;
}

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

using Knots = decltype(Body::knots);

/// Whether one of the node's pieces has a knot at @p point, in one of these instances.
bool hasKnotAt(const Emblem &emblem, const Node &node, Point point, std::span<const Placement> instances)
{
    return std::ranges::any_of(emblem.pieces(), [&](const Piece &piece) {
        return piece.node == &node && std::ranges::any_of(instances, [&](const Placement &instance) {
                   return std::ranges::any_of(piece.body.knots, [&](const Knot &knot) { return length(instance(knot.at) - point) < 1e-6; });
               });
    });
}

int parameterOf(const Emblem &emblem, std::string_view name)
{
    return static_cast<int>(std::ranges::find(emblem.nodes().front().parameters, name, &Parameter::name)->value);
}

/// As a vector surface gets it.
QImage drawnByCairo(const Emblem &emblem, int size, bool dark)
{
    QImage image(size, size, QImage::Format_ARGB32_Premultiplied);
    image.fill(0);
    const Surface surface(cairo_image_surface_create_for_data(image.bits(), CAIRO_FORMAT_ARGB32, size, size, size * 4));
    draw(emblem.drawing({size, true}, {.dark = dark}), Context(cairo_create(surface.get())).get());
    return image;
}

}

/// The properties of look 2.
class EmblemTest : public QObject
{
    Q_OBJECT

    Profile m_profile;

private Q_SLOTS:
    void eachStepOfDepthShowsAndKeepsTheSilhouette()
    {
        for (int depth = leastDepth; depth < mostDepth; ++depth) {
            std::vector<double> changes;
            std::vector<double> overlaps;
            for (int number = 0; number < 61; ++number) {
                const QImage before = fileIcon(inventedName(number), inLook(2, depth), {});
                const QImage after = fileIcon(inventedName(number), inLook(2, depth + 1), {});
                changes.push_back(changeBetween(before, after));
                overlaps.push_back(silhouetteOverlap(before, after));
            }
            QCOMPARE_GE(medianOf(changes), 0.05);
            QCOMPARE_GE(medianOf(overlaps), 0.85);
        }
    }

    void anIconFillsItsSquareAndIsNeverClipped()
    {
        for (int number = 0; number < 1500; ++number) {
            const int depth = 1 + number % mostDepth;
            Settings settings = inLook(2, depth);
            settings.mutation = number % 5 == 0 ? 200 : 100;
            const QImage icon = fileIcon(inventedName(number), settings, {});
            const QRect bounds = paintedBounds(icon);
            QVERIFY2(icon.rect().adjusted(1, 1, -1, -1).contains(bounds), qPrintable(inventedName(number)));
            QVERIFY2(depth < 3 || std::max(bounds.width(), bounds.height()) >= 110, qPrintable(inventedName(number)));
            QVERIFY2(cover(icon) > 0.1, qPrintable(inventedName(number)));
        }
    }

    void smallAndOddSizesAreDrawn()
    {
        for (const int size : {leastIconSize, 15, 16, 22, 33}) {
            for (int number = 0; number < 200; ++number) {
                QCOMPARE_GT(cover(fileIcon(inventedName(number), inLook(2), {.size = size})), 0.12);
            }
        }
    }

    /// So no hooked pinwheel can arise: what the root repeats around a center has no handedness.
    void everyChildIsItsOwnMirrorImage()
    {
        for (int number = 0; number < 300; ++number) {
            const Emblem emblem = emblemOf(inventedName(number), {.depth = mostDepth});
            const auto &nodes = emblem.nodes();
            QCOMPARE(nodes.front().instances.size(), 1U);
            for (const Piece &piece : emblem.pieces()) {
                const Node *limb = piece.node;
                while (limb->level > 2) {
                    limb = &nodes[limb->parent];
                }
                // The instances within one copy of the limb come first.
                const Placement frame = limb->instances.front();
                const auto own = std::span(piece.node->instances).first(piece.node->instances.size() / limb->instances.size());
                const Point across = leftOf(unit(frame.up));
                // A line around a figure starts between two of its knots.
                const int seam = piece.body.smooth && !piece.body.closed ? 1 : 0;
                for (const Placement &instance : limb->level == 1 ? own.first(0) : own) {
                    for (const Knot &knot : piece.body.knots | std::views::drop(seam) | std::views::take(3)) {
                        const Point point = instance(knot.at);
                        QVERIFY2(hasKnotAt(emblem, *piece.node, point - across * (2 * dot(point - frame.origin, across)), own),
                                 qPrintable(inventedName(number)));
                    }
                }
            }
        }
    }

    void noPlateMakesAnUnwantedPicture()
    {
        std::set<Field::Kind> seen;
        for (int number = 0; number < 4000; ++number) {
            const Emblem emblem = emblemOf(u"%1 %2"_s.arg(inventedName(number)).arg(number), {.depth = 1});
            const Field &field = emblem.field();
            seen.insert(field.kind);
            const Knots knots = field.plates.empty() ? Knots() : field.plates.front().knots;
            Box box;
            Point mean;
            for (const Knot &knot : knots) {
                box.include(knot.at);
                mean = mean + knot.at * (1.0 / knots.size());
            }
            switch (field.kind) {
            case Field::Moon: // A bomb
                QCOMPARE_GT(mean.y, field.seat.at.y - 0.01);
                break;
            case Field::Bracket: // A gallows
                QCOMPARE_LT(mean.y, field.seat.at.y);
                break;
            case Field::Bowl: // A mushroom cloud
                QCOMPARE_LT(mean.y, 0.01);
                break;
            case Field::Ripples: // Likewise
                QVERIFY(emblem.nodes().front().generator != Generator::Shape || parameterOf(emblem, "kind") != MedallionTable::Ginkgo);
                break;
            case Field::Window: // A gravestone
                QCOMPARE_LT(knots.front().at.y, mean.y);
                break;
            case Field::Mist: // Towers
                QCOMPARE_GT(box.size().x, box.size().y);
                break;
            case Field::Lozenge:
            case Field::Leaf:
            case Field::Drop:
            case Field::Corner: { // Anatomy, an eye, blood or a sign, unless the first tip lies on a diagonal
                QVERIFY(field.kind != Field::Leaf || field.tilt == 0);
                const Point tip = knots.front().at;
                QCOMPARE_LT(std::abs(std::abs(tip.x) - std::abs(tip.y)), 0.01);
                break;
            }
            case Field::Crescent:
            case Field::Arch: // A hammer and sickle, or a bow and arrow
                QVERIFY(emblem.nodes().front().generator != Generator::Figure
                        || parameterOf(emblem, "kind") != EmblemFigureTable::Dragonfly);
                break;
            default:
                break;
            }
        }
        QCOMPARE(std::ssize(seen), Field::KindCount);
    }

    /// One shaft between two volutes is anatomy.
    void volutesCarrySpraysAtBothEnds()
    {
        int fleurons = 0;
        for (int number = 0; number < 100; ++number) {
            const Emblem emblem = emblemOf(inventedName(number), {.generators = GeneratorSet().set(static_cast<int>(Generator::Spiral))});
            if (parameterOf(emblem, "kind") == ScrollTable::Fleuron) {
                ++fleurons;
                QVERIFY(std::ranges::none_of(emblem.nodes(), [](const Node &node) {
                    return node.level == 2 && node.role == Role::Limb && node.instances.size() == 1;
                }));
            }
        }
        QCOMPARE_GT(fleurons, 10);
    }

    void noFrameIsASign()
    {
        for (const EnclosureTable::Frame &frame : lookTwoEmblems.enclosure.frames) {
            const bool placard = frame.corners == 4 && !frame.level && frame.stretch.x == frame.stretch.y;
            QVERIFY(frame.edge != Edge::Straight || (frame.corners != 8 && frame.corners != 3 && !placard));
        }
    }

    void aTinyIconShowsNoOrnament()
    {
        int ornate = 0;
        for (int number = 0; number < 100; ++number) {
            const auto icon = [&](int size, int depth) { return fileIcon(inventedName(number), inLook(2, depth), {.size = size}); };
            QCOMPARE(icon(16, mostDepth), icon(16, leastDepth));
            QCOMPARE(icon(22, mostDepth), icon(22, leastDepth));
            ornate += icon(48, mostDepth) != icon(48, leastDepth) ? 1 : 0;
        }
        QCOMPARE_GT(ornate, 90);
    }

    /// At the size for which a drawing is flattened, so that both fill the same polygons.
    void theRasterizerAgreesWithCairo()
    {
        for (int number = 0; number < 20; ++number) {
            const bool dark = number % 2 == 1;
            const QImage own = fileIcon(inventedName(number), inLook(2), {.size = 1024, .dark = dark});
            QCOMPARE_LT(changeBetween(own, drawnByCairo(emblemOf(inventedName(number)), 1024, dark)), 0.03);
        }
    }

    void theCloserTwoNamesAreTheLessTheIconChanges()
    {
        const std::array patterns = {u"%1 plan 3 (copy).odt"_s, u"%1 plan 4.odt"_s, u"%1 notes 3.odt"_s, u"other%1 plan 3.odt"_s};
        double closer = 0;
        for (const QString &pattern : patterns) {
            std::vector<double> changes;
            for (int number = 0; number < 101; ++number) {
                const QString word = inventedName(number).section(u'_', 0, 0);
                changes.push_back(changeBetween(fileIcon(word + " plan 3.odt"_L1, inLook(2), {.size = 48}),
                                                fileIcon(pattern.arg(word), inLook(2), {.size = 48})));
            }
            QCOMPARE_GT(medianOf(changes), closer);
            closer = medianOf(changes);
        }
    }

    void neighborsInASeriesAreToldApart()
    {
        for (int number = 0; number < 30; ++number) {
            QList<QImage> icons;
            for (int serial = 1; serial <= 12; ++serial) {
                icons.append(fileIcon(u"%1 2026-%2.pdf"_s.arg(inventedName(number)).arg(serial), inLook(2), {.size = 48}));
            }
            QCOMPARE_GE(closestPair(icons).visibleChange, toldApart);
        }
    }

    void onlyTheChosenGeneratorsAreUsed()
    {
        for (int only = 0; only < choosableGenerators; ++only) {
            for (int number = 0; number < 30; ++number) {
                const Emblem emblem = emblemOf(inventedName(number), {.depth = 4, .generators = GeneratorSet().set(only)});
                QCOMPARE(emblem.nodes().front().generator, static_cast<Generator>(only));
                for (const Node &node : emblem.nodes()) {
                    QVERIFY(node.generator == static_cast<Generator>(only) || node.generator == Generator::Dot);
                }
            }
        }
    }

    void saturationAndFacesChangeLookTwoAlone()
    {
        std::array<int, 3> paler = {};
        std::array<int, 3> faces = {};
        constexpr int names = 1000;
        for (const int look : {1, 2}) {
            Settings gray = inLook(look);
            gray.saturation = 0;
            Settings faceless = inLook(look);
            faceless.faces = false;
            for (int number = 0; number < names; ++number) {
                const auto icon = [&](const Settings &settings) { return fileIcon(inventedName(number), settings, {.size = 16}); };
                paler[look] += icon(gray) != icon(inLook(look)) && icon(gray).allGray() ? 1 : 0;
                faces[look] += icon(faceless) != icon(inLook(look)) ? 1 : 0;
                QVERIFY(look == 2 || icon(gray) == icon(inLook(look)));
            }
        }
        QCOMPARE(paler[2], names);
        QCOMPARE(faces[1], 0);
        QVERIFY(faces[2] > 0 && faces[2] < names / 50);
    }

    void aDrawingHoldsNoPixels()
    {
        const QByteArray drawing = fileIconSvg(u"plan"_s, inLook(2), {});
        QVERIFY(drawing.contains("<path") && !drawing.contains("<image"));
    }

    void darkBackdropsHaveNoOliveOrBrown()
    {
        for (int step = 0; step < 140; ++step) {
            const Lab color = toLab(toned(lookTwoTextures().tones, {step / 140.0, 1, 1}, Tone::breeze(true)));
            const double hue = std::atan2(color.b, color.a) * 180 / pi;
            QVERIFY(hue < 25 || hue > 140);
        }
    }

    void theCommandsTakeALook()
    {
        const QString path = m_profile.path(u"out.png"_s);
        for (const QByteArray &command : {"icon"_ba, "sheet"_ba, "backdrop"_ba}) {
            m_profile.write(u"folder/plan.txt"_s, "");
            const auto picture = [&](const QByteArrayList &options) {
                const QByteArrayList call = {command, m_profile.path(u"folder"_s).toUtf8(), "-o", path.toUtf8(), "--dark"};
                return scenery(call + options).status == 0 ? readFile(path, 1 << 24) : QByteArray();
            };
            const QByteArray two = picture({"--look", "2"});
            QVERIFY(!two.isEmpty() && two != picture({}));
            QCOMPARE(picture({"--look", "1"}), picture({}));
            QCOMPARE(scenery({command, "plan", "-o", path.toUtf8(), "--look", "99"}).status, 2);
        }
    }
};

QTEST_MAIN(EmblemTest)

#include "emblemtest.moc"
