// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/scales.h"

#include <KLocalizedString>

#include <QPainter>

#include <cmath>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// In logical pixels. A strip holds a little more than the longest wavelength.
constexpr int legendMargin = 12;
constexpr int fontSize = 13;
constexpr int lineHeight = 20;
constexpr int stripHeight = 44;
constexpr int scaleHeight = 2 * lineHeight + stripHeight + 4;
constexpr int mostIntervals = 8;

/// The least round step at which ticks around the range are not too many.
double stepOfScale(double low, double high)
{
    const double power = std::pow(10, std::floor(std::log10((high - low) / mostIntervals)));
    for (const double step : {power, 2 * power, 5 * power, 10 * power}) {
        if (std::ceil(high / step - 1e-6) - std::floor(low / step + 1e-6) <= mostIntervals) {
            return step;
        }
    }
    return 20 * power;
}

void drawTicks(QPainter &painter, const QRect &line, const QList<Scale::Tick> &ticks)
{
    const auto boxOf = [&](const Scale::Tick &tick) {
        const double width = painter.fontMetrics().horizontalAdvance(tick.label);
        const double left = std::min(tick.share * line.width() - width / 2, line.width() - width);
        return QRectF(line.left() + std::max(0.0, left), line.top(), width, line.height());
    };
    // Where labels would touch, the ends keep theirs.
    double free = 0;
    for (const Scale::Tick &tick : ticks) {
        painter.fillRect(QRectF(line.left() + tick.share * (line.width() - 1), line.top(), 1, 4), painter.pen().color());
        const QRectF box = boxOf(tick);
        if (&tick == &ticks.last() || (box.left() >= free && box.right() + fontSize / 2.0 <= boxOf(ticks.last()).left())) {
            painter.drawText(QPointF(box.left(), line.bottom() - 2), tick.label);
            free = box.right() + fontSize / 2.0;
        }
    }
}

}

QString tickLabel(double value, double step)
{
    const double digits = 3 + std::max(0.0, std::ceil(std::log10(std::abs(value) / step)));
    return QString::number(std::abs(value) < step * 1e-6 ? 0 : value, 'g',
                           static_cast<int>(std::clamp(digits, 6.0 * (std::abs(value) >= 1000), 15.0)));
}

double roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

std::pair<double, double> roundRange(double low, double high)
{
    // A field that is the same everywhere is shown as the middle of its scale.
    const double margin = low == high ? std::max(1.0, std::abs(low) / 2) : 0;
    const double step = stepOfScale(low - margin, high + margin);
    return {step * std::floor((low - margin) / step), step * std::ceil((high + margin) / step)};
}

QList<Scale::Tick> ticksOf(double low, double high)
{
    const double step = stepOfScale(low, high);
    const auto isOnTick = [step](double value) { return std::abs(std::remainder(value / step, 1)) < 1e-6; };
    const int intervals = isOnTick(low) && isOnTick(high) ? std::lround((high - low) / step) : 4;
    QList<Scale::Tick> ticks;
    for (int i = 0; i <= intervals; ++i) {
        const double share = 1.0 * i / intervals;
        ticks.append({share, tickLabel(std::lerp(low, high, share), (high - low) / intervals)});
    }
    return ticks;
}

void markOpenEnds(QList<Scale::Tick> &ticks, bool below, bool above)
{
    ticks.first().label.prepend(below ? u"≤ "_s : QString());
    ticks.last().label.prepend(above ? u"≥ "_s : QString());
}

QString withUnits(const QString &title, const QString &units)
{
    return units.isEmpty() ? title : i18nc("a quantity and its units", "%1 (%2)", title, units);
}

int scalesHeight(int scaleCount, bool hasCaption)
{
    return legendMargin + scaleCount * scaleHeight + (hasCaption ? lineHeight + 4 : 0);
}

QImage drawScales(const QString &caption, const QList<Scale> &scales, int width, const Medium &medium)
{
    const double ratio = medium.pixelRatio;
    QImage legend(QSize(width, scalesHeight(scales.size(), !caption.isEmpty())) * ratio, QImage::Format_RGB32);
    legend.fill(toPixel(medium.tone.background));
    QPainter painter(&legend);
    painter.scale(ratio, ratio);
    painter.setPen(QColor(toPixel(medium.tone.text)));
    QRect line(legendMargin, legendMargin / 2, width - 2 * legendMargin, lineHeight);
    const auto write = [&](const QString &text, QFont::Weight weight) {
        QFont font = painter.font();
        font.setPixelSize(fontSize);
        font.setWeight(weight);
        painter.setFont(font);
        painter.drawText(line, Qt::AlignVCenter, painter.fontMetrics().elidedText(text, Qt::ElideMiddle, line.width()));
    };
    if (!caption.isEmpty()) {
        write(caption, QFont::DemiBold);
        line.translate(0, lineHeight + 4);
    }
    for (const Scale &scale : scales) {
        write(scale.title, QFont::Normal);
        // A strip is never scaled, so that its texture has the picture's wavelengths.
        painter.setWorldMatrixEnabled(false);
        painter.drawImage((line.topLeft() + QPoint(0, lineHeight)) * ratio, scale.strip(QSize(line.width(), stripHeight) * ratio));
        painter.setWorldMatrixEnabled(true);
        drawTicks(painter, line.translated(0, lineHeight + stripHeight), scale.ticks);
        line.translate(0, scaleHeight);
    }
    painter.end();
    return legend;
}

QImage withLegend(const QImage &picture, const QImage &legend)
{
    QImage whole = picture.copy(0, 0, picture.width(), picture.height() + legend.height());
    QPainter(&whole).drawImage(0, picture.height(), legend);
    return whole;
}

}
