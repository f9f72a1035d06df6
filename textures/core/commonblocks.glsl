// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

BLOCK Triple
{
    float x;
    float y;
    float z;
};

/// A plane wave with three channels. Whole numbers of cycles make it repeat with the unit square.
BLOCK Wave
{
    float cyclesS;
    float cyclesT;
    float phase;
    Triple amplitude;
};
