// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/colortable.h"

#include "color/dye.h"
#include "grammar/rules/limits.h"
#include "grammar/rules/part.h"
#include "grammar/rules/rulereader.h"

#include <KLocalizedString>

#include <charconv>

namespace Scenery::Grammar::Rules
{
namespace
{

constexpr std::size_t mostRoles = 16;

Rgb readShade(const Yaml &value)
{
    const std::string &text = value.text();
    std::uint32_t pixel = 0;
    if (text.size() != 7 || text.front() != '#' || std::from_chars(&text[1], &text[7], pixel, 16).ptr != &text[7]) {
        value.fail(i18n("%1 is not a color such as '#3f8a74'", inQuotes(text)));
    }
    return fromPixel(pixel);
}

}

Seed highestLot(Seed seed, Seed name, int weight)
{
    Random lots(seed ^ name);
    Seed highest = 0;
    for (int lot = 0; lot < weight; ++lot) {
        highest = std::max(highest, lots.next());
    }
    return highest;
}

ColorTable::ColorTable(const Yaml &roles, const Yaml &colors)
{
    if (roles.map().empty() || roles.map().size() > mostRoles) {
        roles.fail(i18n("a look has from 1 to %1 roles", mostRoles));
    }
    if (colors.map().empty() || colors.map().size() > Limits::options) {
        colors.fail(i18n("a look has from 1 to %1 colors", Limits::options));
    }
    std::vector<std::string_view> keys;
    std::ranges::transform(roles.map(), std::back_inserter(keys), &Yaml::key);
    for (const Yaml &role : roles.map()) {
        if (paintNamed(role.key(), {}) || role.key() == "line" || role.key() == "gap" || role.key() == "within" || role.key() == "also"
            || role.key() == "weight") {
            role.fail(i18n("%1 has a meaning of its own, and cannot be a role", inQuotes(role.key())));
        }
        role.allowKeys(std::to_array<std::string_view>({"inlay", "lighterOnDark"}));
        const Yaml *lighter = role.find("lighterOnDark");
        m_roles.push_back({role.key(), role.at("inlay").oneOf(keys), lighter ? lighter->number(-1, 1) : 0});
    }
    keys.insert(keys.end(), {"also", "weight"});
    for (const Yaml &entry : colors.map()) {
        entry.allowKeys(keys);
        const Yaml *weight = entry.find("weight");
        Color &color = m_colors.emplace_back(readTerm(entry), hash(entry.key()), weight ? weight->whole(0, Limits::weight) : 1);
        for (const Role &role : m_roles) {
            std::ranges::transform(entry.at(role.name).list(), std::back_inserter(color.shades.emplace_back()), readShade);
        }
    }
}

std::vector<std::string_view> ColorTable::roleNames() const
{
    std::vector<std::string_view> names;
    std::ranges::transform(m_roles, std::back_inserter(names), &Role::name);
    return names;
}

Paint ColorTable::resolve(Paint paint, Paint own) const
{
    if (paint == inlayPaint) {
        return own == cutPaint ? 0 : m_roles[own].inlay;
    }
    return paint == ownPaint ? own : paint;
}

int ColorTable::count() const
{
    return static_cast<int>(m_colors.size());
}

const Term &ColorTable::term(int color) const
{
    return m_colors[color].term;
}

int ColorTable::indexOf(const Yaml &name) const
{
    std::vector<std::string_view> names;
    std::ranges::transform(m_colors, std::back_inserter(names), [](const Color &color) { return std::string_view(color.term.name); });
    return name.oneOf(names);
}

int ColorTable::colorOf(Seed word) const
{
    const auto lot = [word](const Color &color) { return highestLot(word, color.key, color.weight); };
    return static_cast<int>(std::ranges::max_element(m_colors, {}, lot) - m_colors.begin());
}

int ColorTable::nearest(Rgb color) const
{
    // People name a color by its hue before its lightness, and all that is dull is gray.
    constexpr double lightnessWeight = 0.3;
    constexpr double fullChroma = 0.12;
    const auto place = [&](Rgb each) {
        const auto [lightness, chroma, hue] = toOklch(each);
        return std::pair(heading(hue * pi / 180) * std::min(chroma, fullChroma), lightness * lightnessWeight);
    };
    const auto distance = [&, wanted = place(color)](const Color &each) {
        const auto [tint, lightness] = place(each.shades.front().front());
        return std::hypot(length(tint - wanted.first), lightness - wanted.second);
    };
    return static_cast<int>(std::ranges::min_element(m_colors, {}, distance) - m_colors.begin());
}

Rgb ColorTable::mainShade(int color) const
{
    return m_colors[color].shades.front().front();
}

std::vector<Rgb> ColorTable::shades(int color, const Dice &dice, const Coloring &coloring) const
{
    const double saturation = coloring.ink ? 0 : coloring.saturation;
    std::vector<Rgb> result;
    for (const std::vector<Rgb> &choices : m_colors[color].shades) {
        const Role &role = m_roles[result.size()];
        Rgb shade = choices[dice.pick(hash(role.name), static_cast<int>(choices.size()), true)];
        shade = coloring.dye ? dyed(shade, mainShade(color), *coloring.dye) : shade;
        if (const double lighter = coloring.dark ? role.lighterOnDark : 0; lighter != 0 || saturation != 1) {
            const auto [lightness, chroma, hue] = toOklch(shade);
            shade = fromOklch(std::clamp(lightness + lighter, 0.0, 1.0), chroma * saturation, hue);
        }
        result.push_back(shade);
    }
    return result;
}

}
