// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/ruleset.h"

#include "grammar/rules/limits.h"
#include "grammar/rules/rulereader.h"

#include <KLocalizedString>

namespace Scenery::Grammar::Rules
{
namespace
{

constexpr int formatVersion = 1;

struct HintSpec {
    std::string_view name;
    double Hinting::*member;
    double least;
    double most;
};

constexpr auto hintSpecs = std::to_array<HintSpec>({
    {"margin", &Hinting::marginShare, 0, 0.2},
    {"gap", &Hinting::gapShare, 0, 0.1},
    {"leastGap", &Hinting::leastGap, 0, 2},
    {"leastGappedSize", &Hinting::leastGappedSize, 0, 256},
    {"leastStroke", &Hinting::leastStroke, 0, 2},
    {"leastGirth", &Hinting::leastGirth, 0, 4},
    {"busySize", &Hinting::busySize, 1, 256},
    {"smallSize", &Hinting::smallSize, 1, 64},
    {"smallSeats", &Hinting::smallSeats, 1, 1.5},
});

}

RuleSet::RuleSet(LookFiles lookFiles)
    : files(std::move(lookFiles))
{
    const QString path = files.pathOf(LookFiles::rulesName);
    const Yaml root = Yaml::parse(files.contents().value(LookFiles::rulesName), path);
    if (const Yaml &format = root.at("format"); format.whole(1, INT_MAX) > formatVersion) {
        format.fail(i18n("this look is for a later version of Scenery"));
    }
    root.allowKeys(std::to_array<std::string_view>({"format", "title", "shapes", "framing", "hinting", "roles", "colors", "stance",
                                                    "subjects", "tokens", "tokenColors", "marks", "markColors", "sockets", "rules"}));
    title = QString::fromStdString(root.at("title").text()).simplified();
    if (const Yaml *shapes = root.find("shapes")) {
        budget = shapes->whole(1, Limits::shapes);
    }
    if (const Yaml *framing = root.find("framing")) {
        framingDepth = framing->whole(leastDepth, mostDepth);
    }
    if (const Yaml *section = root.find("hinting")) {
        readHinting(*section);
    }
    colors = ColorTable(root.at("roles"), root.at("colors"));
    readRules(root);
}

void RuleSet::readHinting(const Yaml &section)
{
    std::vector<std::string_view> keys = {"hairlines"};
    std::ranges::transform(hintSpecs, std::back_inserter(keys), &HintSpec::name);
    section.allowKeys(keys);
    hinting.hairlines = section.find("hairlines") && section.at("hairlines").flag();
    for (const HintSpec &spec : hintSpecs) {
        if (const Yaml *value = section.find(spec.name)) {
            hinting.*spec.member = value->number(spec.least, spec.most);
        }
    }
}

void RuleSet::readRules(const Yaml &root)
{
    const std::vector<std::string_view> roles = colors.roleNames();
    RuleReader reader(files, roles);
    stocks[static_cast<int>(Element::Subject)].rules = reader.declare(root.at("subjects"));
    stocks[static_cast<int>(Element::Companion)] = stocks[static_cast<int>(Element::Subject)];
    for (const auto &[element, section, palette] :
         {std::tuple(Element::Token, "tokens", "tokenColors"), std::tuple(Element::Mark, "marks", "markColors")}) {
        if (root.find(section)) {
            Stock &stock = stocks[static_cast<int>(element)];
            stock.rules = reader.declare(root.at(section));
            std::ranges::transform(root.at(palette).list(), std::back_inserter(stock.colors),
                                   [&](const Yaml &name) { return colors.indexOf(name); });
        }
    }
    if (const Yaml *section = root.find("rules")) {
        reader.declare(*section);
    }
    for (const std::string_view name : {"subjects", "tokens", "marks", "rules"}) {
        if (const Yaml *section = root.find(name)) {
            reader.define(*section, name != "rules");
        }
    }
    if (const Yaml *section = root.find("sockets")) {
        std::ranges::transform(section->map(), std::back_inserter(sockets), [&](const Yaml &entry) { return reader.readChild(entry); });
    }
    if (const Yaml *entry = root.find("stance")) {
        stance = reader.readStance(*entry);
    }
    rules = std::move(reader.rules);
    for (const QString &name : std::as_const(reader.parts)) {
        m_parts.emplace_back().name = name;
    }
}

const Part &RuleSet::partOf(const Rule &rule) const
{
    LazyPart &lazy = m_parts[rule.part];
    std::call_once(lazy.once, [&] { lazy.part = readPart(files.contents().value(lazy.name), pathOfPart(rule), colors.roleNames()); });
    return lazy.part;
}

const Child *RuleSet::childFor(const Rule &rule, const Socket &socket) const
{
    for (const std::vector<Child> *children : {&rule.children, &sockets}) {
        if (const auto found = std::ranges::find(*children, socket.name, &Child::name); found != children->end()) {
            return &*found;
        }
    }
    return nullptr;
}

QString RuleSet::pathOfPart(const Rule &rule) const
{
    return files.pathOf(m_parts[rule.part].name);
}

void RuleSet::fail(int line, const QString &message) const
{
    failAt(files.pathOf(LookFiles::rulesName), line, message);
}

}
