// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// The kernels' words (see common.glsl) as Highway vectors. Highway includes this once for each instruction set.
// Nothing here fuses or approximates, so every instruction set gives the same pixels.

#if defined(SCENERY_SIMDLANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef SCENERY_SIMDLANES_H
#undef SCENERY_SIMDLANES_H
#else
#define SCENERY_SIMDLANES_H
#endif

#include "textures/core/raster.h"
#include "textures/core/uniforms.h"

#include <hwy/highway.h>

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace Scenery::HWY_NAMESPACE
{

namespace hn = hwy::HWY_NAMESPACE;
using RealTag = hn::ScalableTag<float>;
using BitsTag = hn::RebindToUnsigned<RealTag>;
using IntTag = hn::RebindToSigned<RealTag>;
constexpr int laneCount = hn::MaxLanes(RealTag());

template<typename Tag>
struct Varying {
    Varying() = default;
    HWY_INLINE Varying(hn::Vec<Tag> vector)
        : lanes(vector)
    {
    }
    HWY_INLINE Varying(hn::TFromD<Tag> value)
        : lanes(hn::Set(Tag(), value))
    {
    }

    hn::Vec<Tag> lanes;
};

using Real = Varying<RealTag>;
using Bits = Varying<BitsTag>;

// clang-format off
HWY_INLINE Real operator+(Real a, Real b) { return hn::Add(a.lanes, b.lanes); }
HWY_INLINE Real operator-(Real a, Real b) { return hn::Sub(a.lanes, b.lanes); }
HWY_INLINE Real operator*(Real a, Real b) { return hn::Mul(a.lanes, b.lanes); }
HWY_INLINE Real operator/(Real a, Real b) { return hn::Div(a.lanes, b.lanes); }
HWY_INLINE Real min(Real a, Real b) { return hn::Min(a.lanes, b.lanes); }
HWY_INLINE Real max(Real a, Real b) { return hn::Max(a.lanes, b.lanes); }
HWY_INLINE Real abs(Real a) { return hn::Abs(a.lanes); }
HWY_INLINE Real sqrt(Real a) { return hn::Sqrt(a.lanes); }
HWY_INLINE Real floor(Real a) { return hn::Floor(a.lanes); }
HWY_INLINE Real roundEven(Real a) { return hn::Round(a.lanes); }
HWY_INLINE bool anyPositive(Real a) { return !hn::AllFalse(RealTag(), hn::Gt(a.lanes, hn::Zero(RealTag()))); }

HWY_INLINE Bits operator+(Bits a, Bits b) { return hn::Add(a.lanes, b.lanes); }
HWY_INLINE Bits operator*(Bits a, Bits b) { return hn::Mul(a.lanes, b.lanes); }
HWY_INLINE Bits operator^(Bits a, Bits b) { return hn::Xor(a.lanes, b.lanes); }
HWY_INLINE Bits operator&(Bits a, Bits b) { return hn::And(a.lanes, b.lanes); }
HWY_INLINE Bits operator>>(Bits a, int count) { return hn::ShiftRightSame(a.lanes, count); }

HWY_INLINE Bits toBits(Real a) { return hn::BitCast(BitsTag(), hn::ConvertInRangeTo(IntTag(), a.lanes)); }
HWY_INLINE Real toReal(Bits a) { return hn::ConvertTo(RealTag(), hn::BitCast(IntTag(), a.lanes)); }

HWY_INLINE Real laneNumbers() { return hn::Iota(RealTag(), 0); }
HWY_INLINE Real load(const float *from, int count) { return hn::LoadN(RealTag(), from, count); }
HWY_INLINE void store(Real a, float *to, int count) { hn::StoreN(a.lanes, RealTag(), to, count); }
HWY_INLINE void store(Bits a, std::uint32_t *to, int count) { hn::StoreN(a.lanes, BitsTag(), to, count); }
// clang-format on

/// The x of each lane's entry in a table.
HWY_INLINE Real lookUp(const Triple *table, Real index)
{
    constexpr float floatsPerEntry = sizeof(Triple) / static_cast<float>(sizeof(float));
    return hn::GatherIndex(RealTag(), &table->x, hn::ConvertInRangeTo(IntTag(), (index * floatsPerEntry).lanes));
}

#include "textures/core/lanes.inc"

}
HWY_AFTER_NAMESPACE();

#endif
