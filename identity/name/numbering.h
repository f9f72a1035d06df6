// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "identity/name/words.h"

#include <cstdint>
#include <optional>

namespace Scenery
{

/// The numbers, dates and digests among the words as one number, for NameSeeds::number. Nothing if there are none.
std::optional<std::uint64_t> numberOf(const QList<Word> &words);

}
