// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"
#include "textures/backdrop/backdrop.h"
#include "widgets/canvas.h"

namespace Scenery
{

/**
 * One run of the seen/not-seen experiment of "Rendering recognizably unique textures": the targets are shown one by one,
 * and then again, shuffled among as many new pictures. The seed decides all pictures and their order.
 */
struct MemoryRun {
    struct Material {
        /// Solid colors from a style's palettes are the control.
        enum class Kind { Icons, Backdrops, Colors };

        Kind kind = Kind::Icons;
        BackdropStyle style = {};

        /// In the table of answers, and for people.
        QByteArray name() const;
        QString title() const;
    };

    /// Icons, the backdrops of each style, and the control.
    static std::vector<Material> materials();

    static constexpr int targetCount = 15;
    static constexpr int trialCount = 2 * targetCount;
    static constexpr int exposureMilliseconds = 5000;

    struct Answer {
        bool seen = false;
        qint64 milliseconds = 0;
    };

    MemoryRun(Material runMaterial, Seed runSeed);
    /// The experiment as it was published: paper backdrops and solid colors, in random order.
    static std::vector<MemoryRun> published(Seed session);

    /// Pictures are numbered from 0, and the first targetCount are the targets.
    Canvas::Painter painterOf(int picture) const;
    /// The targets that were called seen, or the new pictures that were.
    int hits() const;
    int falseAlarms() const;
    /// The result in a sentence.
    QString summary() const;

    Material material;
    Seed seed;
    /// The picture of each trial.
    std::vector<int> order;
    /// The runs of one sitting share a session, and are numbered from 1 in it.
    Seed session;
    int part = 1;
    std::vector<Answer> answers;
};

/// The paper's control: a color from a paper's palette. The lightest, which all look alike, are less likely than they are in a paper.
Rgb controlColor(Seed seed, const TextureLook &look, const Tone &tone);

/// A row for each answer.
QByteArray answersCsv(const std::vector<MemoryRun> &runs);

}
