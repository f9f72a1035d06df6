// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/check.h"
#include "grammar/rules/rebus.h"
#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"

#include <QTest>

#include <map>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Grammar;
using namespace Scenery::Grammar::Rules;
using namespace Scenery::Testing;

namespace
{

/// The subjects begin in line 6.
constexpr QByteArrayView head = "format: 1\ntitle: Test\nroles: {main: {inlay: pale}, pale: {inlay: main}}\n"
                                "colors: {blue: {main: '#0000ff', pale: '#ff0000'}}\nsubjects:\n";
constexpr QByteArrayView square = "<rect class='main' width='100' height='100'/>";
constexpr QByteArrayView hook = "<path class='own' d='M44 50V0H90V12H56V50Z'/>";
constexpr QByteArrayView onePart = "  a: {part: p.svg}";

/// The shapes of p.svg begin in line 2.
LookFiles filesOf(QByteArrayView subjects, QByteArrayView shapes = square)
{
    return {u"my"_s,
            {{u"look.yaml"_s, QByteArray().append(head).append(subjects)},
             {u"p.svg"_s, QByteArray("<svg viewBox='0 0 100 100'>\n").append(shapes).append("</svg>")},
             {u"hook.svg"_s, QByteArray("<svg viewBox='0 0 100 100'>").append(hook).append("</svg>")}}};
}

QString mistakeIn(const LookFiles &files)
{
    try {
        const RuleSet look(files);
        checkStructure(look);
        checkPinwheels(look);
    } catch (const Error &error) {
        return error.message();
    }
    return {};
}

QImage pictureOf(const LookFiles &files, int depth = 3)
{
    QImage image(100, 100, QImage::Format_ARGB32_Premultiplied);
    image.fill(0);
    const RuleSet look(files);
    Rebus(look, {}, {.depth = depth}).paint(reinterpret_cast<std::uint32_t *>(image.bits()), image.width(), {});
    return image;
}

}

/// The format of looks that are data, and the doodles, which are nothing else.
class RulesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theBuiltInLooksPassTheCheckAndAreTheirFolders()
    {
        for (const QString &name : {u"look3"_s, u"doodles"_s}) {
            QCOMPARE(mistakeIn(LookFiles::builtIn(name)), QString());
            QCOMPARE(LookFiles::builtIn(name).digest(), LookFiles::fromFolder(sourcePath("grammar/"_L1 + name)).digest());
        }
    }

    void aMistakeIsNamedWithItsFileAndLine_data()
    {
        QTest::addColumn<QByteArray>("subjects");
        QTest::addColumn<QByteArray>("shapes");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *cause, const char *place, QByteArrayView subjects, QByteArrayView shapes = square) {
            QTest::newRow(cause) << subjects.toByteArray() << shapes.toByteArray() << QString::fromUtf8(place) << QString::fromUtf8(cause);
        };
        row("not YAML", "look.yaml:7", "  a: {part: p.svg}\n b: ]");
        row("no rule “b”", "look.yaml:7", "  a:\n    choose: [b]");
        row("no SVG file “../p.svg”", "look.yaml:6", "  a: {part: ../p.svg}");
        row("“corners” is not one of", "look.yaml:8", "  a:\n    generator: radial\n    corners: a");
        row("“star” is not one of", "look.yaml:6", "  a: {generator: star}");
        row("“999” is not a number from 2 to 128", "look.yaml:6", "  a: {generator: radial, n: 999}");
        row("“nan” is not a number", "look.yaml:6", "  a: {generator: radial, radius: nan}");
        row("given twice", "look.yaml:7", "  a: {part: p.svg}\n  a: {part: p.svg}");
        row("aliases", "look.yaml:7", "  a: &x {part: p.svg}\n  b: *x");
        row("nested more than", "look.yaml:6", QByteArray("  a: ").append(40, '['));
        row("go round", "look.yaml:6", "  a: {choose: b}\n  b: {generator: line, side: {use: a, step: 0}}");
        row("shapes without a step of depth", "look.yaml:6",
            "  a: {generator: radial, n: 100, corner: {generator: radial, n: 100, step: 0, corner: {part: p.svg, step: 0}}}");
        row("“20000” is not a number from 1 to 10000", "look.yaml:7", "  a: {part: p.svg}\nshapes: 20000");
        row("no socket “x”", "look.yaml:6", "  a: {part: p.svg, sockets: {x: a}}");
        row("what fills “x”", "p.svg:3", onePart, "\n<circle class='socket-x' r='5'/>");
        row("has no role", "p.svg:2", onePart, "<circle r='5'/>");
        row("the class “mian”", "p.svg:3", onePart, "\n<circle class='mian' r='5'/>");
        row("“image” is not supported", "p.svg:2", onePart, "<image href='other.png'/>");
        row("too far", "p.svg:2", onePart, "<circle class='main' r='9000'/>");
        row("not XML", "p.svg:3", onePart, "<g>\n");
        row("must follow a filled shape", "p.svg:2", onePart, "<circle class='socket-x within' r='5'/>");
        row("“corner” goes round a center", "look.yaml:6", "  a: {generator: radial, n: 4, corner: {part: hook.svg}}");
        row("“arm” goes round a center", "look.yaml:6", "  a: {generator: symmetry, n: 3, arm: {part: p.svg, turn: 30}}");
        row("“outer” goes round a center", "look.yaml:6", "  a: {generator: shape, outer: {generator: line, end2: {part: hook.svg}}}");
        row("“x” goes round a center", "look.yaml:6", "  a: {part: p.svg, sockets: {x: {part: hook.svg}}}",
            "<g class='socket-x'><circle r='9'/><circle r='9' transform='rotate(90 50 50)'/><circle r='9' transform='rotate(180 50 "
            "50)'/></g>");
        QByteArray arms;
        QByteArray sockets;
        for (int arm = 0; arm < 4; ++arm) {
            const QByteArray group = "<g transform='rotate(" + QByteArray::number(90 * arm) + " 50 50)'>";
            arms += group + QByteArray(hook.data()).replace("own", "pale") + "</g>";
            sockets += group + "<circle class='socket-s" + QByteArray::number(arm) + "' cx='50' cy='50' r='50'/></g>";
        }
        row("this part is a hooked pinwheel", "p.svg:1", onePart, arms.prepend("<circle class='main' cx='50' cy='50' r='70'/>"));
        row("“a” can be a hooked pinwheel", "look.yaml:6",
            "  a: {part: p.svg, sockets: {s0: h, s1: h, s2: h, s3: h}}\nrules: {h: {part: hook.svg}}\nframing: 2", sockets);
    }

    void aMistakeIsNamedWithItsFileAndLine()
    {
        QFETCH(QByteArray, subjects);
        QFETCH(QByteArray, shapes);
        QFETCH(QString, place);
        QFETCH(QString, cause);
        const QString message = mistakeIn(filesOf(subjects, shapes));
        QVERIFY2(message.startsWith(QString("my/"_L1 + place + ": "_L1)) && message.contains(cause), qUtf8Printable(message));
    }

    void theExampleInTheManualIsALook()
    {
        const QString manual = QString::fromUtf8(readFile(sourcePath(u"docs/looks.md"_s), 1 << 20));
        const LookFiles files(u"my"_s, {{u"look.yaml"_s, manual.section("```yaml"_L1, 1, 1).section("```"_L1, 0, 0).toUtf8()}});
        QCOMPARE(mistakeIn(files), QString());
        QCOMPARE_GT(meanDifference(pictureOf(files, 1), pictureOf(files, 2)), 1);
    }

    void aMirroredHookIsAllowed()
    {
        QCOMPARE(mistakeIn(filesOf("  a: {generator: radial, n: 4, corner: {part: hook.svg, mirror: true, step: 0}}")), QString());
    }

    void theRulesMayBeSavedByAnyEditor()
    {
        const LookFiles plain = filesOf(onePart);
        const QByteArray rules = plain.contents()[u"look.yaml"_s];
        const QByteArray wide = QStringEncoder(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom)(QString::fromUtf8(rules));
        for (const QByteArray &saved : {QByteArray(rules).prepend("\xEF\xBB\xBF"), QByteArray(rules).replace("\n", "  \r\n\r\n"), wide}) {
            QMap<QString, QByteArray> contents = plain.contents();
            contents[u"look.yaml"_s] = saved;
            QCOMPARE(pictureOf({u"my"_s, contents}), pictureOf(plain));
        }
    }

    void everyWayToWriteAShapeGivesItsPicture_data()
    {
        QTest::addColumn<QByteArray>("plain");
        QTest::addColumn<QByteArray>("other");
        const auto row = [](const char *name, const char *plain, const char *other) {
            QTest::newRow(name) << QByteArray(plain) << QByteArray(other);
        };
        const char *corner = "<path d='M20 20L80 20L80 60Z'/>";
        row("relative", corner, "<path d='m20,20h60v40z'/>");
        row("packed numbers", corner, "<path d='M2e1 20 80.0 20l-.0.4e2z'/>");
        row("polygon", corner, "<polygon points='20,20 80,20 80,60'/>");
        row("transforms", corner, "<g transform='translate(20 20) scale(2)'><path transform='rotate(90)' d='M0 0V-30H20Z'/></g>");
        row("arcs", "<ellipse cx='50' cy='50' rx='30' ry='20'/>", "<path d='M20 50a30 20 0 1060 0A30 20 0 0 0 20 50'/>");
        row("smooth", "<path d='M10 50C10 10 50 10 50 50C50 90 90 90 90 50'/>", "<path d='M10 50c0-40 40-40 40 0s40 40 40 0'/>");
        row("quadratic", "<path d='M10 50C20 30 30 30 40 50C50 70 60 70 70 50'/>", "<path d='M10 50Q25 20 40 50T70 50'/>");
        row("Inkscape", "<line class='line' stroke-width='8' x1='20' y1='20' x2='80' y2='60'/>",
            "<defs/><s:namedview xmlns:s='urn:editor'/><path class='line' style='fill:none;stroke-width:8px' d='m20 20 60 40'/>"
            "<circle style='display:none' r='50'/>");
    }

    void everyWayToWriteAShapeGivesItsPicture()
    {
        QFETCH(QByteArray, plain);
        QFETCH(QByteArray, other);
        const auto onSquare = [](QByteArray shape) {
            return pictureOf(filesOf(onePart, shape.prepend("<g class='pale'>").prepend(square).append("</g>")));
        };
        QCOMPARE_GT(meanDifference(onSquare(plain), onSquare({})), 3);
        QCOMPARE_LT(meanDifference(onSquare(plain), onSquare(other)), 0.1);
    }

    void aChildWithinAShapeStaysThere()
    {
        const LookFiles files =
            filesOf("  a: {part: p.svg, sockets: {x: {generator: radial, n: 4, fill: 1, scale: 3}}}",
                    "<circle class='main' cx='50' cy='50' r='50'/><circle class='socket-x pale within' cx='50' cy='50' r='50'/>");
        QCOMPARE(pictureOf(files, 1).pixel(50, 50), 0xFF0000FF);
        QCOMPARE(pictureOf(files, 2).pixel(50, 50), 0xFFFF0000);
        QCOMPARE(pictureOf(files, 2).pixel(8, 8), 0);
    }

    void aLookThatWouldExplodeStopsAtItsBudget()
    {
        const RuleSet look(filesOf("  a: {generator: radial, n: 8, fill: 1, corner: {use: a, scale: 0.9}}\nshapes: 500"));
        QCOMPARE(Rebus(look, {}, {.depth = mostDepth}).shapeCount(), 1 + 8 + 64);
    }

    void aNewSubjectTakesOnlyItsOwnShareOfTheNames()
    {
        const RuleSet before(filesOf("  a: {part: p.svg}\n  b: {part: p.svg}\n  c: {part: p.svg}"));
        const RuleSet after(filesOf("  d: {part: p.svg}\n  a: {part: p.svg}\n  b: {part: p.svg}\n  c: {part: p.svg}"));
        int taken = 0;
        for (Seed seed = 0; seed < 1000; ++seed) {
            const auto subjectIn = [&](const RuleSet &look) { return Rebus(look, {.clan = derive(1, seed)}, {}).tree().front().rule; };
            QVERIFY(subjectIn(after) == "d" || subjectIn(after) == subjectIn(before));
            taken += subjectIn(after) == "d" ? 1 : 0;
        }
        QCOMPARE_LT(std::abs(taken - 250), 50);
    }

    /// The supplement's tables, written out apart from the look.
    void theDoodlesHaveThePrintedParameters()
    {
        struct Row {
            std::string_view rule;
            int level;
            std::string_view name;
            double least;
            double most;
            double mean;
        };
        const std::vector<Row> rows = {
            {"aligned-spiral", 1, "len", 25, 60, 42.5},
            {"aligned-spiral", 2, "len", 10, 30, 20},
            {"aligned-spiral", 3, "len", 5, 10, 7.5},
            {"aligned-spiral", 1, "ppr", 3, 35, 13.5},
            {"free-spiral", 1, "ppr", 3.0 / 7, 35.0 / 3, 4.15},
            {"free-spiral", 1, "centerScale", 0.05, 0.6, 0.325},
            {"free-spiral", 1, "outerScale", 0.25, 1, 0.625},
            {"shape", 1, "n", 8, 64, 30},
            {"shape", 2, "n", 8, 16, 12},
            {"shape", 1, "fourier", 0, 1, 0.5},
            {"inside", 1, "terms", 2, 5, 3.5},
            {"path", 1, "exponent", 1.6, 2.2, 1.9},
            {"loops", 1, "n", 2, 30, 16},
            {"loops", 2, "n", 10, 20, 15},
            {"loops", 1, "friction", 0.85, 0.98, 0.915},
            {"zigzag", 1, "n", 10, 40, 25},
            {"zigzag", 1, "friction", 0.8, 0.9, 0.85},
            {"symmetry", 1, "n", 2, 8, 3.9},
            {"symmetry", 1, "offset", 0, 1, 0.3},
            {"symmetry", 1, "offsetTrans", 0.1, 0.5, 0.3},
            {"line", 1, "len", 0.5, 1, 0.75},
            {"line", 1, "n", 3, 10, 5.7},
            {"line", 1, "doublesided", 0, 1, 0.8},
            {"line", 1, "angle", -45, 45, 0},
            {"line", 1, "taper", 0, 1, 0.3},
        };
        const RuleSet doodles(LookFiles::builtIn(u"doodles"_s));
        std::map<std::tuple<std::string_view, int, std::string_view>, std::vector<double>> drawn;
        for (Seed seed = 0; seed < 6000; ++seed) {
            const NameSeeds seeds = {.clan = derive(1, seed), .family = derive(2, seed), .foldedSeries = derive(3, seed)};
            for (const TreeNode &node : Rebus(doodles, seeds, {}).tree()) {
                for (const Parameter &parameter : node.parameters) {
                    drawn[{node.rule, node.depth, parameter.name}].push_back(parameter.value);
                }
            }
        }
        for (const Row &row : rows) {
            const std::vector<double> &values = drawn[{row.rule, row.level, row.name}];
            const std::string label = std::string(row.rule) + ' ' + std::string(row.name);
            QVERIFY2(values.size() >= 30, label.c_str());
            const auto count = static_cast<double>(values.size());
            const double mean = std::reduce(values.begin(), values.end()) / count;
            QVERIFY2(std::ranges::min(values) >= row.least && std::ranges::max(values) <= row.most, label.c_str());
            QVERIFY2(std::abs(mean - row.mean) < 1.5 * (row.most - row.least) / std::sqrt(count), label.c_str());
        }
    }
};

QTEST_GUILESS_MAIN(RulesTest)

#include "rulestest.moc"
