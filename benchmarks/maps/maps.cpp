// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/measure.h"
#include "maps/foldermap.h"
#include "maps/regions/regionmap.h"

#include <QGuiApplication>
#include <QProcess>
#include <QTemporaryDir>

#include <complex>
#include <filesystem>
#include <fstream>
#include <numbers>

#include <malloc.h>

using namespace Qt::StringLiterals;
using namespace Scenery;

namespace
{

constexpr int fewFiles = 10'000;
constexpr int filesPerFolder = 100;
constexpr Viewport viewport{{1600, 1000}};

/// One file in ten has content.
void grow(const std::filesystem::path &top, int files)
{
    constexpr std::array endings = {".txt", ".jpg", ".cpp", ".mp3"};
    for (int file = 0; file < files; ++file) {
        const auto folder = top / std::to_string(file / (10 * filesPerFolder)) / std::to_string(file / filesPerFolder);
        if (file % filesPerFolder == 0) {
            std::filesystem::create_directories(folder);
        }
        std::ofstream(folder / ("document-" + std::to_string(file) + endings[file / 10 % endings.size()])) << (file % 10 == 0 ? "x" : "");
    }
}

void scanAndLayOut(const QString &path)
{
    if (const auto tree = scanFolder(path)) {
        layOutTreemap(*tree, viewport);
    }
}

double megabytesOfTree(const QString &path)
{
    const auto allocated = [] { return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd); };
    const double before = allocated();
    const auto tree = scanFolder(path);
    return (allocated() - before) / 1e6;
}

void againstDu(const FolderTree &tree)
{
    const auto du = [&] {
        QProcess process;
        process.start(u"du"_s, {u"-sx"_s, tree.path});
        process.waitForFinished(-1);
    };
    const std::vector<double> times = Bench::medianTimes(5, {du, [&] { scanFolder(tree.path); }});
    Bench::heading("Folder maps: scanning " + tree.path.toStdString() + ", from the kernel's cache");
    Bench::report("files", tree.root().files, "");
    Bench::report("du -sx", times[0], "ms");
    Bench::reportAtMost("the scan / du -sx", times[1] / times[0], "x", 1.5);
}

void painting(const FolderTree &tree)
{
    const auto cells = layOutTreemap(tree, viewport);
    const std::vector<double> times =
        Bench::medianTimes(5,
                           {[&] { layOutTreemap(tree, viewport); }, [&] { paintFolderMap(cells, viewport, {}); },
                            [&] { paintFolderMap(cells, viewport, {.shading = {Shading::Method::Gabor}}); }});
    Bench::heading("Folder maps: one 1600x1000 view of it");
    Bench::report("layout", times[0], "ms");
    Bench::report("painting, spectral", times[1], "ms");
    Bench::report("painting, Gabor", times[2], "ms");
}

void scaling()
{
    const QTemporaryDir scratch;
    const QString few = scratch.filePath(u"few"_s);
    const QString many = scratch.filePath(u"many"_s);
    grow(few.toStdString(), fewFiles);
    grow(many.toStdString(), 10 * fewFiles);
    const std::vector<double> times = Bench::medianTimes(7, {[&] { scanAndLayOut(few); }, [&] { scanAndLayOut(many); }});
    Bench::heading("Folder maps: 100,000 files against 10,000");
    Bench::reportAtMost("time to scan and lay out", times[1] / times[0], "x", 12);
    Bench::reportAtMost("memory of the tree", megabytesOfTree(many) / megabytesOfTree(few), "x", 12);
    Bench::report("memory for 100,000 files", megabytesOfTree(many), "MB");
}

/// From the files to the picture, with a table to join and a projection. Each region has twelve corners.
void manyRegions()
{
    const QTemporaryDir scratch;
    const auto mapOf = [&](int side) {
        RegionSource source{scratch.filePath(u"%1.geojson"_s.arg(side)), scratch.filePath(u"%1.csv"_s.arg(side))};
        source.projection.name = u"albers"_s;
        std::ofstream shapes(source.regions.toStdString());
        std::ofstream table(source.data.toStdString());
        shapes << R"({"type":"FeatureCollection","features":[)";
        table << "fips,rate\n";
        for (int region = 0; region < side * side; ++region) {
            const auto [row, column] = std::div(region, side);
            shapes << (region > 0 ? "," : "") << R"({"type":"Feature","properties":{"code":)" << 2 * region
                   << R"(},"geometry":{"type":"Polygon","coordinates":[[)";
            for (int corner = 0; corner <= 12; ++corner) {
                const std::complex<double> point = std::complex<double>(column, row) + std::polar(0.5, corner % 12 * std::numbers::pi / 6);
                shapes << (corner > 0 ? ",[" : "[") << 30 * point.real() / side << ',' << 20 + 30 * point.imag() / side << ']';
            }
            shapes << "]]}}";
            table << 2 * region << ',' << region % 17 << ".5\n";
        }
        shapes << "]}";
        return [source] {
            const RegionData data(source);
            paintRegionMap(data, {.texture = {}, .color = RegionVariable::of(data, {data.column(u"rate"_s)})}, {{400, 400}},
                           regionMapStyle());
        };
    };
    const auto few = mapOf(80);
    few(); // The first use loads PROJ's database.
    Bench::compareGrowth("Region maps: 64,009 regions against 6,400", few, mapOf(253));
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    if (const auto tree = scanFolder(u"/usr"_s)) {
        againstDu(*tree);
        painting(*tree);
    }
    scaling();
    manyRegions();
}
