// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

void main()
{
    vec2 at = vec2((pixel() + corner) % tile);
    emitColor(colorAt(at.x, at.y));
}
