// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/measure.h"
#include "textures/backdrop/styles.h"
#include "textures/preview/backdroppreview.h"

#include <QTemporaryDir>

#include <ctime>

using namespace Scenery;

void Scenery::Bench::run(int, char **)
{
    const QTemporaryDir folder;
    const Preview::Cache cache(folder.path());
    for (const BackdropStyle style : allBackdropStyles) {
        Bench::heading(std::string("Texture preview: ").append(entryOf(style).name));
        const auto seconds = [&](const BackdropPreviewRequest &request) {
            return Bench::milliseconds([&] {
                       if (const auto preview = makeBackdropPreview(request, {}, cache)) {
                           preview->image();
                       }
                   })
                / 1000;
        };
        // On a busy machine the clock says little; the processor time, shared among the cores, is what an idle one needs at best.
        const auto reportCold = [&](const std::string &label, const BackdropPreviewRequest &request, double target) {
            const std::clock_t start = std::clock();
            Bench::reportAtMost(label, seconds(request), "s", target);
            Bench::report("  its processor time, all cores together", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC, "s");
        };
        for (const int ratio : {1, 2}) {
            const auto picker = BackdropPreviewRequest::picker(style, {}, ratio);
            const std::string label = "the picker's map at pixel ratio " + std::to_string(ratio);
            reportCold(label + ", cold", picker, 3);
            Bench::reportAtMost(label + ", from the cache", seconds(picker), "s", 0.2);
        }
        reportCold("32,768 samples to a 16x16 map (the paper: 420 s)",
                   {.style = style, .tone = {.strength = BackdropPreviewRequest::strength}}, 30);
    }
    Bench::heading("Texture preview: all of the above");
    Bench::reportAtMost("peak memory", Bench::memoryMegabytes("VmHWM"), "MB", 500);
}
