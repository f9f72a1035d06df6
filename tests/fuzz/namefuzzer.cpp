// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "identity/name/nameidentity.h"
#include "support/bytes.h"
#include "thumbnailer/icons/iconsource.h"

using namespace Scenery;

/// Any bytes survive the trip through a string, and give an icon that is not blank.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    const QByteArrayView bytes(data, static_cast<qsizetype>(size));
    const QString name = fromBytes(bytes);
    constexpr int side = 16;
    for (const Look &look : allLooks()) {
        std::array<std::uint32_t, std::size_t{side} * side> pixels = {};
        look.grammar.grow(identify(name, look.vocabulary).seeds, {})->paint(pixels.data(), side, {});
        if (toBytes(name) != bytes || std::ranges::max(pixels) == 0) {
            std::abort();
        }
    }
    return 0;
}
