// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/scan.h"
#include "maps/viewport.h"

namespace Scenery
{

/// The height of an open folder's title bar, in logical pixels.
constexpr double treemapTitleHeight = 19;

/// A rectangle of a folder's map.
struct TreemapCell {
    enum class Type {
        File,
        /// A frame with a title, whose contents follow as cells of their own.
        OpenFolder,
        /// A folder that is too small to open.
        ClosedFolder,
        /// Those items of an open folder that are too small to show one by one.
        SmallItems,
    };

    /// A part of the cell whose files are of one kind and one age class.
    struct Patch {
        QRectF rect;
        FileKind kind;
        int ageClass;
    };

    Type type;
    /// In the viewport; it may reach outside.
    QRectF rect;
    /// Below the scanned folder. For SmallItems, that of their folder.
    QString path;
    /// The end of the path: several steps of it where an open folder holds nothing else to speak of.
    QString name;
    int depth = 0;
    qint64 bytes = 0;
    qint64 files = 0;
    /// They cover the cell, the largest first. An open folder has none.
    std::vector<Patch> patches = {};
};

/**
 * The cells that show in the viewport, each folder before its contents.
 *
 * Rows are chosen as if there were no frames, whose width does not zoom. So zooming opens folders but rearranges
 * nothing, at the price that areas are exact only among the items of one folder.
 */
std::vector<TreemapCell> layOutTreemap(const FolderTree &tree, const Viewport &viewport);

/// The innermost cell at a point of the viewport, or null.
const TreemapCell *cellAt(const std::vector<TreemapCell> &cells, QPointF point);

/// The space that files take, by kind and then by age class.
using Usage = std::array<std::array<qint64, ageClassCount>, fileKindCount>;
Usage usageOf(const FolderTree &tree);

}
