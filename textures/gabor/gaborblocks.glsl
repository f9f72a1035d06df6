// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

/// A kernel's radius in cells. With one impulse in each cell, 4 by 4 cells hold all that reach a point.
const float gaborRadius = 1.5f;
/// The envelope is w (a + w^2 (b + c w)) for w = 1 - r^2: within 0.012 of a Gaussian that is cut at 5% and lowered to end at 0.
const float envelopeA = 0.19f;
const float envelopeB = 0.55f;
const float envelopeC = 0.26f;

const int mostGaborLevels = 10;
const int transferSteps = 64;

/// A grid of impulses that is fixed in the data, with cells whose size is a power of two.
BLOCK GaborLevel
{
    float cellsPerPixel;
    /// This level alone is used where the frequency is so many octaves above the least.
    float octave;
    /// After so many cells the grid repeats, or never if 0.
    float period;
    /// The picture's corner in cells. The whole part is folded into the keys, so that floats suffice at any zoom.
    int keyX;
    int keyY;
    int keyZ;
    Triple corner;
};

BLOCK GaborBlock
{
    int levelCount;
    /// 1 for a flat noise, and 4 for a solid one.
    int layers;
    float spread;
    /// The bits of a hash that make an impulse's phase, which is its third byte.
    int phaseMask;
    /// In cycles per pixel at the value 0, and the octaves from there to the value 1.
    float leastFrequency;
    float octaves;
    /// Brings the variance to 1.
    float gain;
    GaborLevel levels[mostGaborLevels];
    /// x is gamma / (1 + gamma), for evenly spaced values.
    Triple transfer[transferSteps + 1];
};

/// A drift is given at points so many pixels apart. No SIMD vector is longer, so its lanes lie between the same four points.
const int driftPitch = 16;
const int mostDriftLayers = 2;

BLOCK DriftLayer
{
    float weight;
    int key;
    /// Where the layer starts among the rows of points.
    int firstRow;
};

BLOCK FieldUniforms
{
    int isIntensity;
    /// 0 for a noise at rest.
    int driftCount;
    DriftLayer drift[mostDriftLayers];
    GaborBlock noise;
};

const int flowWaves = 5;

BLOCK FlowUniforms
{
    /// From one pixel to the next, as a share of the tile.
    float pixel;
    float orientation;
    float swirl;
    float valueSwing;
    /// The noise's level along which the ink runs: 0 gives lines, and more gives strokes and dots on the crests.
    float inkLevel;
    float inkGain;
    float coverage;
    /// The opacity of a second ink, in the noise's troughs.
    float troughOpacity;
    /// Their three channels vary orientation, value and color.
    Wave waves[flowWaves];
    Triple ground[2];
    Triple ink[2];
    Triple troughInk;
    GaborBlock noise;
};
