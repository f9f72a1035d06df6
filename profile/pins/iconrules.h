// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/glob.h"
#include "profile/pins/iconpin.h"

#include <bitset>

namespace Scenery
{

/// Finds the first of many rules that is for a name, in a small part of the time that drawing its icon takes.
class IconRules
{
public:
    explicit IconRules(const QList<IconChoice> &rules = {});

    /// Null if there is none.
    const IconChoice *firstFor(const QString &name) const;

private:
    /// Which characters, and pairs of neighbors, a text may have. Most rules need one that the name lacks.
    using Sketch = std::bitset<256>;
    static Sketch sketchOf(const Glob::Folded &text);

    struct Rule {
        IconChoice choice;
        std::optional<Glob> glob = {};
        QString family = {};
    };

    std::vector<Sketch> m_needs;
    std::vector<Rule> m_rules;
};

/// Equal for the versions of one name, whatever the look.
QString familyOf(const QString &name);

}
