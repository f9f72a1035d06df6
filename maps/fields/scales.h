// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "textures/core/tone.h"

#include <QImage>

#include <functional>

// What the legends of fields and volumes share: strips of the picture's own kind, with numbers below them.

namespace Scenery
{

/// A narrower legend has no room for its numbers.
constexpr int leastScalesWidth = 320;

/// The screen or page that a picture and its legend are for.
struct Medium {
    double pixelRatio = 1;
    Tone tone = {};
};

struct Scale {
    struct Tick {
        /// From 0 at the strip's left end to 1 at its right.
        double share;
        QString label;
    };

    QString title;
    QList<Tick> ticks;
    /// Draws the strip, in so many device pixels.
    std::function<QImage(QSize size)> strip;
};

/// With enough digits to tell labels apart that are a @p step from each other.
QString tickLabel(double value, double step);

/// The next number that is 1, 2 or 5 times a power of ten.
double roundStep(double least);

/// The narrowest range around these numbers that has round ticks.
std::pair<double, double> roundRange(double low, double high);

/// Evenly spaced, and at round numbers if the range has them.
QList<Scale::Tick> ticksOf(double low, double high);

/// Says at the ends of a scale that they also stand for what lies beyond them.
void markOpenEnds(QList<Scale::Tick> &ticks, bool below, bool above);

/// A title with its units, if it has any.
QString withUnits(const QString &title, const QString &units);

/// Widths and heights are logical pixels.
int scalesHeight(int scaleCount, bool hasCaption);

/// The scales one below the other, under the caption if there is one. It needs a QGuiApplication, for the fonts.
QImage drawScales(const QString &caption, const QList<Scale> &scales, int width, const Medium &medium);

/// The picture with the legend, which may be null, below it.
QImage withLegend(const QImage &picture, const QImage &legend);

}
