// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/texturelook.h"
#include "thumbnailer/backdrop/recipe.h"
#include "thumbnailer/look/bindingtable.h"

#include <QImage>

namespace Scenery
{

/// One folder's choices from a BindingTable. They are the same at every size.
class Binding
{
public:
    /// The cloth goes by the folder's own seed, so that folders which share a pinned backdrop, or have none, still differ.
    Binding(const BindingTable &table, const BackdropRecipe &recipe, Seed folder);

    /// The backdrop's look, with the tones of this folder's paper.
    const TextureLook &paper() const;
    /// The color of the back and of the front's edge, for paper of this mean color.
    Rgb back(const Lab &paper) const;
    void cover(QImage &front) const;
    /// The color that an automatic glyph takes, if the folder has one hue.
    std::optional<Rgb> glyphDye() const;

private:
    const BindingTable &m_table;
    TextureLook m_paper;
    BindingTable::Cloth m_cloth = {};
    std::span<const QPolygonF> m_cut;
    std::optional<Rgb> m_dye;
};

}
