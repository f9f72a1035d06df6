// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

// Kernels are written once, in what GLSL and C++ have in common. Real, Bits and vec3 differ from pixel to pixel: on the CPU they
// are SIMD vectors. float and int are the same for all pixels, and only they may steer a branch or a loop.
// simdlanes.h supplies the words for C++, and textures/gpu/prelude.glsl for the shader.

inline vec3 everywhere(Triple triple)
{
    return vec3(triple.x, triple.y, triple.z);
}

/// The distance to the nearest whole number, from 0 to 1/2.
inline Real fold(Real x)
{
    return abs(x - roundEven(x));
}

/// cos(2 pi turns) to within 1e-4. The libraries' and drivers' own cosines differ from each other, and are slower.
inline Real cosine(Real turns)
{
    Real x = 0.25f - fold(turns);
    Real square = x * x;
    return x * (6.2812800f + square * (-41.095242f + square * 73.585514f));
}

inline Real sine(Real turns)
{
    return cosine(turns - 0.25f);
}

inline Real saturate(Real x)
{
    return min(max(x, 0.0f), 1.0f);
}

/// Rises from 0 to 1 as x does, with level ends.
inline Real ease(Real x)
{
    Real t = saturate(x);
    return t * t * (3.0f - 2.0f * t);
}

/// The whole number x modulo period. The half keeps rounding errors away from floor()'s steps.
inline Real wrap(Real x, float period)
{
    return x - period * floor((x + 0.5f) * (1.0f / period));
}

/// Half of an integer hash: the multiplier is odd and has well-mixed bits.
inline Bits stir(Bits bits)
{
    Bits product = (bits ^ (bits >> 15)) * 0x2C1B3C6Du;
    return product ^ (product >> 14);
}

inline Bits scramble(Bits bits)
{
    return stir(stir(bits * 0x9E3779B1u));
}

/// One of the four bytes of a hash, from 0 to 1.
inline Real share(Bits bits, int index)
{
    return toReal((bits >> (8 * index)) & 0xFFu) * (1.0f / 256.0f);
}

inline vec3 waveAt(Wave wave, Real s, Real t)
{
    return everywhere(wave.amplitude) * cosine(s * wave.cyclesS + t * wave.cyclesT + wave.phase);
}
