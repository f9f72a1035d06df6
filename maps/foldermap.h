// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/legend.h"
#include "maps/treemap.h"

// A folder's map: area is size, color is kind of file, and texture is age. All of it works on any thread of a QGuiApplication.
//
//     const auto tree = scanFolder(path, progress, stop);      // once
//     const auto cells = layOutTreemap(*tree, viewport);       // for each pan or zoom
//     const QImage picture = paintFolderMap(cells, viewport, style);

namespace Scenery
{

QImage paintFolderMap(const std::vector<TreemapCell> &cells, const Viewport &viewport, const MapStyle &style);

/// The heading, and a legend that also tells how much space each age and each kind takes.
MapSheet folderSheet(const FolderTree &tree, const MapStyle &style);

/// Says how many mount points the scan did not enter.
QString otherFileSystemsNote(const FolderTree &tree);

/// Throws Error if the style has a palette with fewer textures than there are ages.
void checkAgePalette(const MapStyle &style);

}
