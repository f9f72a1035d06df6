// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

void main()
{
    ivec2 at = pixel() + corner;
    emit(floatBitsToUint(textureAt(float(at.x), at.x, at.y, texelFetch(inputs[0], pixel(), 0).r, texelFetch(inputs[1], pixel(), 0).r)));
}
