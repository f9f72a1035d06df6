// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/random.h"

#include <optional>

namespace Scenery
{

/// All that an icon knows of a name.
struct NameSeeds {
    /// From the first word that means something. Decides the root generator, the silhouette and the main hue.
    Seed clan = 0;
    /// From all the words that are not version marks. Decides the children and the second color.
    Seed family = 0;
    /// From every byte. Decides the fine part of the mutation.
    Seed variant = 0;

    /// The variant of the name without its last number, and that number. Together they decide the bold part of the
    /// mutation, so that the files of a numbered series differ by construction and not just by luck.
    Seed series = 0;
    std::uint64_t serial = 0;
    /// The zeros in front of the number, which tell "09" from "9".
    int padding = 0;
    /// From the numbers, months and digests besides that number, such as the rest of a date.
    Seed numbering = 0;

    // A look that is data shows each of the following by a thing of its own.

    /// From the last word that means something, as its clan's seed would be if it stood first.
    std::optional<Seed> companion = {};
    /// All the numbers in one. It grows by a step that shares no factor with 12 or 7 from one number, day, month or year to the next.
    std::optional<std::uint64_t> number = {};
    /// From words such as "final", and from what tools add. The commonest words have the first numbers.
    std::optional<std::uint64_t> mark = {};
    /// Like `series`, but blind to case, and how the name is written: in small letters, with a capital, in capitals or mixed.
    Seed foldedSeries = 0;
    int casing = 0;

    bool operator==(const NameSeeds &) const = default;
};

}
