// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "hosting/decision.h"
#include "hosting/picturecache.h"
#include "thumbnailer/backdrop/recipe.h"

// The pictures that hosts show, as requests for the cache. Making a request looks at no file. Sizes are in logical pixels.

namespace Scenery
{

PictureRequest itemIconRequest(const ItemFacts &item, int size, double ratio, const Settings &settings);
/// An item as one view shows it.
struct ShownItem {
    ItemFacts facts;
    Decision decision;
    /// The host's, if it has one.
    QPixmap preview;
    int size = 0;
    double ratio = 1;
};

/**
 * The picture that the decision asks for. If that turns out null, the host's own stays. A mere badge needs none, unless a folder is
 * excluded: then the item's icon is asked for, since its being null tells of a link into that folder. Without need, `draw` is empty.
 */
PictureRequest requestFor(const ShownItem &item, const Settings &settings);

/// How long a frame may wait for the pictures that it lacks.
constexpr int framePatienceMs = 6;

/// The picture comes from the service, or else it is drawn here on the CPU. The folder is remembered, through @p executor.
/// A picture that covers is scaled to @p pixels. They are no part of the key, since other backdrops fit any view.
PictureRequest backdropRequest(const QUrl &folder, const Viewing &viewing, QSize pixels, const Settings &settings, Executor &executor);

struct BackdropCounts {
    int fromService = 0;
    int drawnHere = 0;
};
BackdropCounts backdropCounts();

enum class SignShape {
    /// An opaque square, which stands for the folder's icon where that would be too small.
    Tile,
    /// As folderWindowIcons() gives it. It needs no size.
    Window,
    /// A piece of the backdrop, to lie behind text.
    Ribbon,
};

/// The picture is null for Home, the Trash, a search or a server, whose icons have a meaning.
PictureRequest signRequest(const QUrl &folder, SignShape shape, QSize size, const Viewing &viewing, const Settings &settings);

}
