// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/volumes/volumepicture.h"

#include "support/error.h"

#include <KLocalizedString>

#include <algorithm>
#include <cmath>

namespace Scenery
{

VolumeScene::VolumeScene(const VolumeSet &volumes)
    : remarks(volumes.mean->remarks)
    , directions(volumes.mean->directions)
    , lengthUnit(volumes.mean->lengthUnit)
    , showsSpread(!volumes.frequency)
{
    // Rays step by the shortest side.
    constexpr double mostElongation = 100;
    const VolumeData &mean = *volumes.mean;
    if (const auto [least, most] = mean.range(); volumes.level <= least || volumes.level >= most) {
        throw Error(i18n("there is no surface at the level %1, because the values of “%2” run from %3 to %4",
                         QString::number(volumes.level), mean.name, QString::number(least), QString::number(most)));
    }
    if (const auto [shortest, longest] = std::ranges::minmax(mean.spacing); longest > mostElongation * shortest) {
        throw Error(i18n("the voxels of “%1” are more than %2 times as long as they are thick; --spacing gives them other sides", mean.name,
                         qRound(mostElongation)));
    }
    const std::array assumed{static_cast<float>(volumes.assumedDeviation)};
    SurfaceFields fields{mean.extent, mean.spacing, mean.values, assumed, volumes.level, {}, volumes.range};
    const QString title = withUnits(mean.title, mean.units);
    caption = i18n("%1 at the level %2, with an assumed deviation of %3", title, QString::number(volumes.level),
                   QString::number(volumes.assumedDeviation));
    if (const auto &deviation = volumes.deviation) {
        requireSameVoxels(mean, *deviation);
        if (const double least = deviation->range().front(); least < 0) {
            throw Error(i18n("“%1” has the value %2, but a deviation cannot be negative", deviation->name, QString::number(least)));
        }
        fields.deviation = deviation->values;
        caption = i18n("%1 at the level %2, with the deviation from %3", title, QString::number(volumes.level), deviation->title);
    }
    frequencyTitle = withUnits(i18n("deviation of the surface's place"), mean.lengthUnit.isEmpty() ? i18n("cells") : mean.lengthUnit);
    if (const auto &frequency = volumes.frequency) {
        requireSameVoxels(mean, *frequency);
        fields.frequency = frequency->values;
        frequencyTitle = withUnits(frequency->title, frequency->units);
    }
    surface = std::make_shared<const Isosurface>(makeSurface(fields));
}

SurfaceView surfaceViewOf(const Isosurface &surface, const VolumeView &view, QSize size)
{
    constexpr int coarsePixels = 4;
    double longest = 0;
    for (int axis = 0; axis < 3; ++axis) {
        longest = std::max(longest, surface.extent[axis] * surface.spacing[axis]);
    }
    SurfaceView cast{.size = {size.width(), size.height()},
                     .zoom = view.zoom * std::min(size.width(), size.height()) / longest,
                     .turn = view.turn,
                     .tilt = view.tilt,
                     .seed = view.seed,
                     .background = view.medium.tone.background,
                     .coarseness = view.isCoarse ? qRound(coarsePixels * view.medium.pixelRatio) : 1};
    cast.shortest *= view.medium.pixelRatio;
    cast.longest *= view.medium.pixelRatio;
    return cast;
}

QImage drawVolume(const VolumeScene &scene, const VolumeView &view, QSize size, BackdropRenderer &renderer,
                  const ProgressListener &progress)
{
    // Few enough that a GPU is never held for long, and that a picture which is no longer wanted soon ends.
    constexpr int bandRows = 64;
    const SurfaceView cast = surfaceViewOf(*scene.surface, view, size);
    const auto raysFor = [&](int pixels) { return (pixels + cast.coarseness - 1) / cast.coarseness; };
    QImage picture(raysFor(size.width()), raysFor(size.height()), QImage::Format_RGB32);
    if (picture.isNull()) {
        throw std::bad_alloc();
    }
    const Raster raster = rasterOf(picture);
    for (int top = 0; top < raster.height; top += bandRows) {
        progress(top, raster.height);
        renderer.castSurface(scene.surface, cast, top, raster.part(0, top, raster.width, std::min(bandRows, raster.height - top)));
    }
    return view.isCoarse
        ? picture.scaled(picture.size() * cast.coarseness, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).copy(QRect({}, size))
        : picture;
}

}
