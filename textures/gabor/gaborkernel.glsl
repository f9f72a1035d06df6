// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Random-phase Gabor noise, from the GaborBlock `given.noise`. textures/core/common.glsl explains the language.

/// 2 to the power x, for x from 0 to 8: a short series for the sixteenth root, squared four times.
Real powerOfTwo(Real x)
{
    Real t = x * (0.69314718f / 16.0f);
    Real power = 1.0f + t * (1.0f + t * (0.5f + t * (1.0f / 6.0f + t * (1.0f / 24.0f))));
    for (int i = 0; i < 4; ++i) {
        power = power * power;
    }
    return power;
}

Bits cellKey(Real cell, float period, int key)
{
    return scramble(toBits(period > 0.0f ? wrap(cell, period) : cell) + uint(key));
}

Real envelope(Real squaredDistance)
{
    Real w = max(1.0f - squaredDistance * (1.0f / (gaborRadius * gaborRadius)), 0.0f);
    return w * (envelopeA + w * w * (envelopeB + envelopeC * w));
}

/// A unit vector across stripes that run at this angle. y points down.
vec3 across(Real turns)
{
    return vec3(sine(turns), cosine(turns), 0.0f);
}

/// How a flow has carried the impulses here. The z of `x` and `y` say how far, and their other parts are the rows of the matrix
/// that takes a step among the impulses to a step in the picture. The key picks a set of impulses.
struct Carriage {
    bool moves;
    uint key;
    vec3 x;
    vec3 y;
};

Carriage atRest()
{
    return Carriage(false, 0u, vec3(1.0f, 0.0f, 0.0f), vec3(0.0f, 1.0f, 0.0f));
}

/// The wave among the impulses that shows as `wave` in the picture. So a flow neither stretches nor turns the stripes.
vec3 unstrained(vec3 wave, Carriage carriage)
{
    return carriage.moves ? carriage.x * wave.x + carriage.y * wave.y : wave;
}

/// One impulse's Gabor kernel, at the offset `from` its cell's corner. Frequencies are in cycles per cell.
Real impulse(Bits bits, vec3 from, Real frequency, Real orientation, vec3 oriented, Carriage carriage)
{
    Real dx = from.x - share(bits, 0);
    Real dy = from.y - share(bits, 1);
    vec3 wave = oriented;
    if (given.noise.spread > 0.0f) {
        wave = unstrained(across(orientation + (share(bits, 3) - 0.5f) * (0.5f * given.noise.spread)) * frequency, carriage);
    }
    Real square = dx * dx + dy * dy;
    Real turns = dx * wave.x + dy * wave.y;
    if (given.noise.layers > 1) {
        Bits more = stir(bits);
        Real dz = from.z - share(more, 0);
        Real rise = (2.0f * share(more, 1) - 1.0f) * given.noise.spread;
        square = square + dz * dz;
        turns = turns * sqrt(1.0f - rise * rise) + dz * rise * frequency;
    }
    return envelope(square) * cosine(turns + share(bits & uint(given.noise.phaseMask), 2));
}

Real levelNoise(int level, Real x, Real y, Real cyclesPerPixel, Real orientation, Carriage carriage)
{
    GaborLevel grid = given.noise.levels[level];
    vec3 point = vec3(x, y, 0.0f) * grid.cellsPerPixel + everywhere(grid.corner);
    vec3 first = vec3(floor(point.x - gaborRadius), floor(point.y - gaborRadius), floor(point.z - gaborRadius));
    Real frequency = cyclesPerPixel * (1.0f / grid.cellsPerPixel);
    vec3 oriented = unstrained(across(orientation) * frequency, carriage);
    Bits columnKeys[4];
    for (int column = 0; column < 4; ++column) {
        columnKeys[column] = cellKey(first.x + float(column), grid.period, grid.keyX);
    }
    Real sum = 0.0f;
    for (int layer = 0; layer < given.noise.layers; ++layer) {
        Real z = first.z + float(layer);
        Bits layerKey = given.noise.layers > 1 ? cellKey(z, 0.0f, grid.keyZ) : Bits(0u);
        for (int row = 0; row < 4; ++row) {
            Bits rowKey = cellKey(first.y + float(row), grid.period, grid.keyY) + layerKey + carriage.key;
            for (int column = 0; column < 4; ++column) {
                vec3 from = vec3(point.x - first.x - float(column), point.y - first.y - float(row), point.z - z);
                sum = sum + impulse(stir(rowKey + columnKeys[column]), from, frequency, orientation, oriented, carriage);
            }
        }
    }
    return sum;
}

/**
 * The noise at the pixel (x, y), for a value from 0 to 1. The frequency is exactly the value's; only the impulses come from the
 * two nearest levels. Their weights are a sine and a cosine, which keeps the variance, so nothing tears or pops.
 */
Real carriedNoise(Real x, Real y, Real value, Real orientation, Carriage carriage)
{
    Real octave = value * given.noise.octaves;
    Real frequency = given.noise.leastFrequency * powerOfTwo(octave);
    Real sum = 0.0f;
    for (int level = 0; level < given.noise.levelCount; ++level) {
        Real nearness = 1.0f - abs(octave - given.noise.levels[level].octave);
        if (anyPositive(nearness)) {
            sum = sum + sine(0.25f * max(nearness, 0.0f)) * levelNoise(level, x + 0.5f, y + 0.5f, frequency, orientation, carriage);
        }
    }
    return sum * given.noise.gain;
}

Real gaborNoise(Real x, Real y, Real value, Real orientation)
{
    return carriedNoise(x, y, value, orientation, atRest());
}

/// The cubic spline decay whose mean over the noise is the value. Its slope is never above 1.
Real transfer(Real noise, Real value)
{
    Real position = value * float(transferSteps);
    Real index = min(floor(position), float(transferSteps - 1));
    Real entry = mix(lookUp(given.noise.transfer, index), lookUp(given.noise.transfer, index + 1.0f), position - index);
    Real inverseGamma = (1.0f - entry) / max(entry, 1e-6f);
    return ease(1.0f - abs(noise) * inverseGamma) / max(1.5f * inverseGamma, 1.0f);
}
