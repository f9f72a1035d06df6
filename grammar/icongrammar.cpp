// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/icongrammar.h"

#include "grammar/drawing/backend.h"

namespace Scenery::Grammar
{

void Icon::paint(std::uint32_t *pixels, int size, const Coloring &coloring) const
{
    Grammar::paint(drawing({size}, coloring), pixels, size);
}

std::vector<Mention> IconGrammar::describe(const NameSeeds &, const DesignOptions &, std::optional<Rgb>) const
{
    return {};
}

std::vector<const Term *> IconGrammar::subjects() const
{
    return {};
}

std::vector<const Term *> IconGrammar::things() const
{
    return {};
}

std::vector<const Term *> IconGrammar::colors() const
{
    return {};
}

}
