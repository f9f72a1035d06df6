// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look1/relaxation.h"

namespace Scenery::Grammar
{
namespace
{

using Discs = std::pmr::vector<Knot>;

double distanceToOutline(const Body &body, Point point)
{
    double least = 1e9;
    for (const Knot &knot : body.knots) {
        least = std::min(least, dot(knot.at - point, knot.at - point));
    }
    return std::sqrt(least);
}

/// Points all over the body, on shrunken copies of its outline, each with its distance to the outline.
Discs probesOf(const RelaxationTable &table, const Body &body)
{
    Discs probes(body.knots.get_allocator());
    probes.reserve(table.rings * body.knots.size());
    for (int ring = 0; ring < table.rings; ++ring) {
        const double share = (ring + 0.5) / (table.rings + 0.5);
        // So that each probe stands for about the same area.
        double due = ring % 2 * 0.5;
        for (const Knot &knot : body.knots) {
            due += share * dot(knot.at, knot.at) * table.probeDensity / static_cast<double>(body.knots.size());
            if (due >= 1) {
                due -= 1;
                probes.push_back({knot.at * share, distanceToOutline(body, knot.at * share)});
            }
        }
    }
    return probes;
}

void relax(const RelaxationTable &table, Discs &discs, const Discs &probes)
{
    Discs sums(discs.size(), discs.get_allocator());
    for (int round = 0; round < table.rounds; ++round) {
        std::ranges::fill(sums, Knot{});
        for (const Knot &probe : probes) {
            const auto nearest =
                std::ranges::min_element(discs, {}, [&](const Knot &disc) { return dot(disc.at - probe.at, disc.at - probe.at); });
            // Probes near the outline weigh less, which keeps the discs off it.
            const double weight = std::min(probe.radius, 0.25);
            Knot &sum = sums[nearest - discs.begin()];
            sum = {sum.at + probe.at * weight, sum.radius + weight};
        }
        for (std::size_t index = 0; index < discs.size(); ++index) {
            if (sums[index].radius > 0) {
                discs[index].at = sums[index].at * (1 / sums[index].radius);
            }
        }
    }
}

}

std::pmr::vector<Knot> packDiscs(const RelaxationTable &table, const Body &body, int relaxed, int total, Random &random)
{
    Discs probes = probesOf(table, body);
    Discs discs(probes.get_allocator());
    discs.reserve(total);
    const int count = static_cast<int>(probes.size());
    for (int index = 0; index < std::min(relaxed, count); ++index) {
        std::swap(probes[index], probes[random.integer(index, count - 1)]);
        discs.push_back(probes[index]);
    }
    relax(table, discs, probes);

    for (Knot &disc : discs) {
        disc.radius = distanceToOutline(body, disc.at);
        for (const Knot &other : discs) {
            disc.radius = &other == &disc ? disc.radius : std::min(disc.radius, length(other.at - disc.at) / 2);
        }
    }
    for (std::size_t placed = 0; placed < discs.size(); ++placed) {
        const Knot disc = discs[placed];
        for (Knot &probe : probes) {
            probe.radius = std::min(probe.radius, length(probe.at - disc.at) - disc.radius);
        }
        if (placed + 1 == discs.size() && std::ssize(discs) < total) {
            if (const Knot gap = std::ranges::max(probes, {}, &Knot::radius); gap.radius > table.smallestGap) {
                discs.push_back(gap);
            }
        }
    }
    return discs;
}

}
