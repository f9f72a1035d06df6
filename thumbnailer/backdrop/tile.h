// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "thumbnailer/backdrop/recipe.h"

#include <QImage>

#include <functional>

class QPainter;

namespace Scenery
{

/// A backdrop's pixels, ready for a view of any size.
struct Tile {
    /// Opaque, in device pixels; null for the plain background.
    QImage image;
    /// Whether it is a picture that is scaled to cover the view, rather than repeated.
    bool covers = false;
    /// Of the recipe, or 0.
    quint64 digest = 0;
};

/// renderBackdrop(), or a BackdropRenderer's render(). An empty one is the former.
using TextureRenderer = std::function<void(const BackdropDesign &, const BackdropView &, const Tone &, const Raster &)>;

/// A user's picture that is gone gives the folder's texture. This throws only what @p render does.
Tile drawTile(const BackdropRecipe &recipe, const TextureRenderer &render = {});

/// The backdrop as a view of @p size device pixels shows it.
QImage drawBackdrop(const BackdropRecipe &recipe, QSize size, const TextureRenderer &render = {});

/// The middle of the picture, scaled to cover @p size.
QImage covering(const QImage &picture, QSize size);

/// Fills @p area with copies of the image, the first of which is at the origin.
void paintRepeated(QPainter &painter, const QImage &image, const QRect &area);

/// The picture faded toward the background, at any strength so far that text keeps a contrast of 4.5:1, if the background has it.
QImage tonedPicture(QImage picture, const Tone &tone);

}
