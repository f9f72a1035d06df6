// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Casts a ray at an uncertain isosurface, from the SurfaceUniforms `given`. It follows solidkernel.glsl, and reads the words of an
// Isosurface with wordAt().

/// The first of the eight voxels around a place, and how far the place is toward the others.
struct Cell {
    Bits index;
    vec3 within;
};

struct Height {
    Real value;
    /// For each voxel along the axes.
    vec3 rise;
};

/// The outward normal, which need not have the length 1, and the value that sets the frequency.
struct Look {
    vec3 normal;
    Real value;
};

vec3 placeOn(vec3 start, Real travel)
{
    vec3 place = start + everywhere(given.forward) * travel;
    return vec3(min(max(place.x, 0.0f), given.last.x), min(max(place.y, 0.0f), given.last.y), min(max(place.z, 0.0f), given.last.z));
}

Cell cellAt(vec3 place)
{
    vec3 first = vec3(floor(place.x), floor(place.y), floor(place.z));
    return Cell(toBits(first.x) + toBits(first.y) * uint(given.voxelRow) + toBits(first.z) * uint(given.voxelSlice), place + first * -1.0f);
}

/// The height between a voxel and the next along x, and their difference.
vec3 heightAlongRow(Bits index, Real within)
{
    Bits pair = wordAt(index);
    Real low = toReal(pair & 0xFFFFu);
    Real rise = toReal(pair >> 16) - low;
    return vec3(low + rise * within, rise, 0.0f);
}

/// Likewise in a slice, with the difference along y last.
vec3 heightInSlice(Bits index, vec3 within)
{
    vec3 low = heightAlongRow(index, within.x);
    vec3 high = heightAlongRow(index + uint(given.voxelRow), within.x);
    return vec3(mix(low.x, high.x, within.y), mix(low.y, high.y, within.y), high.x - low.x);
}

Height heightIn(Cell cell)
{
    const float unit = mostHeight / 32768.0f;
    vec3 low = heightInSlice(cell.index, cell.within);
    vec3 high = heightInSlice(cell.index + uint(given.voxelSlice), cell.within);
    vec3 between = mix(low, high, cell.within.z);
    return Height(between.x * unit - mostHeight, vec3(between.y, between.z, high.x - low.x) * unit);
}

Look lookIn(Cell cell)
{
    vec3 normal = vec3(-0.5f, -0.5f, -0.5f);
    Real value = 0.0f;
    for (int corner = 0; corner < 8; ++corner) {
        int x = corner & 1;
        int y = (corner >> 1) & 1;
        int z = corner >> 2;
        Bits word = wordAt(cell.index + uint(given.firstLook + x + y * given.voxelRow + z * given.voxelSlice));
        Real weight = abs(cell.within.x - float(1 - x)) * abs(cell.within.y - float(1 - y)) * abs(cell.within.z - float(1 - z));
        normal = normal + vec3(share(word, 0), share(word, 1), share(word, 2)) * weight;
        value = value + share(word, 3) * weight;
    }
    return Look(normal, saturate(value * (256.0f / 255.0f)));
}

/// How far a ray may go from here without missing a shell.
Real strideAt(vec3 place)
{
    vec3 block = place * (1.0f / float(blockVoxels));
    Bits index = toBits(block.x) + toBits(block.y) * uint(given.blockRow) + toBits(block.z) * uint(given.blockSlice);
    return max((toReal(wordAt(index + uint(given.firstBlock))) - 1.0f) * float(blockVoxels), 0.6f) * given.shortestSide;
}

Real isBelowShell(vec3 start, Real travel)
{
    return isAbove(shellBottom, heightIn(cellAt(placeOn(start, travel))).value);
}

/// Moves the lanes that are `searching` on to where they next enter the shell, or past `end`. Then all can share the costly noise.
Real nextShell(vec3 start, Real travel, Real end, Real searching)
{
    Real before = travel;
    for (int i = 0; i < 8192 && anyPositive(searching); ++i) {
        before = mix(before, travel, searching);
        travel = travel + strideAt(placeOn(start, travel)) * searching;
        searching = searching * isAbove(end, travel) * isBelowShell(start, travel);
    }
    for (int i = 0; i < 5; ++i) {
        Real middle = 0.5f * (before + travel);
        Real below = isBelowShell(start, middle);
        before = mix(before, middle, below);
        travel = mix(middle, travel, below);
    }
    return travel;
}

/// e to the power -x, and 1/256 for all x beyond 5.5.
Real decay(Real x)
{
    return 1.0f / powerOfTwo(min(x * 1.442695f, 8.0f));
}

/// 2 P (1 - P) to within 0.001, where P is the normal distribution's share below the height.
Real crossingChance(Real height)
{
    Real square = min(height * height, shellBottom * shellBottom);
    return 0.5f * decay(square * (0.6366f - 0.008f * square));
}

Real brightness(vec3 normal)
{
    Real scale = 1.0f / sqrt(dot(normal, normal) + 1e-6f);
    return 0.24f + 0.58f * max(dot(normal, everywhere(given.light)) * scale, 0.0f) + 0.24f * abs(dot(normal, everywhere(given.eye)) * scale);
}

vec3 inkOf(Real value)
{
    vec3 coarse = mix(everywhere(given.inks[0]), everywhere(given.inks[1]), saturate(2.0f * value));
    return mix(coarse, everywhere(given.inks[2]), saturate(2.0f * value - 1.0f));
}

/// The color of the pixel (x, y). Its ray's samples are composed from front to back.
vec3 colorAt(Real x, Real y)
{
    vec3 start = everywhere(given.origin) + everywhere(given.right) * x + everywhere(given.down) * y;
    vec3 low = vec3(start.x / given.forward.x, start.y / given.forward.y, start.z / given.forward.z) * -1.0f;
    vec3 high = low + vec3(given.last.x / given.forward.x, given.last.y / given.forward.y, given.last.z / given.forward.z);
    Real travel = max(max(min(low.x, high.x), min(low.y, high.y)), min(low.z, high.z));
    Real end = min(min(max(low.x, high.x), max(low.y, high.y)), max(low.z, high.z));
    Real alive = isAbove(end, travel);
    vec3 color = vec3(0.0f, 0.0f, 0.0f);
    Real clear = 1.0f;
    for (int i = 0; i < 400 && anyPositive(alive); ++i) {
        Real searching = alive * isBelowShell(start, travel);
        if (anyPositive(searching)) {
            travel = nextShell(start, travel, end, searching);
            alive = alive * isAbove(end, travel);
        }
        if (!anyPositive(alive)) {
            break;
        }
        vec3 place = placeOn(start, travel);
        Cell cell = cellAt(place);
        Height height = heightIn(cell);
        Look look = lookIn(cell);
        Real frequency = given.noise.leastFrequency * powerOfTwo(look.value * given.noise.octaves);
        Real density = crossingChance(height.value);
        if (given.hasNoise != 0) {
            vec3 point = vec3(place.x * given.voxel.x, place.y * given.voxel.y, place.z * given.voxel.z);
            density = transfer(solidNoise(point, look.value, frequency), density);
        }
        // A step is at most half a deviation, an eighth of the noise's wave, and a voxel.
        Real steepness = abs(dot(height.rise, everywhere(given.forward)));
        Real advance = 1.0f / max(max(2.0f * steepness, 8.0f * frequency), 1.0f / given.shortestSide);
        vec3 slope = vec3(height.rise.x / given.voxel.x, height.rise.y / given.voxel.y, height.rise.z / given.voxel.z);
        // The transfer function draws two sheets for each wave.
        Real deviations = advance * max(sqrt(dot(slope, slope)), frequency * (2.0f / mostWavelengthsPerDeviation));
        Real solid = isAbove(height.value, shellTop);
        Real taken = alive * clear * max(1.0f - decay(depthPerDeviation * density * deviations), solid);
        color = color + mix(inkOf(look.value), everywhere(given.body), solid) * (brightness(look.normal) * taken);
        clear = clear - taken;
        travel = travel + advance * alive;
        alive = alive * isAbove(clear, 0.02f);
    }
    // What a ray would still gather when it is nearly opaque is taken to be like the rest.
    Real opaque = isAbove(0.02f, clear);
    return mix(color + everywhere(given.background) * clear, color * (1.0f / max(1.0f - clear, 0.5f)), opaque);
}
