// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// A voxel's height is its mean less the level, in deviations. Rays gather noise between these two heights, and end at the upper one.
const float shellBottom = -2.5f;
const float shellTop = 2.0f;
/// A height is stored in 16 bits, from minus this to plus this.
const float mostHeight = 64.0f;
/// Blocks of so many voxels a side know how far the nearest shell is.
const int blockVoxels = 4;

/// The optical depth of full density over one deviation of the surface's place.
const float depthPerDeviation = 1.1f;
/// In a shell that is many wavelengths thick, the noise would average out. So a deviation counts as at most so many wavelengths.
const float mostWavelengthsPerDeviation = 0.25f;

/// Places are in voxels, lengths are in pixels of the full picture, and directions are along the volume's axes.
BLOCK SurfaceUniforms
{
    /// Where the first pixel's ray passes, and what the next column, the next row and a length of 1 along the ray add to that.
    Triple origin;
    Triple right;
    Triple down;
    Triple forward;
    /// The greatest place, and the sides of a voxel.
    Triple last;
    Triple voxel;
    Triple light;
    Triple eye;
    Triple background;
    Triple body;
    /// The noise's colors, from coarse to fine.
    Triple inks[3];
    /// From one row and from one slice to the next, for voxels and for blocks, and where the words of each kind start.
    int voxelRow;
    int voxelSlice;
    int blockRow;
    int blockSlice;
    int firstLook;
    int firstBlock;
    float shortestSide;
    /// The coarsest grid of impulses, its key, and the octaves by which the least frequency is finer than it.
    float cellsPerPixel;
    int key;
    float firstOctave;
    /// Without the noise, a sample has the noise's mean.
    int hasNoise;
    GaborBlock noise;
};
