// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/backdroppreview.h"

#include "textures/backdrop/styles.h"

#include <QDataStream>

#include <cstdlib>

namespace Scenery
{
namespace
{

/// Raise it when the method changes, so that older maps in the cache are passed over.
constexpr int methodVersion = 2;

/// About a third of a tile, in pixels.
constexpr int pieceSpacing = 150;

constexpr struct {
    QSize size{576, 384};
    /// Larger than the paper's patches, as backdrops have larger features and a patch is something to point at.
    int patch = 48;
    /// About 10 for each cell.
    int samples = 1024;
} pickerMap;

/// The paper's signatures have as many pixels as the picture's longer side. Beyond this they only cost memory.
constexpr int mostSignaturePixels = 512;

/// A map's key has the fingerprints of this many of its backdrops: enough to meet each of its seeds and hues.
constexpr int fingerprints = 12;

Preview::Procedure::Painter painterOf(const BackdropPreviewRequest &request, const BackdropSpace &space, double pixelRatio)
{
    return [tone = request.tone, space, pixelRatio](const Preview::Point &point, int left, int top, const Raster &target) {
        renderBackdrop(space.designAt(point), {pixelRatio, 1, left, top}, tone, target, 1);
    };
}

Preview::Procedure::Painter samplerOf(const BackdropPreviewRequest &request, const BackdropSpace &space)
{
    const auto &view = entryOf(request.style).preview;
    return [paint = painterOf(request, space, view.sampleRatio), pieces = view.samplePieces](const Preview::Point &point, int, int,
                                                                                             const Raster &target) {
        const int side = target.width / pieces;
        for (int row = 0; row < pieces; ++row) {
            for (int column = 0; column < pieces; ++column) {
                paint(point, column * pieceSpacing, row * pieceSpacing, target.part(column * side, row * side, side, side));
            }
        }
    };
}

PixelSize deviceSize(const BackdropPreviewRequest &request)
{
    const QSize size = request.size * request.pixelRatio;
    return {size.width(), size.height()};
}

Seed cacheKey(const BackdropPreviewRequest &request, const BackdropSpace &space)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QDataStream::WriteOnly);
    stream << methodVersion << request.size << request.pixelRatio << request.scale() << request.patch << request.samples;
    // They stand for the style, the tone and the look as it is tuned today.
    for (int index = 0; index < fingerprints; ++index) {
        const Preview::Point point(space.dimensions, (index + 0.5) / fingerprints);
        stream << static_cast<quint64>(backdropFingerprint(space.designAt(point), request.tone));
    }
    return hash(QByteArrayView(bytes), request.seed);
}

QImage imageOf(const Bitmap &picture, double pixelRatio)
{
    QImage image =
        QImage(reinterpret_cast<const uchar *>(picture.pixels.data()), picture.size.width, picture.size.height, QImage::Format_RGB32)
            .copy();
    image.setDevicePixelRatio(pixelRatio);
    return image;
}

int patchAt(const BackdropPreview &preview, QPointF position)
{
    const QPointF pixel = position * preview.request.pixelRatio;
    return preview.patchwork.patchAt(static_cast<int>(pixel.x()), static_cast<int>(pixel.y()));
}

QPointF middleOf(const BackdropPreview &preview, int patch)
{
    const PixelSize patches = preview.patchwork.map.size;
    const auto [row, column] = std::div(patch, patches.width);
    return {(column + 0.5) * preview.request.size.width() / patches.width, (row + 0.5) * preview.request.size.height() / patches.height};
}

}

BackdropPreviewRequest BackdropPreviewRequest::picker(BackdropStyle style, Tone tone, double pixelRatio)
{
    tone.strength = strength;
    return {style, 0, tone, pickerMap.size, pixelRatio, pickerMap.patch, pickerMap.samples};
}

BackdropDesign BackdropPreviewRequest::base() const
{
    return {style, seed, {}, look};
}

PixelSize BackdropPreviewRequest::grid() const
{
    return {std::max(1, size.width() / patch), std::max(1, size.height() / patch)};
}

double BackdropPreviewRequest::scale() const
{
    return entryOf(style).preview.scale;
}

QImage BackdropPreview::image() const
{
    return imageOf(patchwork.picture, request.pixelRatio);
}

BackdropDesign BackdropPreview::designAt(QPointF position) const
{
    return mapSpace(request.base()).designAt(patchwork.map.points[patchAt(*this, position)]);
}

QPointF BackdropPreview::spotAt(QPointF position) const
{
    return middleOf(*this, patchAt(*this, position));
}

std::optional<QPointF> BackdropPreview::spotOf(const BackdropDesign &design) const
{
    const std::vector<Preview::Point> &points = patchwork.map.points;
    const auto found = std::ranges::find(points, design, mapSpace(request.base()).designAt);
    return found == points.end() ? std::nullopt : std::optional(middleOf(*this, static_cast<int>(found - points.begin())));
}

QPoint BackdropPreview::cellAt(QPointF position) const
{
    const auto [row, column] = std::div(patchAt(*this, position), patchwork.map.size.width);
    return {column / Preview::patchesPerCell, row / Preview::patchesPerCell};
}

QPointF BackdropPreview::centerOf(QPoint cell) const
{
    const PixelSize grid = request.grid();
    return {(cell.x() + 0.5) * request.size.width() / grid.width, (cell.y() + 0.5) * request.size.height() / grid.height};
}

Preview::Procedure backdropProcedure(const BackdropPreviewRequest &request, const BackdropSpace &space)
{
    return {space.dimensions, painterOf(request, space, request.pixelRatio * request.scale()), samplerOf(request, space), space.lengths};
}

std::optional<BackdropPreview> makeBackdropPreview(const BackdropPreviewRequest &request, const Preview::Job &job,
                                                   const Preview::Cache &cache)
{
    const BackdropSpace space = mapSpace(request.base());
    const Seed key = cacheKey(request, space);
    if (auto kept = cache.find(key)) {
        return BackdropPreview{request, std::move(*kept)};
    }
    const int signaturePixels = std::min(std::max(request.size.width(), request.size.height()), mostSignaturePixels);
    try {
        const Preview::Recipe recipe{deviceSize(request), request.grid(), request.samples, signaturePixels, request.seed};
        BackdropPreview preview{request, Preview::makePreview(backdropProcedure(request, space), recipe, job)};
        cache.keep(key, preview.patchwork);
        return preview;
    } catch (const Preview::Stopped &) {
        return std::nullopt;
    }
}

QImage paintBackdropMap(const BackdropPreviewRequest &request, const Preview::ParameterMap &map, const Preview::Job &job)
{
    const Preview::Procedure procedure = backdropProcedure(request, wholeSpace(request.base()));
    return imageOf(Preview::stitch(procedure, resampled(map, request.grid()), deviceSize(request), job).picture, request.pixelRatio);
}

}
