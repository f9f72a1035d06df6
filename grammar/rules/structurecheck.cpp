// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/check.h"

#include "grammar/rules/limits.h"
#include "grammar/rules/operators/operator.h"
#include "grammar/rules/yaml.h"

#include <KLocalizedString>

namespace Scenery::Grammar::Rules
{
namespace
{

void checkSockets(const RuleSet &look, const Rule &rule)
{
    const std::vector<Socket> &sockets = look.partOf(rule).sockets;
    for (const Socket &socket : sockets) {
        if (!look.childFor(rule, socket)) {
            failAt(look.pathOfPart(rule), socket.line, i18n("no entry of “sockets” says what fills %1", inQuotes(socket.name)));
        }
    }
    for (const Child &child : rule.children) {
        if (std::ranges::find(sockets, child.name, &Socket::name) == sockets.end()) {
            look.fail(child.line, i18n("the part has no socket %1", inQuotes(child.name)));
        }
    }
}

/// Follows each rule to those that it leads to without a step of depth.
class BodyWalk
{
public:
    explicit BodyWalk(const RuleSet &look)
        : m_look(look)
        , m_bodies(look.rules.size())
    {
    }

    struct Body {
        /// The longest chain of rules that starts here.
        int chain = 1;
        /// The most shapes. That of a generator's own outline counts as one.
        double shapes = 0;
    };

    Body bodyOf(RuleId id, int above = 0)
    {
        const Rule &rule = m_look.rules[id];
        const Body body = m_bodies[id].has_value() || above >= Limits::chain ? m_bodies[id].value_or(Body()) : walk(rule, above + 1);
        if (above + body.chain > Limits::chain) {
            m_look.fail(rule.line, i18n("rules go round here, or more than %1 lead to one another without a step of depth", Limits::chain));
        }
        m_bodies[id] = body;
        return body;
    }

private:
    Body walk(const Rule &rule, int above)
    {
        Body body;
        const auto shapesOf = [&](RuleId other) {
            const Body next = bodyOf(other, above);
            body.chain = std::max(body.chain, next.chain + 1);
            return next.shapes;
        };
        const auto addChild = [&](const Child &child, double places) {
            body.shapes += child.isDeeper ? 0 : places * (child.mirror ? 2 : 1) * shapesOf(child.rule);
        };
        if (rule.kind == Rule::Kind::Part) {
            for (const Piece &piece : m_look.partOf(rule).pieces) {
                body.shapes += piece.cost();
            }
            for (const Socket &socket : m_look.partOf(rule).sockets) {
                addChild(*m_look.childFor(rule, socket), static_cast<double>(socket.places.size()));
            }
        } else if (rule.kind == Rule::Kind::Generator) {
            body.shapes = 1;
            for (const Child &child : rule.children) {
                const SlotSpec &slot = operatorOf(rule.generator).slotSpecs[child.slot];
                addChild(child, slot.copies * (slot.counter < 0 ? 1 : rule.numbers[slot.counter].highest()));
            }
        }
        for (const Option &option : rule.options) {
            body.shapes = std::max(body.shapes, shapesOf(option.rule));
        }
        if (rule.otherwise != noRule) {
            body.shapes = std::max(body.shapes, shapesOf(rule.otherwise));
        }
        return body;
    }

    const RuleSet &m_look;
    std::vector<std::optional<Body>> m_bodies;
};

}

void checkStructure(const RuleSet &look)
{
    for (const Rule &rule : look.rules) {
        if (rule.kind == Rule::Kind::Part) {
            checkSockets(look, rule);
        }
    }
    BodyWalk walk(look);
    for (RuleId id = 0; id < std::ssize(look.rules); ++id) {
        if (const double shapes = walk.bodyOf(id).shapes; shapes > look.budget) {
            look.fail(look.rules[id].line,
                      i18n("this rule can have %1 shapes without a step of depth, and the look allows %2", QString::number(shapes),
                           QString::number(look.budget)));
        }
    }
}

}
