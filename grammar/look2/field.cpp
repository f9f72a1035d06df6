// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/field.h"

#include "grammar/look2/forms.h"

namespace Scenery::Grammar
{
namespace
{

/// Builds a closed spine, clockwise.
struct Contour {
    Body body = {{}, true, true};

    Contour &corners(std::initializer_list<Point> points)
    {
        for (const Point point : points) {
            body.knots.insert(body.knots.end(), 2, {point});
        }
        return *this;
    }

    Contour &bendAt(Point point)
    {
        body.knots.push_back({point});
        return *this;
    }

    Contour &arc(Point center, double radius, double from, double to)
    {
        const int steps = static_cast<int>(std::abs(to - from) / 0.35) + 1;
        const double step = (to - from) / steps;
        corners({center + heading(from) * radius});
        for (int index = 0; index < steps; ++index) {
            bendAt(center + heading(from + (index + 0.5) * step) * (radius / std::cos(step / 2)));
        }
        return corners({center + heading(to) * radius});
    }
};

Body cornered(std::initializer_list<Point> points)
{
    return Contour().corners(points).body;
}

Body oblong(Point low, Point high)
{
    return cornered({low, {low.x, high.y}, high, {high.x, low.y}});
}

Body circle(Point center, double radius)
{
    return placed(regular(0, Edge::Circle), at(center, 0, radius));
}

Body crescent(double thickness)
{
    const double horn = 0.95;
    const Point tip = heading(horn);
    // The hollow's circle passes through both horns.
    const double bottom = thickness - 1;
    const double middle = (1 - bottom * bottom) / (2 * (tip.y - bottom));
    const double angle = std::atan2(tip.x, tip.y - middle);
    return Contour().arc({}, 1, horn, 2 * pi - horn).arc({0, middle}, middle - bottom, 2 * pi - angle, angle).body;
}

/// Three straight ripples. Two wavy ones would be lips.
std::vector<Body> ripples(double shift)
{
    constexpr double girth = 0.025;
    return {stem({-0.95, -0.32}, {0.95 - shift, -0.32}, girth, girth), stem({shift - 0.95, -0.6}, {0.95, -0.6}, girth, girth),
            stem({-0.6, -0.88}, {0.6 - shift, -0.88}, girth, girth)};
}

/// Before it is turned. @p share, from 0 to 1, sets its proportions.
Field uprightField(Field::Kind kind, double share)
{
    const auto from = [share](double low, double high) { return std::lerp(low, high, share); };
    switch (kind) {
    case Field::Moon:
        // The charge is the larger, since a ball with a sprig on it is a bomb.
        return {{circle({0, from(0.56, 0.4)}, from(0.54, 0.7))}, {{0, -0.12}, 1.1}};
    case Field::Crescent:
        return {{crescent(from(0.34, 0.56))}, {{0, from(0.26, 0.36)}, 0.8}};
    case Field::Bowl:
        return {{Contour().arc({0, from(-0.05, 0.15)}, 0.98, pi / 2, 3 * pi / 2).body}, {{0, 0.16}, 0.9}};
    case Field::FanPaper: {
        const double half = from(0.56, 0.72);
        return {{Contour().arc({0, -1.05}, 1.72, -half, half).arc({0, -1.05}, 0.72, half, -half).body}, {{0, -0.04}, 0.84}};
    }
    case Field::Strip:
        return {{oblong({-1, from(-0.8, -0.45)}, {1, from(-0.2, 0.36)})}, {{0, 0.08}, 0.96}};
    case Field::Lozenge: {
        const double height = from(0.66, 0.9);
        return {{cornered({{0, height}, {1.2, 0}, {0, -height}, {-1.2, 0}})}, {{}, 0.98}};
    }
    case Field::Window: {
        const double half = from(0.54, 0.72);
        return {{Contour()
                     .corners({{0, 1.05}})
                     .bendAt({half, 0.7})
                     .corners({{half, -0.2}, {half, -0.9}, {-half, -0.9}, {-half, -0.2}})
                     .bendAt({-half, 0.7})
                     .body},
                {{0, -0.06}, 0.92}};
    }
    case Field::Leaf: {
        const double half = from(0.7, 0.9);
        return {{Contour()
                     .corners({{0, 1.3}})
                     .bendAt({half, 0.6})
                     .bendAt({half, -0.6})
                     .corners({{0, -1.3}})
                     .bendAt({-half, -0.6})
                     .bendAt({-half, 0.6})
                     .body},
                {{}, 0.96}};
    }
    case Field::Drop:
        return {{Contour().corners({{0, from(1.3, 1.7)}}).arc({}, 0.85, from(0.86, 1.05), 2 * pi - from(0.86, 1.05)).body}, {{}, 0.92}};
    case Field::Quadrant:
        return {{Contour().corners({{0, -1.1}}).arc({0, -1.1}, from(1.45, 1.8), -pi / 4, pi / 4).body}, {{0, 0.04}, 0.88}};
    case Field::Ripples:
        return {ripples(from(0, 0.35)), {{0, 0.2}, 0.86}};
    case Field::Mist: {
        const double outer = from(0.52, 0.66);
        // Both start at one side: staggered bars with a stem across them are a Z or a rune.
        return {{oblong({-1, 0.14}, {0, outer - 0.12}), oblong({-1, -outer}, {1, -0.26})}, {{0.15, 0.1}, 0.98}};
    }
    case Field::Checks: {
        const double inner = from(0.05, -0.15);
        return {{oblong({-0.9, inner}, {-inner, 0.9}), oblong({inner, -0.9}, {0.9, -inner})}, {{}, 0.95}};
    }
    case Field::Bracket: {
        const double inner = from(-0.55, -0.3);
        return {{cornered({{-0.9, -0.9}, {-0.9, 0.9}, {inner, 0.9}, {inner, inner}, {0.9, inner}, {0.9, -0.9}})}, {{0.2, 0.2}, 0.86}};
    }
    case Field::Corner:
        return {{cornered({{-0.88, -0.88}, {-0.88, from(0.5, 0.88)}, {from(0.5, 0.88), -0.88}})}, {{0.08, 0.08}, 0.92}};
    case Field::Arch: {
        const Point center = {0, -0.3};
        return {{Contour().arc(center, 1.1, -pi / 2, pi / 2).arc(center, from(0.6, 0.8), pi / 2, -pi / 2).body}, {{0, -0.3}, 0.92}};
    }
    case Field::Blossom:
        return {{regular(share < 0.5 ? 5 : 6, Edge::Lobed)}, {{}, 0.86}};
    default:
        return {};
    }
}

}

Field fieldOf(const FieldTable &table, Seed clan, const Traits &traits)
{
    // Apart from the streams of the colors and the charge.
    constexpr std::uint64_t fieldSlot = 2001;
    Random random(derive(clan, fieldSlot));
    std::array<double, Field::KindCount> weights;
    std::ranges::transform(table.rows, weights.begin(), &FieldTable::Row::weight);
    const auto kind = static_cast<Field::Kind>(random.weighted(weights));
    Field field = uprightField(kind, random.uniform());
    field.kind = kind;
    field.seat.radius *= 1 - table.mostShrinking * random.uniform();

    const std::string_view turns = table.rows[kind].turns;
    const Placement turn = at({}, (turns[traits.bearing % turns.size()] - '0') * pi / 4, 1);
    for (Body &plate : field.plates) {
        plate = placed(plate, turn);
        for (Knot &knot : plate.knots) {
            knot.radius += table.brush;
        }
    }
    field.seat.at = turn(field.seat.at);
    // A narrow charge along a leaf is anatomy.
    field.tilt = kind == Field::Leaf ? 0 : table.tilts[traits.tilt % table.tilts.size()] * pi / 4;
    return field;
}

Body regionOf(Division::Line line)
{
    constexpr double far = 4;
    const auto half = [](double angle) { return placed(oblong({-far, 0}, {far, far}), at({}, angle, 1)); };
    switch (line) {
    case Division::Pale:
        return half(pi / 2);
    case Division::Fess:
        return half(pi);
    case Division::Bend:
        return half(pi / 4);
    case Division::BendSinister:
        return half(-pi / 4);
    case Division::Chevron:
        return cornered({{0, -0.3}, {-far, far - 0.3}, {far, far - 0.3}});
    case Division::Roundel:
        return circle({}, 0.66);
    default:
        return {};
    }
}

}
