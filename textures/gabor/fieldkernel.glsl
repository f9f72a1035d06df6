// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// The texture that shows data, from the FieldUniforms `given`. It follows gaborkernel.glsl, and needs driftAt().

/// A half of a Carriage, between the drift's points.
vec3 driftBetween(int layer, int part, int column, int row, Real right, float down)
{
    int top = given.drift[layer].firstRow + row;
    vec3 before = mix(driftAt(2 * column + part, top), driftAt(2 * column + part, top + 1), down);
    return mix(before, mix(driftAt(2 * column + 2 + part, top), driftAt(2 * column + 2 + part, top + 1), down), right);
}

/// `left` is the x of any pixel that lies between the same points of the drift.
Real textureAt(Real x, int left, int y, Real datum, Real orientation)
{
    Real value = saturate(datum);
    Real noise = 0.0f;
    if (given.driftCount == 0) {
        noise = gaborNoise(x, float(y), value, orientation);
    }
    int column = left / driftPitch;
    int row = y / driftPitch;
    Real right = x * (1.0f / float(driftPitch)) - float(column);
    float down = float(y) / float(driftPitch) - float(row);
    for (int layer = 0; layer < given.driftCount; ++layer) {
        Carriage carriage = Carriage(true, uint(given.drift[layer].key), driftBetween(layer, 0, column, row, right, down),
                                     driftBetween(layer, 1, column, row, right, down));
        noise = noise + given.drift[layer].weight * carriedNoise(x - carriage.x.z, float(y) - carriage.y.z, value, orientation, carriage);
    }
    return given.isIntensity != 0 ? transfer(noise, value) : noise;
}
