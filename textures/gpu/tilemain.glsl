// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

void main()
{
    vec2 at = vec2((pixel() + corner) % tile);
    uvec3 color = uvec3(clamp(colorAt(at.x, at.y), 0.0, 1.0) * 255.0 + 0.5);
    emit(0xFF000000u | color.r << 16 | color.g << 8 | color.b);
}
