// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/operators/operator.h"

namespace Scenery::Grammar::Rules
{

/// The trace of a pen that one attractor after another pulls, and that friction slows. It is fitted to the unit square.
namespace ScribbleGenerator
{

enum { Zigzag, Count, Friction, Jitter };
constexpr auto parameters = std::to_array<ParameterSpec>({
    {"zigzag", ParameterSpec::Chance, 0},
    {"n", ParameterSpec::Whole, 10, 2, 64},
    {"friction", ParameterSpec::Real, 0.85, 0.5, 0.99},
    {"jitter", ParameterSpec::Real, 0.1},
});

enum { End };
constexpr auto slotSpecs = std::to_array<SlotSpec>({{"end"}});

// The supplement's figures. Its pen may circle an attractor for ever, and ours gives up.
constexpr Number::Range zigzagAdvance = {0.05, 0.2};
constexpr Number::Range pull = {0.01, 0.08};
constexpr double pullGrowth = 1.1;
constexpr double pullDecay = 0.7;
constexpr double nearDistance = 0.2;
constexpr double arrivalDistance = 0.03;
constexpr int mostPenSteps = 60;
/// A point that lies nearer to the line between its neighbors is not kept.
constexpr double unseenBend = 0.002;

std::vector<Point> attractorsOf(Layout &layout)
{
    const double advance = layout.random.uniform(zigzagAdvance.low, zigzagAdvance.high);
    std::vector<Point> attractors;
    for (int index = 0; index < layout.whole(Count); ++index) {
        const double x = layout.random.uniform(-0.5, 0.5);
        attractors.push_back(layout[Zigzag] ? Point{index * advance, index % 2 - 0.5} : Point{x, layout.random.uniform(-0.5, 0.5)});
    }
    return attractors;
}

std::vector<Point> traceOfPen(Layout &layout)
{
    const std::vector<Point> attractors = attractorsOf(layout);
    std::vector<Point> trace = {attractors.front()};
    Point velocity;
    double strength = pull.low;
    for (const Point attractor : std::span(attractors).subspan(1)) {
        for (int step = 0; step < mostPenSteps && length(attractor - trace.back()) >= arrivalDistance; ++step) {
            Point way = attractor - trace.back();
            strength = std::clamp(strength * (length(way) > nearDistance ? pullGrowth : pullDecay), pull.low, pull.high);
            way.x *= 1 + layout[Jitter] * layout.random.uniform(-1, 1);
            way.y *= 1 + layout[Jitter] * layout.random.uniform(-1, 1);
            velocity = (velocity + way * strength) * layout[Friction];
            trace.push_back(trace.back() + velocity);
        }
    }
    return trace;
}

void lay(Layout &layout)
{
    const std::vector<Point> trace = traceOfPen(layout);
    Box bounds;
    for (const Point point : trace) {
        bounds.include(point, arrivalDistance);
    }
    const Transform fit = Transform::scaling(2 / bounds.size().x, 2 / bounds.size().y) * Transform::moving(bounds.center() * -1);
    std::vector<Point> kept = {fit(trace.front())};
    for (std::size_t index = 1; index < trace.size(); ++index) {
        const Point step = fit(trace[index]) - kept.back();
        const Point next = fit(trace[std::min(index + 1, trace.size() - 1)]) - kept.back();
        if (index + 1 == trace.size() || std::abs(cross(unit(next), step)) > unseenBend || dot(next - step, step) < 0) {
            kept.push_back(fit(trace[index]));
        }
    }
    layout.body.addLines(kept);
    layout.place(End, kept.back());
}

}

constinit const Operator scribbleOperator = {ScribbleGenerator::parameters, ScribbleGenerator::slotSpecs, ScribbleGenerator::lay,
                                             neverSymmetric};

}
