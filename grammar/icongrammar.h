// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/drawing/drawing.h"
#include "grammar/options.h"
#include "identity/name/seeds.h"

#include <memory>

namespace Scenery::Grammar
{

/// What a drawing is for.
struct Medium {
    /// The side in pixels.
    int size = 128;
    /// A document can be zoomed, so it has all the detail and no hinting.
    bool isVector = false;
};

/// A drawn parameter, kept for `scenery explain`.
struct Parameter {
    const char *name = nullptr;
    double value = 0;
};

/// One node of an icon's tree, as `scenery explain` shows it. Its texts live as long as the look.
struct TreeNode {
    /// The index of an earlier node, or -1 for the root.
    int parent = -1;
    std::string_view generator;
    /// What it is to its parent.
    std::string_view role;
    /// The least depth setting that shows it.
    int depth = 1;
    int copies = 1;
    std::vector<Parameter> parameters;
    /// In a look that is data, the name of its rule.
    std::string_view rule = {};
    /// Whether it has shapes of its own, and does not only place its children.
    bool draws = true;
};

/// A name's icon in one look, the same at every size and in every coloring. It must not outlive its grammar.
class Icon
{
public:
    virtual ~Icon() = default;

    virtual Drawing drawing(Medium medium, const Coloring &coloring) const = 0;
    /// Paints it onto @p size rows of @p size transparent pixels, as premultiplied ARGB.
    virtual void paint(std::uint32_t *pixels, int size, const Coloring &coloring) const;

    /// The color that the icons of the name's clan are known by, whatever the settings do to their colorfulness.
    virtual Rgb mainColor() const = 0;

    virtual std::vector<TreeNode> tree() const = 0;
    virtual int shapeCount() const = 0;
};

/// What a look calls a subject or a color.
struct Term {
    std::string name;
    /// Other words by which people may look for it.
    std::vector<std::string> synonyms = {};
    /// As in "grapes", which takes no article.
    bool isPlural = false;
};

/// The things that an icon can show, each for another part of the name.
enum class Element { Subject, Companion, Token, Mark };
constexpr int elementCount = static_cast<int>(Element::Mark) + 1;

/// One thing that an icon shows. The terms live as long as the look.
struct Mention {
    Element element;
    const Term *thing;
    const Term *color;
};

/// How one look turns names into icons. It is thread-safe.
class IconGrammar
{
public:
    virtual ~IconGrammar() = default;

    virtual std::unique_ptr<Icon> grow(const NameSeeds &seeds, const DesignOptions &options) const = 0;

    /// What the icon shows, the subject first. It is far quicker than growing. A look whose icons have no words gives none.
    virtual std::vector<Mention> describe(const NameSeeds &seeds, const DesignOptions &options, std::optional<Rgb> dye) const;

    /// Those that an icon can have, in the look's own order.
    virtual std::vector<const Term *> subjects() const;
    /// All that describe() can give.
    virtual std::vector<const Term *> things() const;
    virtual std::vector<const Term *> colors() const;
};

}
