// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// How well small folder icons are told from their siblings', in look 2 beside look 1. At these sizes neither has a glyph.
// The observer of templates had no part in the design.

#include "benchmarks/measure.h"
#include "benchmarks/observer/observer.h"
#include "benchmarks/observer/templates.h"
#include "textures/backdrop/styles.h"
#include "thumbnailer/folders/foldericon.h"

using namespace Scenery;
using namespace Scenery::Bench;

namespace
{

constexpr int parents = 20;
constexpr int siblings = 24;

/// For each parent, the icons of its subfolders.
using Families = std::vector<QList<QImage>>;

Families familiesIn(int look, BackdropStyle style, int size)
{
    Settings settings = Settings::defaults();
    settings.look = look;
    settings.style = style;
    Families families(parents);
    for (int parent = 0; parent < parents; ++parent) {
        for (int sibling = 0; sibling < siblings; ++sibling) {
            FolderIdentity folder;
            folder.seed = derive(hash("siblings", parent), sibling);
            families[parent].append(folderIcon(folder, settings, {}, size));
        }
    }
    return families;
}

double featureErrors(const QList<QImage> &icons, Vision vision, Seed seed)
{
    return Observer(icons, vision).recall(icons, seed).overall;
}

void compare(const Families &one, const Families &two, Vision vision)
{
    for (const auto &[observer, errors] : {std::pair{"features", &featureErrors}, {"templates", &templateErrors}}) {
        const auto percentWrong = [&](const Families &families) {
            double sum = 0;
            for (int parent = 0; parent < parents; ++parent) {
                sum += errors(families[parent], vision, parent);
            }
            return 100 * sum / parents;
        };
        const std::string label = std::string(nameOf(vision)) + ", by " + observer;
        const double before = percentWrong(one);
        report(label + ", look 1", before, "%");
        reportAtMost(label + ", look 2", percentWrong(two), "%", before);
    }
}

}

void Scenery::Bench::run(int, char **)
{
    for (const BackdropStyle style : allBackdropStyles) {
        for (const int size : {16, 22}) {
            heading("Folder icons in " + std::string(entryOf(style).name) + " at " + std::to_string(size)
                    + " px: errors among 24 siblings");
            const Families one = familiesIn(1, style, size);
            const Families two = familiesIn(2, style, size);
            for (const Vision vision : {Vision::Color, Vision::Greyscale, Vision::Deuteranopia}) {
                compare(one, two, vision);
            }
        }
    }
}
