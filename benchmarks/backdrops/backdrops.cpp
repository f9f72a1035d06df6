// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Kujala and Lukka's comparison of backdrops with solid colors, for a simulated observer, and each look's loudness and mud.
// Arguments: a style (paper by default), and a file for a picture of up to 50 of the newest look's pairs that were confused.

#include "benchmarks/backdrops/recall.h"
#include "benchmarks/measure.h"
#include "benchmarks/observer/observer.h"
#include "benchmarks/observer/pairsheet.h"
#include "tests/textures/colors.h"
#include "textures/backdrop/styles.h"
#include "textures/core/parallel.h"
#include "textures/core/texturelook.h"
#include "thumbnailer/look/look.h"

#include <cstdio>

using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

constexpr int backdrops = 1000;
/// The fragments in practice, and in the trials.
constexpr int attempts = 400;
constexpr int fragmentSide = 128;
/// A backdrop is known from so many fragments: far less than a window shows of it.
constexpr int knownFragments = 2;
enum Round { Practice = knownFragments, Trial, RoundCount };

/// For each round, a fragment of each backdrop.
using Fragments = std::array<QList<QImage>, RoundCount>;

Fragments textureFragments(BackdropStyle style, const TextureLook &look)
{
    Fragments fragments;
    for (int round = 0; round < RoundCount; ++round) {
        fragments[round].resize(round < knownFragments ? backdrops : attempts);
        const std::span<QImage> pictures(fragments[round].data(), fragments[round].size());
        parallelRows(fragments[round].size(), 1, [&](int i, int) {
            Random random(derive(i, round));
            pictures[i] = QImage(fragmentSide, fragmentSide, QImage::Format_RGB32);
            renderBackdrop({style, Seed(i), {}, &look}, {1, 1, random.integer(0, 9999), random.integer(0, 9999)}, {},
                           rasterOf(pictures[i]));
        });
    }
    return fragments;
}

Fragments solidFragments(const TextureLook &look)
{
    Random random(1);
    QList<QImage> solids;
    for (int i = 0; i < backdrops; ++i) {
        const Palette palette = makePalette(look.palette, i, {random.uniform(), random.uniform(), random.uniform(), random.uniform()});
        const auto &half = random.chance(0.5) ? palette.near : palette.far;
        solids.emplace_back(fragmentSide, fragmentSide, QImage::Format_RGB32)
            .fill(toPixel(toned(look.tones, half[random.integer(0, 3)], {})));
    }
    Fragments fragments;
    fragments[0] = solids;
    fragments[Practice] = fragments[Trial] = solids.first(attempts);
    return fragments;
}

std::vector<Impression> impressions(const Fragments &fragments, int round, Vision vision)
{
    std::vector<Impression> result(fragments[round].size());
    parallelRows(result.size(), 1, [&](int i, int) {
        Random random(derive(i, RoundCount + round));
        result[i] = impressionOf(fragments[round][i], vision, round < knownFragments ? Lapse() : Lapse::drawn(random));
    });
    return result;
}

Sightings sightings(const Fragments &fragments, Vision vision)
{
    std::vector<Impression> known = impressions(fragments, 0, vision);
    for (int round = 1; round < knownFragments && !fragments[round].isEmpty(); ++round) {
        const std::vector<Impression> more = impressions(fragments, round, vision);
        const auto average = [round](double mean, double next) { return mean + (next - mean) / (round + 1); };
        for (int i = 0; i < backdrops; ++i) {
            for (std::size_t cue = 0; cue < cues.size(); ++cue) {
                std::ranges::transform(known[i][cue], more[i][cue], known[i][cue].begin(), average);
            }
        }
    }
    return {known, impressions(fragments, Practice, vision), impressions(fragments, Trial, vision)};
}

double percentWrong(const std::vector<int> &picked)
{
    int next = 0;
    return 100.0 * std::ranges::count_if(picked, [&](int pick) { return pick != next++; }) / picked.size();
}

void saveConfusions(const Fragments &fragments, const std::vector<int> &picked, const char *path)
{
    Pairs confused;
    for (int i = 0; i < attempts; ++i) {
        if (picked[i] != i) {
            confused.append({fragments[Trial][i], fragments[0][picked[i]]});
        }
    }
    savePairSheet(confused, QString::fromLocal8Bit(path));
}

void measureColors(const std::string &title, const BackdropDesign &design, const QList<QImage> &light)
{
    heading(title + ": colors");
    std::vector<double> levels(light.size());
    std::ranges::transform(light, levels.begin(), Testing::loudnessOf);
    report("loudness on Breeze, median", quantile(levels, 0.5), "");
    report("loudness on Breeze, where the loudest tenth begins", quantile(levels, 0.9), "");
    report("loudness on Breeze, the loudest", quantile(levels, 1), "");
    int muddy = 0;
    QImage dark(fragmentSide, fragmentSide, QImage::Format_RGB32);
    for (Seed seed = 0; seed < backdrops; ++seed) {
        renderBackdrop({design.style, seed, {}, design.look}, {}, Tone::breeze(true), rasterOf(dark));
        muddy += Testing::mudShare(dark) > 0.1 ? 1 : 0;
    }
    report("over a tenth brown or olive on Breeze Dark", 100.0 * muddy / backdrops, "%");
}

void measureLook(BackdropStyle style, const Look &look, const char *confusions)
{
    const std::string name(entryOf(style).name);
    const std::string title = "Look " + std::to_string(look.number) + ", " + name;
    const Fragments textures = textureFragments(style, look.textures);
    const Fragments solids = solidFragments(look.textures);
    measureColors(title, {style, 0, {}, &look.textures}, textures.front());
    const auto compare = [&](Vision vision, const Sightings &seen, const Sightings &seenSolid, std::span<const Cue> used) {
        heading(title + ": a simulated observer's errors on fragments, among 1,000, " + nameOf(vision));
        const double errors = percentWrong(picks(seen, used));
        const double baseline = percentWrong(picks(seenSolid, used));
        report(name, errors, "%");
        report("solid colors", baseline, "%");
        reportAtMost(name + " over solid colors", errors / baseline, "x", 0.2);
    };

    const Sightings seen = sightings(textures, Vision::Color);
    const Sightings seenSolid = sightings(solids, Vision::Color);
    compare(Vision::Color, seen, seenSolid, cues);
    for (const Cue cue : cues) {
        report("  " + name + " by " + nameOf(cue) + " alone", percentWrong(picks(seen, std::array{cue})), "%");
    }
    // The icons' observer looks for each shape where it last saw it, and cannot make out fine ones.
    for (const auto &[label, set] : {std::pair{name, &textures}, {"solid colors", &solids}}) {
        report("  " + label + " by the icons' observer", 100 * Observer(set->front(), Vision::Color).recall(set->back(), 1).overall, "%");
    }
    compare(Vision::Greyscale, seen, seenSolid, std::span(cues).subspan(1));
    compare(Vision::Deuteranopia, sightings(textures, Vision::Deuteranopia), sightings(solids, Vision::Deuteranopia), cues);
    if (confusions) {
        saveConfusions(textures, picks(seen, cues), confusions);
    }
}

}

void Scenery::Bench::run(int argc, char **argv)
{
    const std::string name = argc > 1 ? argv[1] : std::string(backdropStyles.front().name);
    const auto style = std::ranges::find(backdropStyles, name, &StyleEntry::name);
    if (style == backdropStyles.end()) {
        std::fprintf(stderr, "Usage: bench-backdrops [%s [CONFUSIONS.png]]\n", qPrintable(backdropStyleNames().join(u'|')));
        std::exit(2);
    }
    for (const Look &look : allLooks()) {
        measureLook(static_cast<BackdropStyle>(style - backdropStyles.begin()), look, argc > 2 ? argv[2] : nullptr);
    }
}
