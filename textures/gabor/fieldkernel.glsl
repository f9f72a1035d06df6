// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// The texture that shows data, from the FieldUniforms `given`. It follows gaborkernel.glsl.

Real textureAt(Real x, Real y, Real datum, Real orientation)
{
    Real value = saturate(datum);
    Real noise = gaborNoise(x, y, value, orientation);
    return given.isIntensity != 0 ? transfer(noise, value) : noise;
}
