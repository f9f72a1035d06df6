// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fieldlegend.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// From @p left to @p right across the strip, with a range of 0 to 1.
FieldData rampField(QSize size, double left, double right)
{
    std::vector<double> values(qsizetype{size.width()} * size.height());
    for (qsizetype i = 0; i < std::ssize(values); ++i) {
        values[i] = std::lerp(left, right, i % size.width() / (size.width() - 1.0));
    }
    return FieldData::of({}, size, std::move(values));
}

Scale scaleOf(const KLocalizedString &title, const FieldData &field)
{
    Scale scale{title.subs(withUnits(field.title, field.units)).toString(), ticksOf(field.low, field.high), {}};
    markOpenEnds(scale.ticks, field.goesBelow, field.goesAbove);
    return scale;
}

/// Half a turn, since stripes do not tell forward from backward.
Scale directionScale(const FieldSet &fields)
{
    QString title = fields.orientation ? fields.orientation->title : i18n("optical flow of %1", fields.leader()->title);
    if (fields.northward) {
        title = i18nc("a vector's two components", "direction of %1 and %2", title, fields.northward->title);
    }
    QStringList labels{u"0°"_s, u"45°"_s, u"90°"_s, u"135°"_s, u"180°"_s};
    if (fields.angles != FieldSet::Angles::Degrees && fields.plate().grid().isGeographic()) {
        labels = {i18nc("compass", "W–E"), i18nc("compass", "SW–NE"), i18nc("compass", "S–N"), i18nc("compass", "SE–NW"),
                  i18nc("compass", "E–W")};
    }
    Scale scale{i18n("Orientation: %1", title), {}, {}};
    for (const QString &label : std::as_const(labels)) {
        scale.ticks.append({scale.ticks.size() / (labels.size() - 1.0), label});
    }
    return scale;
}

/// The texture darkens the colors, so the key has it too: from the highest frequency at the top to the lowest at the bottom.
void fillColorKey(FieldSet &ramps, const FieldSet &fields, QSize size)
{
    ramps.color = rampField(size, 0, 1);
    ramps.colorScale = fields.colorScale;
    if (fields.frequency) {
        std::vector<double> values;
        for (int y = 0; y < size.height(); ++y) {
            values.insert(values.end(), size.width(), 1 - y / (size.height() - 1.0));
        }
        ramps.frequency = FieldData::of({}, size, std::move(values));
    }
    // Slanted stripes give each color all of its shades, one above the other.
    if (fields.isOriented()) {
        ramps.orientation = rampField(size, 0.5, 0.5);
    }
}

}

int fieldLegendHeight(const FieldSet &fields)
{
    return scalesHeight(fields.frequency.has_value() + fields.isOriented() + fields.color.has_value(), false);
}

QImage drawFieldLegend(const FieldSet &fields, int width, const Medium &medium, BackdropRenderer &renderer)
{
    QList<Scale> scales;
    // A strip is a picture of fields like any other, which fill() makes.
    const auto add = [&](Scale scale, const std::function<void(FieldSet &, QSize)> &fill) {
        scale.strip = [&, fill](QSize size) {
            FieldSet ramps;
            fill(ramps, size);
            return drawFields(FieldSeries(std::move(ramps)), {.medium = medium}, size, renderer);
        };
        scales.append(scale);
    };
    if (fields.frequency) {
        add(scaleOf(ki18n("Frequency: %1"), *fields.frequency), [&](FieldSet &ramps, QSize size) {
            ramps.frequency = rampField(size, 0, 1);
            // Stripes are easier to match with stripes.
            if (fields.isOriented()) {
                ramps.orientation = rampField(size, 1, 1);
            }
        });
    }
    if (fields.orientation && fields.angles == FieldSet::Angles::Scale) {
        add(scaleOf(ki18n("Orientation: %1"), *fields.orientation),
            [](FieldSet &ramps, QSize size) { ramps.orientation = rampField(size, 0, 1); });
    } else if (fields.isOriented()) {
        add(directionScale(fields), [](FieldSet &ramps, QSize size) {
            ramps.orientation = rampField(size, 0, 180);
            ramps.angles = FieldSet::Angles::Degrees;
        });
    }
    if (fields.color) {
        add(scaleOf(ki18n("Color: %1"), *fields.color), [&](FieldSet &ramps, QSize size) { fillColorKey(ramps, fields, size); });
    }
    return drawScales({}, scales, width, medium);
}

}
