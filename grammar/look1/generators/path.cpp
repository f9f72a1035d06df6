// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/generators/path.h"

#include "grammar/look1/generators/spine.h"
#include "grammar/look1/tables.h"

namespace Scenery::Grammar
{
namespace
{

enum Taper { Even, Crescent, Horn };
enum Seat { Outward, BothSides, OnTop };

enum SlotNumber { Along, Spots, Head };

void drawSpine(const PathTable &table, Node &node, const Profile &profile, double turning, bool bothWays, Taper taper, double width)
{
    const int reach = static_cast<int>(table.openShare * Profile::samples / 4);
    Body &body = node.body;
    body.smooth = true;
    body.knots.reserve(2 * reach + 1);
    for (int step = -reach; step <= reach; ++step) {
        const double along = static_cast<double>(step) / reach;
        const double bulge = 0.5 * (profile.radii[(2 * step + Profile::samples) % Profile::samples] - 1);
        const double angle = along * table.openShare * pi * turning;
        Point point = heading(angle) * (1 / turning + bulge);
        if (bothWays) {
            const double sweep = std::abs(angle) * 1.7;
            const double radius = 0.5 / turning;
            point = (Point{radius, 0} + heading(sweep - pi / 2) * (radius + bulge * 0.3 * std::abs(along))) * (step < 0 ? -1 : 1);
        }
        const std::array shares = {0.8, 1.25 - 0.95 * along * along, 0.8 + 0.5 * along};
        body.knots.push_back({point, width * shares[taper] * (bothWays ? 0.8 : 1)});
    }
    fitSpine(body, 1 - width * 0.7);
}

void addChildren(Node &node, Seat seat, int count, double scale, bool bothWays)
{
    Slot &slot = node.addSlot(Along, seat == OnTop ? Role::Bead : Role::Limb);
    for (int index = 0; index < count; ++index) {
        const double share = seat == OnTop ? index / (count - 1.0) : (index + 0.5) / count;
        const SpinePoint place = spinePointAt(node.body, share);
        const Point outward = leftOf(place.forward) * (bothWays && share < 0.5 ? -1 : 1);
        if (seat == OnTop) {
            slot.placements.push_back({place.at, outward * (place.radius * 0.45 + scale * 0.55)});
            continue;
        }
        const double size = scale * (0.6 + place.radius * 1.6);
        slot.placements.push_back({place.at + outward * (place.radius * 0.75), outward * size, share < 0.5});
        if (seat == BothSides && index % 2 == count / 2 % 2 && index > 0 && index + 1 < count) {
            slot.placements.push_back({place.at - outward * (place.radius * 0.75), outward * (-size * 0.7), share < 0.5});
        }
    }
}

}

void generatePath(const Tables &tables, Node &node, const Mutation &mutation)
{
    const PathTable &table = tables.path;
    Dice dice(node);
    const bool children = dice.chanceByLevel(table.hasChild);
    const double scale = (0.22 + dice.real(table.childScale) * 0.28) * mutation.proportion;
    const int most = 1 << dice.wholeByLevel(table.power);
    const double turning = dice.real(table.curl) + 0.06 * mutation.count - 0.025 * mutation.trim;
    const bool bothWays = dice.chance(table.serpentine) && node.level == 1;
    const double width = dice.real(table.girth) * (node.level == 1 ? std::pow(mutation.proportion, 0.6) : 1.2);
    const auto taper = static_cast<Taper>(dice.pick("taper", table.tapers));
    const auto seat = static_cast<Seat>(dice.pick("seat", table.seats));
    const int tilt = dice.whole(table.eighths);
    const Profile profile = drawProfile(tables.profile, dice, 4, node.level > 1);
    drawSpine(table, node, profile, turning, bothWays, taper, width);
    node.chiral = bothWays || taper == Horn || !profile.symmetric;
    node.tilt = (node.chiral ? tilt : tilt / 4 * 4) * pi / 4;
    // A horn grows from its thick end. A crescent is held by its back, like a cup.
    node.foot = spinePointAt(node.body, taper == Horn ? 1 : 0.5).at;
    if (node.level > 1) {
        return;
    }

    const int count =
        std::clamp(static_cast<int>(spineLength(node.body) / (scale * (seat == OnTop ? 2.7 : 1.6))) + mutation.count, 3, most);
    if (children) {
        addChildren(node, seat, count, scale, bothWays);
    }
    const bool headed = taper == Horn && !(children && seat == OnTop);
    if (headed) {
        const SpinePoint end = spinePointAt(node.body, 1);
        node.addSlot(Head, Role::Head).placements.push_back({end.at, heading(-node.tilt) * (end.radius * 1.05 + scale * 0.3)});
    }
    if (!children || seat != OnTop) {
        addSpots(node, Spots, 4 + mutation.count, taper == Horn ? 0.2 : 0.1, headed ? 0.85 : 0.9);
    }
}

}
