// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/rules/colortable.h"
#include "grammar/rules/lookfiles.h"
#include "grammar/rules/part.h"
#include "grammar/rules/rule.h"

#include <deque>
#include <mutex>

namespace Scenery::Grammar::Rules
{

/// How drawings meet the pixels. Shares are of the icon's side, and all else is in pixels.
struct Hinting {
    double marginShare = 0.02;
    double gapShare = 0.012;
    double leastGap = 0.5;
    /// An element that is smaller has no gaps between its pieces.
    double leastGappedSize = 28;
    /// The lines of an element's body are thickened to this.
    double leastStroke = 1;
    /// The finest ornament that is drawn. On an element of fewer pixels than `busySize`, it is coarser in proportion.
    double leastGirth = 0.5;
    double busySize = 64;
    /// As icons shrink from twice this size to it, companions, tokens and marks grow by up to that factor.
    double smallSize = 24;
    double smallSeats = 1;
    /// Whether every line is thickened as those of a body are. A child is then drawn if its radius is at least `leastGirth`.
    bool hairlines = false;
};

/// The rules that an element can be, and the colors that a token or a mark can have.
struct Stock {
    std::vector<RuleId> rules;
    std::vector<int> colors;
};

/// A look that is data, as read from its files. docs/looks.md has the format. It is thread-safe.
class RuleSet
{
public:
    /// Reads the rules, and throws an Error with the file and the line of a mistake. A part is read when it is first needed.
    explicit RuleSet(LookFiles lookFiles);

    const Part &partOf(const Rule &rule) const;
    /// What fills that socket of the rule's part. Null if the look does not say.
    const Child *childFor(const Rule &rule, const Socket &socket) const;

    /// For messages.
    QString pathOfPart(const Rule &rule) const;
    [[noreturn]] void fail(int line, const QString &message) const;

    LookFiles files;
    QString title;
    /// The most shapes of an icon.
    int budget = 1000;
    /// The depth whose shapes an icon is fitted to.
    int framingDepth = 1;
    Hinting hinting;
    ColorTable colors;
    std::vector<Rule> rules;
    /// By Element. Companions are subjects.
    std::array<Stock, elementCount> stocks;
    std::vector<Child> sockets;
    std::optional<Child> stance;

private:
    void readRules(const Yaml &root);
    void readHinting(const Yaml &section);

    struct LazyPart {
        QString name;
        std::once_flag once;
        Part part;
    };
    mutable std::deque<LazyPart> m_parts;
};

}
