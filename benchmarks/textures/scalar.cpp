// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "benchmarks/textures/scalar.h"

#include <algorithm>
#include <cmath>

namespace Scenery::Scalar
{
namespace
{

using Real = float;
using Bits = std::uint32_t;
constexpr int laneCount = 1;

using std::abs, std::floor, std::sqrt;

// clang-format off
Real min(Real a, Real b) { return a < b ? a : b; }
Real max(Real a, Real b) { return a > b ? a : b; }
Real roundEven(Real a) { return std::rint(a); }
bool anyPositive(Real a) { return a > 0; }
Bits toBits(Real a) { return static_cast<int>(a); }
Real toReal(Bits a) { return static_cast<int>(a); }
Real laneNumbers() { return 0; }
Real load(const float *from, int) { return *from; }
template<typename Value> void store(Value a, Value *to, int) { *to = a; }
Real lookUp(const Triple *table, Real index) { return table[static_cast<int>(index)].x; }
Bits gather(const std::uint32_t *words, Bits index) { return words[index]; }
// clang-format on

#include "textures/core/lanes.inc"
#include "textures/gabor/fieldrows.inc"
#include "textures/gabor/surfacerows.inc"

struct PaperKernel {
    const PaperUniforms &given;
#include "textures/paper/paperkernel.glsl"
};

}

[[gnu::flatten]] void paintPaper(const PaperUniforms &paper, PixelSize tile, const Raster &target)
{
    drawTile(PaperKernel{paper}, tile, 0, 0, target);
}

[[gnu::flatten]] void paintField(const FieldUniforms &uniforms, const GaborFields &fields, float *texture)
{
    drawField(uniforms, fields, 0, fields.size.height, texture);
}

[[gnu::flatten]] void paintSurface(const SurfaceUniforms &uniforms, const Isosurface &surface, int top, const Raster &part)
{
    drawSurface(uniforms, surface, top, part);
}

}
