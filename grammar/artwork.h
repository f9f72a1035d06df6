// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/geometry.h"
#include "identity/name/seeds.h"

#include <memory_resource>

namespace Scenery::Grammar
{

/// What a Design and an Emblem have in common. Its tree lives in one arena, so growing it costs no allocation for each node.
class Artwork
{
public:
    const NameSeeds &seeds() const
    {
        return m_seeds;
    }

    /// They do not depend on the depth.
    Box bounds() const
    {
        return m_bounds;
    }

protected:
    explicit Artwork(const NameSeeds &seeds)
        : m_seeds(seeds)
    {
    }

    static constexpr std::size_t arenaBytes = 64 << 10;

    NameSeeds m_seeds;
    std::pmr::monotonic_buffer_resource m_arena{arenaBytes};
    Box m_bounds;
};

}
