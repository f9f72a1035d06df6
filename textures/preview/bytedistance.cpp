// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/bytedistance.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "textures/preview/bytedistance.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace Scenery::Preview::HWY_NAMESPACE
{

namespace hn = hwy::HWY_NAMESPACE;

int sumOfDifferences(const std::uint8_t *one, const std::uint8_t *other, int length)
{
#if HWY_TARGET == HWY_SCALAR
    int sum = 0;
    for (int at = 0; at < length; ++at) {
        sum += one[at] > other[at] ? one[at] - other[at] : other[at] - one[at];
    }
    return sum;
#else
    const hn::CappedTag<std::uint8_t, byteBlock> bytes;
    const hn::Repartition<std::uint64_t, decltype(bytes)> words;
    auto sums = hn::Zero(words);
    for (int at = 0; at < length; at += static_cast<int>(hn::Lanes(bytes))) {
        sums = hn::Add(sums, hn::SumsOf8AbsDiff(hn::LoadU(bytes, one + at), hn::LoadU(bytes, other + at)));
    }
    return static_cast<int>(hn::ReduceSum(words, sums));
#endif
}

}
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace Scenery::Preview
{

HWY_EXPORT(sumOfDifferences);

int byteDistance(const std::uint8_t *one, const std::uint8_t *other, int length)
{
    return HWY_DYNAMIC_DISPATCH(sumOfDifferences)(one, other, length);
}

}
#endif
