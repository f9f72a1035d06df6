// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/tone.h"

#include <QImage>

// Bleaching, from "Rendering recognizably unique textures": around text the backdrop fades softly into the plain background.

namespace Scenery
{

/**
 * The veil to paint over a backdrop: the background color, with the opacity @p amount where the alpha of @p ink is, and
 * none from three times @p softness pixels away. It is as large as the ink, which should leave that margin.
 */
QImage bleachVeil(const QImage &ink, int softness, Rgb background, double amount);

/// The pixel of @p backdrop on which text is hardest to read. A large picture is only sampled.
Rgb hardestGround(const QImage &backdrop, Rgb text);

/// A color that is laid over the backdrop and its veil, as Dolphin dims the inactive half of a split view.
struct Wash {
    Rgb color;
    double amount = 0;
};

/// The opacity of a veil over @p ground with which @p ink has a contrast of 4.5:1, or else the one that it has on the plain background.
double bleachNeeded(Rgb ink, Rgb ground, Rgb background, Wash wash = {});

/// Above the default strength, text gets back a ground of about that strength with this opacity, which is calmer than contrast asks.
double bleachOfStrength(int strength);

/// Writes the text in the middle of the backdrop, as large as fits, and bleaches around it. It needs a QGuiApplication.
void drawCaption(QImage &backdrop, const QString &text, const Tone &tone);

}
