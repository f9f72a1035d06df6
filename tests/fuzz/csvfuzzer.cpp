// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/csv.h"
#include "support/error.h"

using namespace Scenery;

/// A file is refused with a message, or gives a whole rectangle of finite numbers.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    try {
        const CsvGrid grid = csvGrid(parseCsv({data, static_cast<qsizetype>(size)}, QStringLiteral("fuzz.csv")));
        if (std::ssize(grid.values) != grid.width * grid.height
            || !std::ranges::all_of(grid.values, [](double value) { return std::isfinite(value); })) {
            std::abort();
        }
    } catch (const Error &) {
        return 0;
    }
    return 0;
}
