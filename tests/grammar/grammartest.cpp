// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/tables.h"

#include <QTest>

#include <map>

using namespace Scenery;
using namespace Scenery::Grammar;

namespace
{

/// The probability that a parameter is at most x.
using Cumulative = std::function<double(double)>;

Cumulative real(double low, double high, double bias = 1)
{
    return [=](double x) { return std::pow(std::clamp((x - low) / (high - low), 0.0, 1.0), 1 / bias); };
}

Cumulative whole(double low, double high, double bias = 1, int level = 1)
{
    return [=](double x) { return real(low, low + (high - low + 1) / level, bias)(std::floor(x) + 1); };
}

Cumulative chance(double probability)
{
    return [=](double x) { return x < 0 ? 0 : (x < 1 ? 1 - probability : 1); };
}

struct Row {
    Generator generator;
    int level;
    std::string_view name;
    Cumulative expected;
    /// Only the nodes in which this other parameter has this value count.
    std::pair<std::string_view, double> given = {};
};

// The tables of the VisualIDs supplement, written out apart from the generators' own.
std::vector<Row> paperTables()
{
    using enum Generator;
    return {
        {Spiral, 1, "len", whole(25, 60)},
        {Spiral, 2, "len", whole(10, 30)},
        {Spiral, 3, "len", whole(5, 10)},
        {Spiral, 4, "len", whole(5, 5)},
        {Spiral, 1, "aligned", chance(0.5)},
        {Spiral, 1, "ppr", whole(3, 35, 2)},
        {Spiral, 1, "pprNumerator", whole(3, 35)},
        {Spiral, 1, "pprDenominator", whole(3, 7)},
        {Spiral, 1, "hasChild", real(0.5, 1)},
        {Spiral, 1, "centerScale", real(0.05, 0.6)},
        {Spiral, 1, "outerScale", real(0.25, 1)},
        {Shape, 1, "n", whole(3, 6)},
        {Shape, 2, "n", whole(3, 6, 1, 2)},
        {Shape, 1, "fourier", chance(0.5)},
        {Shape, 1, "pairs", whole(2, 5)},
        {Shape, 1, "exponent", real(1.6, 2.2)},
        {Shape, 1, "hasIC", chance(0.5)},
        {Shape, 3, "hasIC", chance(0.3)},
        {Shape, 6, "hasIC", chance(0.1)},
        {Shape, 1, "hasOC", chance(0.5)},
        {Shape, 1, "OCscale", real(0.1, 0.6)},
        {Shape, 1, "ICscale", real(0.1, 2)},
        {Path, 2, "hasChild", chance(0.8 * 4 / 6)},
        {Path, 1, "Cscale", real(0.1, 0.6)},
        {Path, 1, "n", whole(3, 6)},
        {Path, 1, "fourier", chance(0.5)},
        {Scribble, 1, "zigzag", chance(0.5)},
        {Scribble, 1, "n", whole(2, 30), {"zigzag", 0}},
        {Scribble, 2, "n", whole(10, 20), {"zigzag", 0}},
        {Scribble, 1, "n", whole(10, 40), {"zigzag", 1}},
        {Scribble, 1, "friction", real(0.85, 0.98), {"zigzag", 0}},
        {Scribble, 1, "friction", real(0.8, 0.9), {"zigzag", 1}},
        {Scribble, 1, "opposingRatio", real(0.05, 0.2)},
        {Symmetry, 1, "n", whole(2, 8, 2)},
        {Symmetry, 2, "n", whole(2, 8, 2, 2)},
        {Symmetry, 1, "offset", chance(0.3)},
        {Symmetry, 1, "offsetTrans", real(0.1, 0.5)},
        {Symmetry, 1, "Cscale", real(0.3, 0.6)},
        {Line, 1, "len", real(0.5, 1)},
        {Line, 1, "n", whole(3, 10, 1.5)},
        {Line, 1, "hasEC1", chance(0.75)},
        {Line, 1, "hasEC2", chance(0.75)},
        {Line, 1, "hasC3", chance(0.5)},
        {Line, 1, "C1scale", real(0.15, 0.6)},
        {Line, 1, "C2scale", real(0.15, 0.6)},
        {Line, 1, "C3scale", real(0.05, 0.7, 1.5)},
        {Line, 1, "C3doublesided", chance(0.8)},
        {Line, 1, "C3angle", real(-pi / 4, pi / 4)},
        {Line, 1, "C3taper", chance(0.3)},
        {Line, 1, "C3increase", chance(0.3)},
        {Figure, 1, "headScale", real(0.1, 0.2)},
        {Figure, 1, "legScale", real(0.3, 0.6)},
        {Figure, 1, "tailScale", real(0.1, 0.4)},
        {Radial, 1, "n", whole(3, 12, 2)},
        {Radial, 1, "hasChild", chance(0.5)},
        {Radial, 1, "childScale", real(0.15, 0.7)},
        {Radial, 1, "hasMouth", chance(0.6)},
        {Radial, 1, "hasEyes", chance(0.3)},
    };
}

Node generated(Generator generator, int level, Seed seed)
{
    Node node(std::pmr::get_default_resource());
    node.generator = generator;
    node.level = level;
    node.role = level == 1 ? Role::Root : Role::Limb;
    node.seed = derive(seed, level);
    generate(lookOneTables, node, {});
    return node;
}

std::optional<double> parameterOf(const Node &node, std::string_view name)
{
    const auto found = std::ranges::find(node.parameters, name, &Parameter::name);
    return found == node.parameters.end() ? std::nullopt : std::optional(found->value);
}

NameSeeds seedsOf(int number)
{
    return {derive(number, 1), derive(number, 2), derive(number, 3), derive(number, 4), 0};
}

bool samePlace(Point one, Point other)
{
    return length(one - other) < 1e-6;
}

}

class GrammarTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void parametersFollowThePapersTables()
    {
        for (const Row &row : paperTables()) {
            std::map<double, int> counts;
            double total = 0;
            for (Seed seed = 0; seed < 3000; ++seed) {
                const Node node = generated(row.generator, row.level, seed);
                const auto value = parameterOf(node, row.name);
                if (value && (row.given.first.empty() || parameterOf(node, row.given.first) == row.given.second)) {
                    ++counts[*value];
                    ++total;
                }
            }
            // Kolmogorov and Smirnov's test, at a significance of 1 in 10,000.
            double below = 0;
            double widest = 0;
            for (const auto &[value, count] : counts) {
                widest = std::max(widest, std::abs(below / total - row.expected(value - 1e-9)));
                below += count;
                widest = std::max(widest, std::abs(below / total - row.expected(value)));
            }
            QVERIFY2(total > 1000 && widest * std::sqrt(total) < 2.23,
                     (std::string(nameOf(row.generator)) + ' ' + std::string(row.name)).c_str());
        }
    }

    void moreDepthOnlyAddsWithinTheBudget()
    {
        std::array<int, mostDepth + 1> shapes = {};
        for (int number = 0; number < 5000; ++number) {
            const Design deepest(lookOneTables, seedsOf(number), {.depth = mostDepth});
            for (int depth = leastDepth; depth <= mostDepth; ++depth) {
                const Design design(lookOneTables, seedsOf(number), {.depth = depth});
                QCOMPARE_LE(design.shapeCount(), lookOneTables.growth.shapeBudgets[depth - 1]);
                QVERIFY(samePlace(design.bounds().low, deepest.bounds().low) && samePlace(design.bounds().high, deepest.bounds().high));
                QCOMPARE(std::ssize(design.nodes()),
                         std::ranges::count_if(deepest.nodes(), [&](const Node &node) { return node.depth <= depth; }));
                QVERIFY(std::ranges::equal(
                    design.nodes(), deepest.nodes().first(design.nodes().size()), [](const Node &one, const Node &other) {
                        return one.seed == other.seed && one.generator == other.generator
                            && std::ranges::equal(one.instances, other.instances, samePlace, &Placement::origin, &Placement::origin);
                    }));
                shapes[depth] += design.shapeCount();
            }
        }
        for (int depth = leastDepth; depth <= mostDepth; ++depth) {
            QCOMPARE_GT(shapes[depth], shapes[depth - 1] * 1.1);
        }
    }

    void onlyTheChosenGeneratorsAreUsed()
    {
        for (int only = 0; only < choosableGenerators; ++only) {
            for (int number = 0; number < 200; ++number) {
                const Design design(lookOneTables, seedsOf(number), {.depth = 4, .generators = GeneratorSet().set(only)});
                QCOMPARE(static_cast<int>(design.nodes().front().generator), only);
                QVERIFY(std::ranges::all_of(design.nodes(), [&](const Node &node) {
                    return static_cast<int>(node.generator) == only || node.generator >= Generator::Dot;
                }));
            }
        }
    }

    void whatGoesRoundIsNeverHooked()
    {
        int hooks = 0;
        for (int number = 0; number < 5000; ++number) {
            const Design design(lookOneTables, seedsOf(number), {.depth = mostDepth});
            const auto nodes = design.nodes();
            for (const Node &node : nodes) {
                bool rotary = false;
                for (const Node *each = &node; each->parent >= 0; each = &nodes[each->parent]) {
                    rotary = rotary || std::ranges::find(nodes[each->parent].children, each->slotNumber, &Slot::number)->rotary;
                }
                if (rotary && node.chiral) {
                    ++hooks;
                    QCOMPARE(2 * std::ranges::count_if(node.instances, &Placement::mirrored), std::ssize(node.instances));
                }
            }
        }
        QCOMPARE_GT(hooks, 50);
    }

    void relaxationSpreadsDiscsEvenly()
    {
        for (Seed seed = 0; seed < 200; ++seed) {
            Body circle;
            for (int at = 0; at < 48; ++at) {
                circle.knots.push_back({heading(at * pi / 24)});
            }
            Random random(seed);
            const auto discs = packDiscs(lookOneTables.relaxation, circle, 5, 12, random);
            QCOMPARE(discs.size(), 12U);
            for (const Knot &disc : discs) {
                QCOMPARE_LE(length(disc.at) + disc.radius, 1.01);
                QVERIFY(std::ranges::all_of(discs, [&](const Knot &other) {
                    return &other == &disc || length(other.at - disc.at) >= disc.radius + other.radius - 1e-9;
                }));
            }
            // Five equal discs in a circle have a radius of at most 0.37; five at random get about 0.1.
            QCOMPARE_GT(std::ranges::min(std::span(discs).first(5), {}, &Knot::radius).radius, 0.22);
        }
    }

    void normalDrawsAreNormal()
    {
        Random random(3);
        constexpr int draws = 100000;
        std::array<double, 10> bins = {};
        for (int draw = 0; draw < draws; ++draw) {
            ++bins[static_cast<int>(std::erfc(-random.normal() / std::numbers::sqrt2) / 2 * bins.size())];
        }
        double chiSquare = 0;
        for (const double count : bins) {
            chiSquare += std::pow(count - draws / 10.0, 2) / (draws / 10.0);
        }
        QCOMPARE_LT(chiSquare, 27.9); // Nine degrees of freedom, 1 in 1,000.
    }
};

QTEST_GUILESS_MAIN(GrammarTest)

#include "grammartest.moc"
