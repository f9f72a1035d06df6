// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/preview/backdropspace.h"
#include "textures/preview/preview.h"
#include "textures/preview/previewcache.h"

// The map of a backdrop style's appearances. From a window:
//
//     const auto request = BackdropPreviewRequest::picker(style, tone, devicePixelRatio);
//     auto preview = makeBackdropPreview(request, {onProgress, stopSource.get_token()});   // on a worker thread
//     preview->image();             // to show
//     preview->designAt(position);  // to render or to pin

#include <QImage>

namespace Scenery
{

struct BackdropPreviewRequest {
    /// Of a map's tone: small patches need more color and contrast than a whole view.
    static constexpr int strength = 100;

    BackdropStyle style = {};
    /// The map's number. Another gives a map of other shapes.
    Seed seed = 0;
    Tone tone = {};
    /// In logical pixels.
    QSize size{512, 512};
    double pixelRatio = 1;
    /// The side of one appearance, in logical pixels.
    int patch = 32;
    int samples = 1 << 15;
    /// As in BackdropDesign.
    const TextureLook *look = &lookOneTextures();

    /// A map for a dialog, which is made in a second or two. @p tone is the view's: its strength is set here.
    static BackdropPreviewRequest picker(BackdropStyle style, Tone tone, double pixelRatio = 1);

    /// The style, seed and look.
    BackdropDesign base() const;
    /// The appearances across and down.
    PixelSize grid() const;
    /// How large the map shows the style's patterns, as a share of their size in a folder.
    double scale() const;
};

/// Positions are in logical pixels of the picture; one outside counts as the nearest inside.
struct BackdropPreview {
    BackdropPreviewRequest request;
    Preview::Patchwork patchwork;

    /// With the request's pixel ratio.
    QImage image() const;
    /// The backdrop that the picture shows at this spot.
    BackdropDesign designAt(QPointF position) const;
    /// The middle of the patch at this spot, where the picture is that backdrop and nothing else.
    QPointF spotAt(QPointF position) const;
    /// The spot that shows exactly this backdrop, if one does.
    std::optional<QPointF> spotOf(const BackdropDesign &design) const;
    /// The cell of the request's grid at this spot, and the middle of a cell: for moving by keyboard.
    QPoint cellAt(QPointF position) const;
    QPointF centerOf(QPoint cell) const;
};

/// Takes the map from the cache, or makes it on all cores and keeps it there. Returns nothing if the job is stopped. Safe on any thread.
std::optional<BackdropPreview> makeBackdropPreview(const BackdropPreviewRequest &request, const Preview::Job &job = {},
                                                   const Preview::Cache &cache = Preview::Cache());

/// The picture of a given map of the style's parameters, which is stretched over it. They may move the shapes, so it is stitched.
QImage paintBackdropMap(const BackdropPreviewRequest &request, const Preview::ParameterMap &map, const Preview::Job &job = {});

/// The space's backdrops, in the request's tone and pixel ratio.
Preview::Procedure backdropProcedure(const BackdropPreviewRequest &request, const BackdropSpace &space);

}
