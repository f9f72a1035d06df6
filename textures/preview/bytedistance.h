// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <cstdint>

namespace Scenery::Preview
{

/// The widest vector that byteDistance() uses, in bytes.
constexpr int byteBlock = 64;

/// The sum of the absolute differences, in the best instruction set that the machine has. @p length is a multiple of byteBlock.
int byteDistance(const std::uint8_t *one, const std::uint8_t *other, int length);

}
