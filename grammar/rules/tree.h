// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/rules/selector.h"

namespace Scenery::Grammar::Rules
{

/// One use of a part or a generator. It is grown once, and shown at each of its instances.
struct Node {
    const Rule *rule;
    /// Null for a generator.
    const Part *part;
    /// The name of its slot or socket.
    std::string_view role;
    int parent;
    /// The least depth setting that shows it.
    int level;
    Seed path;
    bool byFamily;
    Paint paint;
    bool gap;
    /// Into the root's space.
    std::vector<Transform> instances;

    std::vector<Parameter> parameters = {};
    /// What a generator draws itself.
    std::vector<Piece> body = {};

    struct Link {
        /// How many of the node's pieces lie behind the child.
        std::size_t layer;
        /// -1 where none has grown.
        int node;
        bool within = false;
    };
    /// From back to front within a layer.
    std::vector<Link> children = {};

    std::span<const Piece> pieces() const
    {
        return part ? part->pieces : body;
    }
};

struct TreePlan {
    RuleId root;
    Seed clan;
    Seed family;
    Variant variant;
    /// Whether the root takes the look's stance.
    bool hasStance;
    int depth;
};

/**
 * The nodes of one element, each parent before its children.
 *
 * It grows a depth at a time while the look's budget lasts, so more depth adds detail and alters nothing.
 */
std::vector<Node> growTree(const RuleSet &look, Selector &selector, const TreePlan &plan);

}
