// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/check.h"

#include "grammar/rules/operators/operator.h"
#include "grammar/rules/pinwheel.h"
#include "grammar/rules/rebus.h"
#include "grammar/rules/yaml.h"

#include <KLocalizedString>

namespace Scenery::Grammar::Rules
{
namespace
{

/// How often each subject is grown, to find what its parts make together.
constexpr int samplesOfSubject = 2;

/// With its own paint and its inlay as two more colors.
Drawing drawingOf(const Part &part, int roles)
{
    Box page = {{-1, -1}, {1, 1}};
    for (const Piece &piece : part.pieces) {
        for (const Point point : piece.reach) {
            page.include({}, std::max(std::abs(point.x), std::abs(point.y)));
        }
    }
    const double scale = inspectedSize / page.longerSide();
    const Transform view = Transform::moving(Point{0.5, 0.5} * inspectedSize) * Transform::scaling(scale, scale);
    Drawing drawing;
    drawing.colors.resize(roles + 2);
    for (const Piece &piece : part.pieces) {
        const Ink ink = piece.paint == cutPaint ? Ink() : Ink::color(piece.paint >= 0 ? piece.paint : roles - 1 - piece.paint);
        drawing.shapes.emplace_back(Path(), ink, piece.stroke * scale, piece.evenOdd).path.add(piece.path, view);
    }
    return drawing;
}

bool isAlike(const Transform &one, const Transform &other)
{
    constexpr double tolerance = 0.01;
    return length(one.x - other.x) + length(one.y - other.y) + length(one.origin - other.origin) < tolerance;
}

/// Whether the places look in more ways than a mirrored pair does.
bool goRound(std::span<const Transform> places)
{
    std::vector<Point> ways;
    for (const Transform &place : places) {
        if (std::ranges::none_of(ways, [&](Point way) { return length(way - unit(place.y)) < 0.1; })) {
            ways.push_back(unit(place.y));
        }
    }
    return ways.size() > 2;
}

/// Which rules draw their own mirror image, at every depth and whatever their dice say. Such a shape is no hook.
class Symmetries
{
public:
    explicit Symmetries(const RuleSet &look)
        : m_look(look)
        , m_isSymmetric(look.rules.size(), true)
    {
        const int roles = static_cast<int>(look.colors.roleNames().size());
        for (std::size_t id = 0; id < look.rules.size(); ++id) {
            if (const Rule &rule = look.rules[id]; rule.kind == Rule::Kind::Part) {
                const Drawing drawing = drawingOf(look.partOf(rule), roles);
                if (isPinwheel(drawing)) {
                    failAt(look.pathOfPart(rule), 1, i18n("this part is a hooked pinwheel"));
                }
                m_isSymmetric[id] = isOwnMirrorImage(drawing);
            }
        }
        // Rules may be their own descendants, so all count as symmetric until one of their children is found not to be.
        for (bool changed = true; std::exchange(changed, false);) {
            for (std::size_t id = 0; id < look.rules.size(); ++id) {
                if (m_isSymmetric[id] && !staysSymmetric(look.rules[id])) {
                    m_isSymmetric[id] = false;
                    changed = true;
                }
            }
        }
    }

    bool isSymmetric(const Child &child) const
    {
        return child.mirror || (m_isSymmetric[child.rule] && child.numbers[Child::Turn].isAlways(0));
    }

    bool isBalanced(const Rule &generator, const Child &child) const
    {
        return isSymmetric(child) || operatorOf(generator.generator).isPaired(generator.numbers, child.slot);
    }

    bool isBalanced(const Rule &part, const Socket &socket) const
    {
        const bool symmetric = isSymmetric(*m_look.childFor(part, socket));
        return std::ranges::all_of(socket.places, [&](const Transform &place) {
            return std::ranges::any_of(socket.places, [&](const Transform &other) {
                return isAlike(flip * place, other) || (symmetric && isAlike(flip * place * flip, other));
            });
        });
    }

private:
    bool staysSymmetric(const Rule &rule) const
    {
        const auto isSymmetricRule = [this](RuleId id) { return id == noRule || m_isSymmetric[id]; };
        const auto isBalancedHere = [&](const auto &child) { return isBalanced(rule, child); };
        switch (rule.kind) {
        case Rule::Kind::Choice:
            return isSymmetricRule(rule.otherwise) && std::ranges::all_of(rule.options, isSymmetricRule, &Option::rule);
        case Rule::Kind::Part:
            return isSymmetricRule(rule.otherwise) && std::ranges::all_of(m_look.partOf(rule).sockets, isBalancedHere);
        case Rule::Kind::Generator:
            break;
        }
        return isSymmetricRule(rule.otherwise) && operatorOf(rule.generator).isSymmetric(rule.numbers)
            && std::ranges::all_of(rule.children, isBalancedHere);
    }

    const RuleSet &m_look;
    std::vector<bool> m_isSymmetric;
};

void checkTurnedChildren(const RuleSet &look, const Rule &rule, const Symmetries &symmetries)
{
    const auto refuse = [&](const Child &child) {
        look.fail(child.line,
                  i18n("%1 goes round a center and can be a hook; make it symmetric, or give it “mirror: true”", inQuotes(child.name)));
    };
    if (rule.kind == Rule::Kind::Part) {
        for (const Socket &socket : look.partOf(rule).sockets) {
            if (const Child &child = *look.childFor(rule, socket);
                goRound(socket.places) && !symmetries.isSymmetric(child) && !symmetries.isBalanced(rule, socket)) {
                refuse(child);
            }
        }
    } else if (rule.kind == Rule::Kind::Generator) {
        for (const Child &child : rule.children) {
            if (operatorOf(rule.generator).slotSpecs[child.slot].isRotary && !symmetries.isBalanced(rule, child)) {
                refuse(child);
            }
        }
    }
}

}

void checkPinwheels(const RuleSet &look)
{
    const Symmetries symmetries(look);
    for (const Rule &rule : look.rules) {
        checkTurnedChildren(look, rule, symmetries);
    }
    for (const RuleId id : look.stocks.front().rules) {
        const Rule &subject = look.rules[id];
        for (int sample = 0; sample < samplesOfSubject; ++sample) {
            const Seed seed = derive(subject.key, sample);
            const Rebus icon(look, {.clan = seed, .family = seed}, {.depth = 1 + 2 * sample, .mutation = 0, .subject = subject.name});
            if (isPinwheel(icon.drawing({inspectedSize}, {}))) {
                look.fail(subject.line, i18n("%1 can be a hooked pinwheel", inQuotes(subject.name)));
            }
        }
    }
}

}
