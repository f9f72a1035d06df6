// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/measure.h"
#include "benchmarks/textures/scalar.h"
#include "maps/fields/fieldpicture.h"
#include "maps/volumes/volumepicture.h"
#include "tests/harness/gridfiles.h"
#include "textures/core/parallel.h"
#include "textures/core/tiling.h"

#include <QBuffer>
#include <QTemporaryDir>

#include <cmath>
#include <numeric>

using namespace Scenery;
using namespace Scenery::Bench;
using namespace Scenery::Testing;
using namespace Qt::StringLiterals;

namespace
{

/// The frame of the paper on Gabor noise.
constexpr QSize frameSize(1680, 988);
constexpr QSize volumeSize(800, 800);

FieldData wholeField(const QString &path, const QString &variable)
{
    FieldData field = readField({path, {variable}});
    field.fitRange(0, field.steps.size - 1, std::nullopt);
    return field;
}

/// A year of COADS, played once: each step is read and its flow is found on the way.
void movingFrames()
{
    constexpr int framesPerStep = 8;
    const QString coads = QFile::decodeName(coadsPath);
    FieldSet fields;
    fields.frequency = wholeField(coads, u"WSPD"_s);
    fields.orientation = wholeField(coads, u"UWND"_s);
    fields.northward = wholeField(coads, u"VWND"_s);
    fields.color = wholeField(coads, u"SST"_s);
    fields.angles = FieldSet::Angles::Components;
    fields.base = readBase({QFile::decodeName(reliefPath)});
    const FieldSeries playing(fields);
    const FieldSeries paused(fields);
    BackdropRenderer renderer(RendererChoice::Cpu);
    std::vector<double> moving;
    std::vector<double> still;
    for (int frame = 0; frame < 11 * framesPerStep; ++frame) {
        // At this zoom the field fills the frame.
        const FieldView view{.zoom = 1.2, .time = 1.0 * frame / framesPerStep, .followsFlow = true};
        moving.push_back(milliseconds([&] { drawFields(playing, view, frameSize, renderer); }));
        still.push_back(milliseconds([&] { drawFields(paused, {.zoom = view.zoom}, frameSize, renderer); }));
    }
    const auto mean = [](const std::vector<double> &times) { return std::reduce(times.begin(), times.end()) / times.size(); };
    heading("COADS at 1680x988 on " + std::to_string(usableCores()) + " cores, " + instructionSet());
    report("a still frame, mean", mean(still), "ms");
    report("a moving frame, mean", mean(moving), "ms");
    reportAtMost("moving over still, mean", mean(moving) / mean(still), "x", 1.5);
    report("moving over still, 90th percentile (during a handover)", quantile(moving, 0.9) / quantile(still, 0.9), "x");
}

void brain()
{
    constexpr int rounds = 3;
    const VolumeScene scene(
        {.mean = std::make_shared<VolumeData>(readVolume({QFile::decodeName(brainPath)})), .level = 78, .assumedDeviation = 4});
    BackdropRenderer cpu(RendererChoice::Cpu);
    const auto times = medianTimes(
        rounds, {[&] { drawVolume(scene, {}, volumeSize, cpu); }, [&] { drawVolume(scene, {.isCoarse = true}, volumeSize, cpu); }});
    heading("The Colin 27 brain at 800x800");
    report("the full picture", times[0], "ms");
    report("the coarse picture", times[1], "ms");
    reportAtMost("coarse over full", times[1] / times[0], "x", 0.1);

    // The scalar build would take long for the picture, so it is compared on every tenth band of rows.
    const SurfaceUniforms uniforms = makeSurfaceUniforms(*scene.surface, surfaceViewOf(*scene.surface, {}, volumeSize));
    Bitmap simd({volumeSize.width(), volumeSize.height()});
    Bitmap scalar(simd.size);
    const auto bands = [&](auto paint, Bitmap &picture) {
        return [&, paint] {
            for (int top = 0; top < picture.size.height; top += 40) {
                paint(uniforms, *scene.surface, top, picture.raster().part(0, top, picture.size.width, 4));
            }
        };
    };
    const auto oneCore = medianTimes(rounds, {bands(paintSurface, simd), bands(Scalar::paintSurface, scalar)});
    // If they drew other pixels, the comparison is void.
    reportAtLeast("speed against a scalar build on one core", simd.pixels == scalar.pixels ? oneCore[1] / oneCore[0] : NAN, "x", 6);

    BackdropRenderer gpu(RendererChoice::Gpu);
    // This compiles the shader and uploads the volume.
    drawVolume(scene, {}, {16, 16}, gpu);
    const auto both =
        medianTimes(rounds, {[&] { drawVolume(scene, {}, volumeSize, cpu); }, [&] { drawVolume(scene, {}, volumeSize, gpu); }});
    const std::string label = "speed against " + gpu.device();
    if (gpu.device().starts_with("llvmpipe")) {
        reportAtLeast(label, both[1] / both[0], "x", 2);
    } else {
        report(label, both[1] / both[0], "x");
    }
}

/// A field of so many cells a side, on a regular grid or on a turned and bent one.
QString writeGrid(const QTemporaryDir &folder, int side, bool isBent)
{
    QString path = folder.filePath(u"%1-%2.nc"_s.arg(isBent ? u"bent"_s : u"regular"_s).arg(side));
    const double step = 60.0 / side;
    NetCdfWriter file(
        path, {{"y", side, isBent ? nullptr : "degrees_north", -30, step}, {"x", side, isBent ? nullptr : "degrees_east", 0, step}});
    file.add("v", [side](const std::vector<int> &p) { return std::sin(30.0 * p[0] / side) + std::sin(20.0 * p[1] / side); });
    if (isBent) {
        file.add("lon", [step](const std::vector<int> &p) { return step * (p[1] + 0.1 * p[0]); })
            .add("lat", [step](const std::vector<int> &p) { return step * p[0] - 30 + 2 * std::sin(step * p[1] / 20); });
    }
    return path;
}

/// From the file to the bytes of a PNG, as `scenery field --color` does it. A field without a texture is the quickest to draw.
void curvilinear()
{
    const QTemporaryDir folder;
    BackdropRenderer renderer(RendererChoice::Cpu);
    const auto drawing = [&](int side, bool isBent) {
        return [&renderer, path = writeGrid(folder, side, isBent)] {
            FieldSet fields;
            fields.color = wholeField(path, u"v"_s);
            QBuffer png;
            drawFields(FieldSeries(fields), {}, {1024, 1024}, renderer).save(&png, "PNG");
        };
    };
    heading("A curvilinear grid against a regular one, from the file to a PNG of 1024x1024");
    for (const int side : {316, 1000}) {
        const auto times = medianTimes(7, {drawing(side, false), drawing(side, true)});
        report(std::to_string(side) + " cells a side, regular", times[0], "ms");
        reportAtMost("curvilinear", times[1] / times[0], "x", 2);
    }
    compareGrowth("A curvilinear field of 10 million cells against one of 1 million", drawing(1000, true), drawing(3163, true));
}

/// From the file to the picture. The pictures are small, so that they do not hide what the grids cost.
void tenTimesTheGrid()
{
    const QTemporaryDir folder;
    BackdropRenderer renderer(RendererChoice::Cpu);
    const auto field = [&](int side) {
        const QString path = folder.filePath(u"field%1.nc"_s.arg(side));
        NetCdfWriter(path, {{"time", 2}, {"y", side}, {"x", side}}).add("v", [side](const std::vector<int> &p) {
            return std::sin(30.0 * p[1] / side + p[0]) + std::sin(20.0 * p[2] / side);
        });
        return [&renderer, path] {
            FieldSet fields;
            fields.frequency = wholeField(path, u"v"_s);
            drawFields(FieldSeries(fields), {.time = 0.5, .followsFlow = true}, {400, 400}, renderer);
        };
    };
    compareGrowth("A moving field of 10 million cells against one of 1 million", field(1000), field(3163));
    const auto volume = [&](int side) {
        const QString path = folder.filePath(u"volume%1.nc"_s.arg(side));
        NetCdfWriter(path, {{"z", side}, {"y", side}, {"x", side}}).add("v", [side](const std::vector<int> &p) {
            return std::sin(9.0 * p[0] / side) + std::sin(11.0 * p[1] / side) + std::sin(13.0 * p[2] / side);
        });
        return [&renderer, path] {
            drawVolume(VolumeScene({.mean = std::make_shared<VolumeData>(readVolume({path})), .level = 1, .assumedDeviation = 0.1}), {},
                       {200, 200}, renderer);
        };
    };
    compareGrowth("A volume of 20 million voxels against one of 2 million", volume(126), volume(272));
}

}

void Scenery::Bench::run(int, char **)
{
    movingFrames();
    brain();
    tenTimesTheGrid();
    curvilinear();
}
