// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/number.h"

#include "grammar/rules/yaml.h"

#include <KLocalizedString>

#include <algorithm>
#include <cmath>

namespace Scenery::Grammar::Rules
{
namespace
{

constexpr int mostPower = 7;
constexpr int mostDenominator = 100;
/// As a share of a value's range. From three choices on, a step always leaves the last one. Each value has a stride of its own.
constexpr Number::Range variantStride = {0.34, 0.47};

double wholeIn(Number::Range range, double share)
{
    return std::clamp(std::floor(range.low + share * (range.high - range.low + 1)), range.low, range.high);
}

std::pair<const Yaml &, const Yaml &> endsOf(const Yaml &range)
{
    if (range.list().size() > 2) {
        range.fail(i18n("a range has two ends"));
    }
    return {range.list().front(), range.list().back()};
}

Number::Range ordered(double one, double other)
{
    return {std::min(one, other), std::max(one, other)};
}

}

Number::Number(const ParameterSpec &parameter, const Yaml &rule)
    : spec(&parameter)
    , range{parameter.fallback, parameter.fallback}
{
    if (const Yaml *value = rule.isMap() ? rule.find(spec->name) : nullptr) {
        key = hash(spec->name);
        value->isMap() ? readOptions(*value) : void(range = readRange(*value));
    }
}

Number::Range Number::readRange(const Yaml &value) const
{
    const auto end = [&](const Yaml &each) -> double {
        if (twoTo) {
            return each.whole(0, mostPower);
        }
        return spec->kind == ParameterSpec::Whole ? each.whole(static_cast<int>(spec->least), static_cast<int>(spec->most))
                                                  : each.number(spec->least, spec->most);
    };
    const auto [one, other] = endsOf(value);
    return ordered(end(one), end(other));
}

void Number::readOptions(const Yaml &value)
{
    value.allowKeys(std::to_array<std::string_view>({"range", "levels", "bias", "byLevel", "twoTo", "over", "byVariant"}));
    for (const auto &[name, member] : {std::pair("byLevel", &byLevel), {"twoTo", &twoTo}, {"byVariant", &byVariant}}) {
        *member = value.find(name) && value.at(name).flag();
    }
    if (const Yaml *power = value.find("bias")) {
        bias = power->number(0.1, 10);
    }
    if (const Yaml *denominator = value.find("over")) {
        const auto [one, other] = endsOf(*denominator);
        over = ordered(one.whole(1, mostDenominator), other.whole(1, mostDenominator));
    }
    const Yaml *levels = value.find("levels");
    range = readRange(levels ? levels->list().front() : value.at("range"));
    for (const Yaml &level : levels ? levels->list().subspan(1) : std::span<const Yaml>()) {
        deeperRanges.push_back(readRange(level));
    }
}

bool Number::isAlways(double value) const
{
    return range.low == value && range.high == value && deeperRanges.empty() && !byLevel && !twoTo && !over;
}

double Number::highest() const
{
    double high = range.high;
    for (const Range &deeper : deeperRanges) {
        high = std::max(high, deeper.high);
    }
    return std::min(twoTo ? std::exp2(high) : high, spec->most);
}

Dice::Dice(Seed source, Seed path, const Variant &variant, int level)
    : m_seed(derive(source, path))
    , m_path(path)
    , m_variant(variant)
    , m_level(level)
{
}

Seed Dice::seed() const
{
    return m_seed;
}

double Dice::share(Seed key) const
{
    return Random(derive(m_seed, key)).uniform();
}

double Dice::variantShare(Seed key) const
{
    Random random(derive(derive(m_variant.seed, m_path), key));
    const double start = random.uniform();
    return std::fmod(start + m_variant.steps * random.uniform(variantStride.low, variantStride.high), 1.0);
}

int Dice::pick(Seed key, int count, bool byVariant) const
{
    const bool mutates = byVariant && Random(derive(m_variant.seed, key)).chance(m_variant.mutation);
    return static_cast<int>((mutates ? variantShare(key) : share(key)) * count);
}

double Dice::draw(const Number &number) const
{
    if (number.key == 0) {
        return number.spec->fallback;
    }
    const int deeper = std::min(m_level - 1, static_cast<int>(number.deeperRanges.size()));
    const Number::Range range = deeper == 0 ? number.range : number.deeperRanges[deeper - 1];
    double drawn = share(number.key);
    if (number.byVariant) {
        drawn = std::lerp(drawn, variantShare(number.key), m_variant.mutation);
    }
    if (number.spec->kind == ParameterSpec::Chance) {
        const double probability = std::lerp(range.low, range.high, share(number.key + 1));
        const double kept = number.byLevel ? 1 - std::min(m_level, 5) / 6.0 : 1;
        return std::clamp(drawn, 0.0, 0.999'999) < probability * kept ? 1 : 0;
    }
    if (number.bias != 1) {
        drawn = std::pow(std::clamp(drawn, 0.0, 1.0), number.bias);
    }
    drawn /= number.byLevel ? m_level : 1;
    // A mutation above 1 takes a real value beyond its range.
    const bool isWhole = number.spec->kind == ParameterSpec::Whole;
    double value = isWhole || number.twoTo || number.over ? wholeIn(range, drawn) : range.low + drawn * (range.high - range.low);
    value = number.twoTo ? std::exp2(value) : value;
    value /= number.over ? wholeIn(*number.over, share(number.key + 1)) : 1;
    return std::clamp(isWhole ? std::round(value) : value, number.spec->least, number.spec->most);
}

}
