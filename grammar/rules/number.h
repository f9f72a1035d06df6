// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"

#include <optional>
#include <vector>

namespace Scenery::Grammar::Rules
{

class Yaml;

/// A parameter that a rule may set.
struct ParameterSpec {
    enum Kind {
        Real,
        Whole,
        /// The rule gives a probability, and the value is 0 or 1.
        Chance,
    };

    const char *name;
    Kind kind;
    double fallback;
    double least = 0;
    double most = 1;
};

/// How a rule draws a parameter. It has the paper's random helpers.
struct Number {
    struct Range {
        double low;
        double high;
    };

    /// The fallback, or what @p rule says under the parameter's name. @p spec must outlive it.
    Number(const ParameterSpec &parameter, const Yaml &rule);

    const ParameterSpec *spec;
    /// 0 where the rule does not set it.
    Seed key = 0;
    Range range;
    /// For the levels from 2 on. The last one holds for all deeper ones.
    std::vector<Range> deeperRanges;
    /// Above 1 it favors the low end: rndinLowbias.
    double bias = 1;
    /// The range or the probability shrinks with the level: rndinLevel and rndprobLevel.
    bool byLevel = false;
    /// The value is 2 to the power of what is drawn.
    bool twoTo = false;
    /// It is a whole number over a whole number from this range: rational.
    std::optional<Range> over;
    /// Whether it differs between the versions of a name.
    bool byVariant = false;

    bool isAlways(double value) const;
    /// No value is higher.
    double highest() const;

private:
    Range readRange(const Yaml &value) const;
    void readOptions(const Yaml &value);
};

/// What sets the versions of a name apart.
struct Variant {
    Seed seed = 0;
    /// Each step moves every value by over a third of its range, so that neighbors in a series differ in all of them.
    double steps = 0;
    double mutation = 0;
};

/// The random choices of one node. Each is keyed by its name, so that a rule can gain a parameter and keep its other values.
class Dice
{
public:
    /// @p path tells the node from the others of its tree.
    Dice(Seed source, Seed path, const Variant &variant, int level);

    double draw(const Number &number) const;
    /// An index below @p count.
    int pick(Seed key, int count, bool byVariant) const;
    /// For what is no parameter, such as noise.
    Seed seed() const;

private:
    double share(Seed key) const;
    double variantShare(Seed key) const;

    Seed m_seed;
    Seed m_path;
    const Variant &m_variant;
    int m_level;
};

}
