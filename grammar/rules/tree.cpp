// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/tree.h"

#include "grammar/rules/limits.h"
#include "grammar/rules/operators/operator.h"

#include <utility>

namespace Scenery::Grammar::Rules
{
namespace
{

/// A child that waits for its depth.
struct Bud {
    int parent;
    std::size_t link;
    const Child *child;
    Paint paint;
    bool gap;
    /// In the parent's space.
    std::vector<Transform> places;
};

Transform poseOf(const Child &child, const Dice &dice)
{
    const double scale = dice.draw(child.numbers[Child::Scale]);
    const Transform sized = Transform::moving({0, -dice.draw(child.numbers[Child::Shift])})
        * Transform::scaling(scale * dice.draw(child.numbers[Child::Stretch]), scale);
    const double turn = dice.draw(child.numbers[Child::Turn]);
    return turn == 0 ? sized : Transform::turning(turn) * sized;
}

class Grower
{
public:
    Grower(const RuleSet &look, Selector &selector, const TreePlan &plan)
        : m_look(look)
        , m_selector(selector)
        , m_plan(plan)
        , m_budget(look.budget)
    {
    }

    std::vector<Node> grow()
    {
        m_nodes.reserve(16);
        Node root = {nullptr, nullptr, {}, -1, 1, 0, false, 0, false, {Transform()}};
        if (m_plan.hasStance && m_look.stance) {
            root.instances = {poseOf(*m_look.stance, diceOf(root))};
        }
        adopt(std::move(root), m_plan.root, 1);
        for (int level = 1; level <= m_plan.depth; ++level) {
            // The list grows meanwhile, by the children that take no step.
            for (std::size_t index = 0; index < m_buds[level - 1].size() && m_budget > 0; ++index) {
                open(Bud(std::move(m_buds[level - 1][index])), level);
            }
        }
        return std::move(m_nodes);
    }

private:
    Dice diceOf(const Node &node) const
    {
        return {node.byFamily ? m_plan.family : m_plan.clan, node.path, m_plan.variant, node.level};
    }

    void open(const Bud &bud, int level)
    {
        const Node &parent = m_nodes[bud.parent];
        const Child &child = *bud.child;
        const bool byFamily = parent.byFamily || child.byFamily;
        const Seed path = derive(parent.path, child.key);
        // The paper gives these numbers at the level of the parent.
        const Dice dice(byFamily ? m_plan.family : m_plan.clan, path, m_plan.variant, parent.level);
        const std::size_t copies = parent.instances.size() * bud.places.size() * (child.mirror ? 2 : 1);
        if (dice.draw(child.numbers[Child::Chance]) == 0 || std::cmp_greater(copies, m_budget)) {
            return;
        }
        const Paint paint = m_look.colors.resolve(child.paint.value_or(bud.paint), parent.paint);
        Node node = {nullptr, nullptr, child.name, bud.parent, level, path, byFamily, paint, bud.gap || child.gap, {}};
        node.instances.reserve(copies);
        const Transform pose = poseOf(child, dice);
        double size = 0;
        for (const Transform &instance : parent.instances) {
            for (const Transform &place : bud.places) {
                const Transform placed = instance * place * pose;
                if (std::max({dot(placed.x, placed.x), dot(placed.y, placed.y), dot(placed.origin, placed.origin)})
                    > Limits::extent * Limits::extent) {
                    return;
                }
                size = std::max(size, placed.scale());
                node.instances.push_back(placed);
                if (child.mirror) {
                    node.instances.push_back(instance * place * flip * pose);
                }
            }
        }
        if (size >= Limits::leastSize && adopt(std::move(node), child.rule, size)) {
            m_nodes[bud.parent].children[bud.link].node = static_cast<int>(m_nodes.size()) - 1;
        }
    }

    bool adopt(Node &&node, RuleId rule, double size)
    {
        const Dice dice = diceOf(node);
        node.rule = m_selector.resolve(rule, dice, size);
        if (!node.rule) {
            return false;
        }
        std::vector<Bud> buds = node.rule->kind == Rule::Kind::Part ? applyPart(node) : applyGenerator(node, dice);
        int cost = 0;
        for (const Piece &piece : node.pieces()) {
            cost += piece.cost();
        }
        const qint64 whole = std::max(cost, 1) * qint64{std::ssize(node.instances)};
        if (whole > m_budget) {
            --m_budget; // The attempt took time too.
            return false;
        }
        m_budget -= static_cast<int>(whole);
        for (Bud &bud : buds) {
            m_buds[node.level - (bud.child->isDeeper ? 0 : 1)].push_back(std::move(bud));
        }
        m_nodes.push_back(std::move(node));
        return true;
    }

    bool willGrow(const Node &parent, const Child &child) const
    {
        return parent.level + (child.isDeeper ? 1 : 0) <= m_plan.depth;
    }

    Bud budOf(Node &node, std::size_t layer, const Child &child, std::vector<Transform> places) const
    {
        node.children.push_back({layer, -1});
        return {static_cast<int>(m_nodes.size()), node.children.size() - 1, &child, ownPaint, false, std::move(places)};
    }

    std::vector<Bud> applyPart(Node &node) const
    {
        node.part = &m_look.partOf(*node.rule);
        std::vector<Bud> buds;
        for (const Socket &socket : node.part->sockets) {
            if (const Child *child = m_look.childFor(*node.rule, socket); child && willGrow(node, *child)) {
                Bud &bud = buds.emplace_back(budOf(node, socket.layer, *child, socket.places));
                bud.paint = socket.paint;
                bud.gap = socket.gap;
                node.children.back().within = socket.within;
            }
        }
        return buds;
    }

    std::vector<Bud> applyGenerator(Node &node, const Dice &dice) const
    {
        const Rule &rule = *node.rule;
        std::vector<double> values;
        values.reserve(rule.numbers.size());
        for (const Number &number : rule.numbers) {
            values.push_back(dice.draw(number));
            if (number.key != 0) {
                node.parameters.push_back({number.spec->name, values.back()});
            }
        }
        const double stroke = values[values.size() - 2];
        const bool fill = values.back() != 0;
        Layout layout = {values, Random(dice.seed()), fill || stroke > 0, {}};
        for (const Child &child : rule.children) {
            layout.needsSlot[child.slot] = willGrow(node, child);
        }
        operatorOf(rule.generator).lay(layout);
        if (fill && !layout.body.isEmpty()) {
            node.body.emplace_back(layout.body, 0, ownPaint);
        }
        if (stroke > 0 && !layout.body.isEmpty()) {
            node.body.emplace_back(layout.body, stroke, ownPaint);
        }
        std::vector<Bud> buds;
        for (const Child &child : rule.children) {
            if (!layout.places[child.slot].empty()) {
                buds.push_back(budOf(node, child.behind ? 0 : node.body.size(), child, std::move(layout.places[child.slot])));
            }
        }
        return buds;
    }

    const RuleSet &m_look;
    Selector &m_selector;
    const TreePlan &m_plan;
    int m_budget;
    std::vector<Node> m_nodes;
    /// By level, from 1.
    std::array<std::vector<Bud>, mostDepth> m_buds;
};

}

std::vector<Node> growTree(const RuleSet &look, Selector &selector, const TreePlan &plan)
{
    return Grower(look, selector, plan).grow();
}

}
