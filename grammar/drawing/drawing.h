// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "color/spaces.h"
#include "grammar/drawing/path.h"

namespace Scenery::Grammar
{

/// What a shape puts on the picture.
struct Ink {
    enum class Kind {
        Color, ///< One of the drawing's colors.
        Cut, ///< Nothing: it clears what is beneath.
        Layer, ///< What one of the drawing's layers has in that place.
    };

    Kind kind = Kind::Cut;
    int index = 0;

    static constexpr Ink color(int index)
    {
        return {Kind::Color, index};
    }
};

struct Shape {
    Path path = {};
    Ink ink = {};
    /// The width of a line with round ends along the path. At 0 the path is filled instead.
    double stroke = 0;
    bool evenOdd = false;
    /// Whether Cairo's coarser antialiasing will do, which is quicker for short edges.
    bool coarse = false;
    /// If it is not empty, the shape shows only inside it.
    Path clip = {};
};

/// An icon for one size, in pixels from its top left corner. Every look makes these, and one back end paints them.
struct Drawing {
    /// By role, such as the main color. Each look has roles of its own.
    std::vector<Rgb> colors;
    /// From back to front.
    std::vector<Shape> shapes;
    /// Pictures that show only through a shape.
    std::vector<std::vector<Shape>> layers;
    /// Whether the right half is the mirror image of the left, and may be missing from the shapes. Only for pixels.
    bool isHalf = false;
    /// How far the lines that stand for a curve may lie from it, in pixels. Cairo's 0.1 takes half as many more.
    double tolerance = 0.2;
};

}
