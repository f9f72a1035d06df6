// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/palette.h"
#include "textures/core/style.h"

#include <any>
#include <vector>

namespace Scenery
{

/**
 * The backdrops' part of a look.
 *
 * The defaults of every table are look 1, and never change. A later look states what differs, and a member that is added for it
 * gets the default that leaves look 1 as it is.
 */
struct TextureLook {
    ToneTable tones = {};
    PaletteTable palette = {};
    /// The styles' own tables, such as a PaperTable, where they are not the defaults. So a new style needs no entry in any look.
    std::vector<std::any> styleTables = {};

    template<typename Table>
    const Table &table() const
    {
        for (const std::any &each : styleTables) {
            if (const auto *found = std::any_cast<Table>(&each)) {
                return *found;
            }
        }
        static constexpr Table defaults;
        return defaults;
    }
};

}
