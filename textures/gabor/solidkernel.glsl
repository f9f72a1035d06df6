// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Isotropic Gabor noise at any point in space, from the SurfaceUniforms `given`. It follows gaborkernel.glsl.

/// 1 if a is greater than b, and otherwise 0. Lanes cannot branch, so they multiply by this.
Real isAbove(Real a, Real b)
{
    return saturate((a - b) * 1e20f);
}

/// One grid's noise. A kernel reaches one cell far, so that 27 cells suffice. The sum of so few is near zero too often for a
/// normal distribution, and too seldom if it is divided by its own deviation at each point. A fifth of the mean power mends that.
Real solidLevel(vec3 point, Real frequency, Bits key)
{
    vec3 first = vec3(floor(point.x) - 1.0f, floor(point.y) - 1.0f, floor(point.z) - 1.0f);
    Real sum = 0.0f;
    const float meanPower = 0.335f;
    Real power = 0.0f;
    for (int layer = 0; layer < 3; ++layer) {
        Bits layerKey = scramble(toBits(first.z + float(layer)) + key);
        for (int row = 0; row < 3; ++row) {
            Bits rowKey = scramble(toBits(first.y + float(row)) + layerKey);
            for (int column = 0; column < 3; ++column) {
                Bits place = stir((toBits(first.x + float(column)) + rowKey) * 0x9E3779B1u);
                Bits turn = stir(place);
                vec3 from = vec3(point.x - first.x - float(column) - share(place, 0), point.y - first.y - float(row) - share(place, 1),
                                 point.z - first.z - float(layer) - share(place, 2));
                Real rise = 2.0f * share(turn, 0) - 1.0f;
                vec3 level = across(share(turn, 1));
                Real along = (from.x * level.x + from.y * level.y) * sqrt(1.0f - rise * rise) + from.z * rise;
                Real weight = envelope(dot(from, from) * (gaborRadius * gaborRadius));
                sum = sum + weight * cosine(along * frequency + share(turn, 2));
                power = power + weight * weight;
            }
        }
    }
    return sum / sqrt(0.5f * mix(power, meanPower, 0.2f));
}

/// As gaborNoise(), this blends the two nearest grids. Here each lane finds its own two, since neighboring rays can end far apart.
Real solidNoise(vec3 point, Real value, Real cyclesPerPixel)
{
    Real octave = given.firstOctave + value * given.noise.octaves;
    Real level = floor(octave);
    Real cellsPerPixel = given.cellsPerPixel;
    for (int i = 0; float(i) < given.noise.octaves; ++i) {
        cellsPerPixel = cellsPerPixel * (1.0f + isAbove(level, float(i) + 0.5f));
    }
    Real sum = 0.0f;
    for (int finer = 0; finer < 2; ++finer) {
        Bits key = scramble(toBits(level) + uint(given.key) + uint(finer));
        Real weight = cosine(0.25f * (octave - level - float(finer)));
        sum = sum + weight * solidLevel(point * cellsPerPixel, cyclesPerPixel / cellsPerPixel, key);
        cellsPerPixel = cellsPerPixel * 2.0f;
    }
    return sum;
}
