// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

const int basisNoise = 0;
const int basisTurbulence = 1;
const int basisPyramid = 2;
const int basisCone = 3;
const int basisSaw = 4;
const int basisTriangle = 5;
const int basisStripe = 6;
const int basisGrid = 7;

const int combinerBand = 0;
const int combinerBlend = 1;
const int combinerRamp = 2;

const int wavesPerBasis = 6;
const int mostPasses = 3;
/// Each pass has two textures, and the last one is the offset texture.
const int offsetTexture = 2 * mostPasses;

/// A basis texture, and how it lies in the tile.
BLOCK PaperTexture
{
    int basis;
    /// A grid's cells along each side, and the key to their values.
    float cells;
    int salt;
    /// 1 over the width of a jump along s and t, in cells. At 1, a grid is smooth.
    float steepS;
    float steepT;
    /// The texture's coordinates are s.x u + s.y v + s.z and likewise t, where u and v run from 0 to 1 across the tile.
    Triple s;
    Triple t;
    Wave waves[wavesPerBasis];
};

/// A step in one of a pass's two fields.
BLOCK PaperEdge
{
    float level;
    /// The change in the field over which the step rises: 1 over the paper's gain.
    float softness;
};

BLOCK PaperPass
{
    int combiner;
    float opacity;
    /// Half the width of a band: a part in the field's units, and a part in samples.
    float bandWidth;
    float lineWidth;
    /// The band comes again after this change in the field.
    float bandPeriod;
    /// The offset matrix: its rows, applied to the offset texture, move u and v.
    Triple offsetU;
    Triple offsetV;
    Triple directions[2];
    PaperEdge edges[2];
    Triple colors[3];
};

BLOCK PaperUniforms
{
    /// From one sample to the next, as a share of the tile.
    float stepU;
    float stepV;
    /// Along each side of a pixel.
    int samples;
    int passCount;
    int hasOffset;
    PaperTexture textures[offsetTexture + 1];
    PaperPass passes[mostPasses];
};
