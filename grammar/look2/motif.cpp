// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/look2/motif.h"

#include "grammar/look2/tables.h"

namespace Scenery::Grammar
{
namespace
{

// Slots of a node's seed. Its children's count up from 0.
constexpr std::uint64_t generatorSlot = 1000;
constexpr std::uint64_t habitSlot = 1001;

Generator pickGenerator(std::array<double, choosableGenerators> weights, GeneratorSet allowed, Seed seed)
{
    for (int index = 0; index < choosableGenerators; ++index) {
        weights[index] *= allowed[index] ? 1 : 0;
    }
    return std::ranges::max(weights) == 0 ? Generator::Dot : static_cast<Generator>(Random(derive(seed, generatorSlot)).weighted(weights));
}

std::array<double, choosableGenerators> weightsAt(const MotifTable &table, const Site &site, double size)
{
    if (site.room == Site::Round) {
        const double least = site.role == Role::Inlay ? table.leastRoundInlay : table.leastRound;
        return size >= table.leastLarge ? table.large : (size >= least ? table.round : decltype(table.round){});
    }
    if (site.room != Site::Long || size * site.width < table.leastBranching) {
        return {};
    }
    return site.role == Role::Inlay ? table.longInlay : table.limb;
}

struct Motifs {
    void (*round)(Motif &);
    /// The weights give a long room only to those that have a long form of their own.
    void (*lengthwise)(Motif &) = growBlade;
};

Motifs motifsOf(Generator generator)
{
    switch (generator) {
    case Generator::Radial:
        return {growRosette, growUmbel};
    case Generator::Spiral:
        return {growScrolls};
    case Generator::Shape:
        return {growMedallion};
    case Generator::Inside:
        return {growEnclosure};
    case Generator::Path:
        return {growWreath, growPearls};
    case Generator::Scribble:
        return {growKnot};
    case Generator::Symmetry:
        return {growCrystal};
    case Generator::Line:
        return {growTree, growSprig};
    case Generator::Figure:
        return {growFigure};
    default: // The terminals, and any generator that has no motif.
        return {growPearl};
    }
}

/// A node's stream for another seed than its own.
Dice diceWith(Node &node, Seed seed)
{
    std::swap(node.seed, seed);
    const Dice dice(node);
    node.seed = seed;
    return dice;
}

Traits childTraits(const Traits &file, const Site &site, bool flat)
{
    Traits traits = file;
    traits.count = 0;
    traits.proportion = 1;
    const Tint other = site.tint == file.livery.support ? file.livery.lead : file.livery.support;
    traits.livery = {site.tint, flat ? site.tint : other, site.tint, file.livery.inlay};
    return traits;
}

}

Motif::Motif(Emblem &emblem, Node &node, const Site &site, Dice habit, bool flat)
    : tables(emblem.m_tables)
    , site(site)
    , traits(node.level == 1 ? emblem.m_traits : childTraits(emblem.m_traits, site, flat))
    , habit(habit)
    , dice(node)
    , m_emblem(emblem)
    , m_node(node)
    , m_index(static_cast<int>(emblem.m_nodes.size()) - 1)
    , m_flat(flat)
{
}

void Motif::growRoot(Emblem &emblem)
{
    Node &root = emblem.m_nodes.emplace_back(&emblem.m_arena);
    root.seed = emblem.m_traits.seed;
    root.generator = pickGenerator(emblem.m_tables.growth.root, emblem.m_options.generators, emblem.m_seeds.family);
    root.instances.emplace_back();
    root.size = emblem.m_field.seat.radius;
    emblem.m_pose = {.origin = {}, .mirrored = emblem.m_traits.sway < 0};
    Motif(emblem, root, {.tint = emblem.m_traits.livery.lead}, diceWith(root, derive(emblem.m_seeds.family, habitSlot)), false).generate();
}

void Motif::generate()
{
    const Motifs motifs = motifsOf(m_node.generator);
    (site.room <= Site::Pearl ? motifs.round : motifs.lengthwise)(*this);
}

bool Motif::isRoot() const
{
    return m_node.level == 1;
}

bool Motif::isLarge() const
{
    return m_node.size >= tables.growth.leastLarge;
}

bool Motif::mayHaveFace() const
{
    return isRoot() && m_emblem.m_options.faces;
}

Field::Kind Motif::fieldKind() const
{
    return m_emblem.m_field.kind;
}

bool Motif::shows(int delay) const
{
    return m_node.depth + delay <= m_emblem.m_options.depth;
}

Tint Motif::inlayOn(Tint ground) const
{
    const Livery &livery = m_emblem.m_traits.livery;
    return ground == livery.lead ? livery.inlay : (ground == livery.inlay ? livery.lead : tables.inks.inlays[static_cast<int>(ground)]);
}

void Motif::lean()
{
    if (isRoot()) {
        m_emblem.m_pose.up = heading(m_emblem.m_field.tilt);
    }
}

void Motif::sway()
{
    // The pose's mirror gives the side.
    m_sway = isRoot() ? std::abs(traits.sway) : 0;
}

Point Motif::bent(Point point) const
{
    const double radius = 1 / m_sway;
    return Point{radius, 0} + heading(point.y * m_sway - pi / 2) * (radius - point.x);
}

void Motif::draw(const Body &body, Tint tint, double girth, int delay)
{
    if (!shows(delay)) {
        return;
    }
    m_emblem.m_pieces.push_back(
        {&m_node, m_index, {{body.knots, &m_emblem.m_arena}, body.closed, body.smooth}, tint, m_node.depth + delay, !m_flat, girth});
    if (m_sway != 0) {
        for (Knot &knot : m_emblem.m_pieces.back().body.knots) {
            knot.at = bent(knot.at);
        }
    }
}

void Motif::engrave(const Body &body, Tint tint, double girth, int delay)
{
    if (shows(delay)) {
        draw(body, tint, girth, delay);
        m_emblem.m_pieces.back().raised = false;
    }
}

void Motif::drawPair(const Body &body, Tint tint, double girth, int delay)
{
    draw(body, tint, girth, delay);
    draw(mirrored(body), tint, girth, delay);
}

void Motif::grow(int slot, const Site &childSite, Placements placements)
{
    if (!shows(childSite.delay) || placements.empty()) {
        return;
    }
    if (m_sway != 0) {
        for (Placement &placement : placements) {
            const Point origin = bent(placement.origin);
            placement = {origin, unit(bent(placement({0, 1})) - origin) * placement.scale(), placement.mirrored};
        }
    }
    int depth = m_node.depth + childSite.delay;
    const double size = m_node.size * std::ranges::max(placements, {}, &Placement::scale).scale();
    const double girth = size * (childSite.room <= Site::Pearl ? 1 : childSite.width);
    while (childSite.delay > 0 && depth <= mostDepth && girth < tables.growth.leastGirths[depth - 1]) {
        ++depth;
    }
    if (!shows(depth - m_node.depth)) {
        return;
    }
    const bool inlay = childSite.role == Role::Inlay;
    Node &child = m_emblem.m_nodes.emplace_back(&m_emblem.m_arena);
    child.seed = derive(m_node.seed, slot);
    if (inlay && !m_flat && childSite.delay > 0) {
        child.seed = derive(child.seed, traits.inlay);
    }
    child.generator = pickGenerator(weightsAt(tables.growth, childSite, size), m_emblem.m_options.generators, child.seed);
    child.role = childSite.role;
    child.level = m_node.level + 1;
    child.size = size;
    child.parent = m_index;
    child.slotNumber = slot;
    child.depth = depth;
    child.instances.reserve(m_node.instances.size() * placements.size());
    for (const Placement &instance : m_node.instances) {
        for (const Placement &placement : placements) {
            child.instances.push_back(instance * placement);
        }
    }
    Motif(m_emblem, child, childSite, diceWith(child, derive(child.seed, habitSlot)), m_flat || inlay).generate();
}

}
