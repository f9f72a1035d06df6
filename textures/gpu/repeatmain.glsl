// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

void main()
{
    bytes = texelFetch(inputs[0], (pixel() + corner) % tile, 0);
}
