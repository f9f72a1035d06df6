// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "benchmarks/backdrops/impression.h"

#include <span>

namespace Scenery::Bench
{

/// What a simulated observer has seen of a set of backdrops. Entry i of each list comes from backdrop i.
struct Sightings {
    /// Each backdrop as it is.
    std::vector<Impression> known;
    /// Fragments, badly remembered, of the first backdrops. They teach the observer which of its impressions to trust.
    std::vector<Impression> practice;
    /// Other such fragments, which it must find among all the backdrops.
    std::vector<Impression> trials;
};

/// For each trial, the backdrop that the observer picks: the nearest by Mahalanobis distance, under the errors made in practice.
std::vector<int> picks(const Sightings &sightings, std::span<const Cue> used);

}
