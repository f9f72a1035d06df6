// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/bodies/node.h"

namespace Scenery::Grammar
{

/// A row of a generator's parameter table. A bias above 1 favors the low end (the paper's rndinLowbias).
struct Range {
    const char *name;
    double low;
    double high;
    double bias = 1;
};

struct Chance {
    const char *name;
    double probability;
};

/// The paper's random helpers, over one node's own stream. Each draw is noted in the node under its name.
class Dice
{
public:
    explicit Dice(Node &node);

    /// rndin and rndinLowbias.
    double real(const Range &range);
    /// Likewise for whole numbers; both ends can come up.
    int whole(const Range &range);
    /// rndinLevel and rndinLevelLowbias: the range shrinks towards its low end with the level.
    int wholeByLevel(const Range &range);
    /// A whole numerator over a whole denominator.
    double rational(const Range &numerator, const Range &denominator);
    /// rndprob.
    bool chance(const Chance &chance);
    /// rndprobLevel: each level takes a sixth off, down to level 5.
    bool chanceByLevel(const Chance &chance);
    /// An index, each as likely as its weight.
    int pick(const char *name, std::span<const double> weights);

    /// For draws that are not parameters, such as noise.
    Random &random();

private:
    double share(const Range &range);
    template<typename Value>
    Value note(const char *name, Value value);

    Node &m_node;
    Random m_random;
};

}
