// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/drawing/path.h"

#include <string_view>

namespace Scenery::Grammar::Rules
{

// The small languages of SVG's attributes. Qt keeps its own readers of them private. Each throws an Error that has no place.

Path parsePathData(std::string_view text);
Transform parseTransform(std::string_view text);
std::vector<double> parseNumbers(std::string_view text);

}
