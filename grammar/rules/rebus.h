// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/rules/tree.h"

namespace Scenery::Grammar::Rules
{

/// An icon of a look that is data: a subject, and in its seats the elements for the other parts of the name.
class Rebus : public Icon
{
public:
    Rebus(const RuleSet &look, const NameSeeds &seeds, const DesignOptions &options);

    Drawing drawing(Medium medium, const Coloring &coloring) const override;
    Rgb mainColor() const override;
    std::vector<TreeNode> tree() const override;
    int shapeCount() const override;

    /// Where the companion, the token and the mark are in an icon of that size, as far as it has them.
    std::vector<Box> seatsAt(Medium medium) const;

private:
    struct Grown {
        Pick pick;
        TreePlan plan;
        std::vector<Node> nodes;
        /// Of its own shapes, in its root's space.
        Box bounds;
    };

    Seat seatOf(const Grown &element) const;
    /// From the subject's space into the icon's pixels.
    Transform viewAt(Medium medium) const;

    const RuleSet &m_look;
    int m_depth;
    /// The subject first.
    std::vector<Grown> m_elements;
    /// Of the subject and the seats that are taken.
    Box m_bounds;
};

}
