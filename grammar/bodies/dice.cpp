// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/bodies/dice.h"

namespace Scenery::Grammar
{

Dice::Dice(Node &node)
    : m_node(node)
    , m_random(node.seed)
{
    m_node.parameters.reserve(16);
}

template<typename Value>
Value Dice::note(const char *name, Value value)
{
    m_node.parameters.push_back({name, static_cast<double>(value)});
    return value;
}

double Dice::share(const Range &range)
{
    return range.bias == 1 ? m_random.uniform() : std::pow(m_random.uniform(), range.bias);
}

double Dice::real(const Range &range)
{
    return note(range.name, range.low + (range.high - range.low) * share(range));
}

int Dice::whole(const Range &range)
{
    return note(range.name, static_cast<int>(std::floor(range.low + (range.high - range.low + 1) * share(range))));
}

int Dice::wholeByLevel(const Range &range)
{
    return note(range.name, static_cast<int>(range.low + (range.high - range.low + 1) * share(range) / m_node.level));
}

double Dice::rational(const Range &numerator, const Range &denominator)
{
    const double above = whole(numerator);
    return above / whole(denominator);
}

bool Dice::chance(const Chance &chance)
{
    return note(chance.name, m_random.chance(chance.probability));
}

bool Dice::chanceByLevel(const Chance &chance)
{
    return note(chance.name, m_random.chance(chance.probability * (1 - std::min(m_node.level, 5) / 6.0)));
}

int Dice::pick(const char *name, std::span<const double> weights)
{
    return note(name, m_random.weighted(weights));
}

Random &Dice::random()
{
    return m_random;
}

}
