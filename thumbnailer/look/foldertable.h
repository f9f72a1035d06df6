// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QPointF>
#include <QRgb>

#include <array>

namespace Scenery
{

struct BindingTable;

/// The shape of a folder's icon. The defaults are look 1, and never change.
struct FolderTable {
    /// Lengths are in these parts of the icon's side.
    static constexpr double grid = 64;

    // The folder has the extent of Breeze's, so that the two sit well in one row.
    std::array<QPointF, 6> backCorners = {{{4, 6}, {27, 6}, {31, 10}, {60, 10}, {60, 30}, {4, 30}}};
    std::array<QPointF, 6> frontCorners = {{{3, 19}, {23, 19}, {27, 15}, {61, 15}, {61, 58}, {3, 58}}};
    double cornerRadius = 2.5;
    QPointF glyphCenter = {32, 37.5};
    double glyphSide = 28; // Leaves two thirds of the front to the backdrop.
    // The glyph is a sticker: a white rim sets it off from any texture, and a faint shadow sets the rim off from a pale one.
    double rimWidth = 1.4;
    int rimStamps = 12;
    double shadowDrop = 0.8;
    double shadowOpacity = 0.25;
    double edgeWidth = 0.5; // The front's darker edge. It is twice as thick below, as if lit from above.

    int leastSizeWithGlyph = 24;

    double backLightness = 42; // As L*: dark enough to outline the front on white, and light enough to show on Breeze Dark.
    double backChromaGain = 1.4; // Averaging a texture's colors dulls them.
    QRgb plainFront = 0xFFB8C0C8; // For "no backdrop".

    /// With one, the glyph is on a label and is no sticker, and the folder's edges lie on whole pixels.
    const BindingTable *binding = nullptr;
};

}
