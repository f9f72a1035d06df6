// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <cstdint>
#include <span>

namespace Scenery
{

/// How much opaque pixels draw the eye, in units of L*a*b*: the spread of their colors around the mean, plus half their mean chroma.
double loudness(std::span<const std::uint32_t> pixels);

}
